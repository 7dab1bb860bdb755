import { median, sum } from '../../core/statistics.ts';
import { PUBLISHED_DIAMETER } from '../../science/strength/published-fit.ts';
import type { Calibration } from '../../study-kit/strength/calibration.ts';
import { surveyBreakouts } from './breakouts/breakouts.ts';
import type { Circle } from './circle.ts';
import { backgroundOf, dimSpots, recesses } from './defects.ts';
import { surveyFractures } from './fractures/fractures.ts';
import { rqdFinder } from './fractures/rqd.ts';
import { findSets } from './fractures/sets.ts';
import { measureHole, nearestAzimuth } from './hole-shape.ts';
import { rowOf, rowSpacing, usualSpacing } from './image.ts';
import type { Rock } from './input/rock.ts';
import { intervalsOf, loggedLengthFinder, mediansOf } from './intervals.ts';
import type { Images } from './load.ts';
import { VERTICAL } from './orientation.ts';
import { makeTiles } from './presentation/tiles.ts';
import { readWindows, type WindowReading } from './reflected-energy.ts';
import type { HoleOrientation, TeleviewerResult, TeleviewerRow } from './result.ts';
import { strengthAt } from './strength.ts';
import type { TeleviewerSurvey } from './survey.ts';
import { COARSEST_SPACING, surveyWarnings } from './warnings.ts';
import { referenceAmplitude, weakZonesOf } from './weak-zones.ts';

export interface Ground {
  calibration: Calibration | null;
  rockAt(depth: number): Rock;
}

export function analyse(
  images: Images,
  ground: Ground,
  survey: TeleviewerSurvey,
  orientation: HoleOrientation = VERTICAL,
): { result: TeleviewerResult; parts: Record<string, unknown> } {
  const { grid, amplitude, distance } = images;
  const shape = distance && measureHole(distance);
  const radii = shape?.circles.flatMap((circle) => circle?.radius ?? []) ?? [];
  const nominalRadius = radii.length ? median(radii) : (survey.holeDiameter ?? PUBLISHED_DIAMETER) / 2;
  const background = amplitude && backgroundOf(amplitude);
  const defects = background ? dimSpots(amplitude, background) : shape && recesses(shape.wall);
  if (!defects) throw new Error('A televiewer survey needs at least one image');
  const findFractures = survey.findFractures && usualSpacing(grid.depths) <= COARSEST_SPACING;
  const { warnings: editWarnings, ...picked } = surveyFractures(
    defects,
    shape,
    nominalRadius,
    {
      ...survey,
      findFractures,
      orientation,
    },
    amplitude,
  );
  const windows = background ? readWindows(amplitude, background, defects, shape) : [];
  const hole = { grid, amplitude, shape, radius: nominalRadius, orientation };
  const { warnings: breakoutWarnings, ...failures } = surveyBreakouts(hole, survey);
  const reference = referenceAmplitude(windows.map((window) => window?.amplitude));
  const rows = Array.from(grid.depths, (depth, row) =>
    toRow(depth, windows[row], reference, shape?.circles[row] ?? null, ground, survey),
  );
  const logged = rowSpacing(grid.depths).map((step, row) =>
    rowOf(amplitude ?? defects, row).some(Number.isFinite) ? step : 0,
  );
  const loggedAbove = loggedLengthFinder(grid.depths, logged);
  const { fractures, sets } = findSets(picked.fractures, orientation, loggedAbove);
  const fractureDepths = fractures.map(({ depth }) => depth);
  const rqdOf = findFractures || fractures.length ? rqdFinder(fractureDepths, loggedAbove) : () => null;
  const flags = rows.flatMap((row) => row.outsideCalibration ?? []);
  const outsideShare = flags.length && flags.filter(Boolean).length / flags.length;
  const ovalShare = (shape?.ovals.filter(Boolean).length ?? 0) / rows.length;
  const { index, parts } = makeTiles(images, shape?.wall, rows);
  const result = {
    rows,
    ...picked,
    fractures,
    sets,
    ...failures,
    weakZones: weakZonesOf(rows),
    orientation,
    intervals: intervalsOf(rows, logged, fractures, survey.intervalLength, rqdOf),
    summary: {
      ...mediansOf(rows),
      rowCount: rows.length,
      loggedLength: sum(logged),
      outsideShare,
      ovalShare,
      rqd: rqdOf(index.top, index.bottom),
    },
    ranging: images.ranging,
    nominalRadius,
    calibration: ground.calibration,
    image: index,
  };
  return {
    result: {
      ...result,
      warnings: [...images.warnings, ...surveyWarnings(result, windows, survey), ...editWarnings, ...breakoutWarnings],
    },
    parts,
  };
}

function toRow(
  depth: number,
  window: WindowReading | undefined,
  reference: number | null,
  circle: Circle | null,
  ground: Ground,
  survey: TeleviewerSurvey,
): TeleviewerRow {
  const amplitude = window?.amplitude ?? null;
  const rer = amplitude !== null && survey.fullScale ? rounded(amplitude / survey.fullScale) : null;
  const rock = ground.rockAt(depth);
  const eccentricity = circle && Math.hypot(circle.east, circle.north);
  const azimuth = circle ? nearestAzimuth(circle) : (window?.azimuth ?? null);
  const hasAcoustics = survey.velocityLog ?? survey.layers?.some(({ vp }) => vp);
  return {
    depth,
    amplitude: rounded(amplitude),
    relativeAmplitude: amplitude !== null && reference ? Number((amplitude / reference).toFixed(3)) : null,
    rer,
    ...strengthAt(rer, rock, ground.calibration),
    radius: rounded(circle?.radius ?? null),
    eccentricity: rounded(eccentricity),
    wallDistance: rounded(circle && circle.radius - (eccentricity ?? 0)),
    windowAzimuth: rounded(azimuth),
    ...(hasAcoustics && {
      impedance: rounded(rock.impedance),
      reflectionCoefficient: rounded(rock.reflectionCoefficient),
    }),
  };
}

/** The images have single precision at best, and the other digits would double the size of the result. */
function rounded(value: number | null): number | null {
  return value && Number(value.toPrecision(6));
}
