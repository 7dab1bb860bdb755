import type { Warning } from '../../../core/errors.ts';
import { nearestIndex } from '../../../core/running-median.ts';
import type { HoleShape } from '../hole-shape.ts';
import { DEGREE, degreesBetween, wrapDegrees, type ImageGrid, type WallImage } from '../image.ts';
import type { Breakout, HoleOrientation, WallFailures } from '../result.ts';
import type { TeleviewerSurvey } from '../survey.ts';
import { addedBreakout, placedBreakout, type WallPatch } from './edits.ts';
import { pairedFailures, type WallFailure } from './pairs.ts';
import { findStreaks } from './streaks.ts';
import { meanAxis, stressFrom } from './stress.ts';
import { sectorCount } from './strips.ts';
import { stressWarnings } from './warnings.ts';

interface Hole {
  grid: ImageGrid;
  amplitude?: WallImage;
  shape?: HoleShape;
  radius: number;
  orientation: HoleOrientation;
}

/** Degrees within which a removal matches. */
const SAME_AZIMUTH = 20;

/** Finds breakouts and drilling-induced fractures, applies the user's edits, and gives the stress direction. */
export function surveyBreakouts(hole: Hole, survey: TeleviewerSurvey): WallFailures & { warnings: Warning[] } {
  const failures = survey.findBreakouts ? findFailures(hole) : [];
  const found = (type: WallFailure['type']): Breakout[] =>
    failures.filter((failure) => failure.type === type).map((failure) => describe(failure, hole));
  const breakouts = edited(found('breakout'), survey.addedBreakouts, survey.removedBreakouts, hole);
  const induced = edited(found('induced'), survey.addedInducedFractures, survey.removedInducedFractures, hole);
  const lost = [...breakouts.lost, ...induced.lost].map(({ top }) => top).sort((a, b) => a - b);
  const message = `The edits to breakouts or induced fractures at ${lost.map((top) => `${top.toFixed(2)} m`).join(', ')} had no effect: nothing like them was found to remove, or they lie outside the log.`;
  const listed = {
    breakouts: breakouts.kept,
    removedBreakouts: breakouts.removed,
    inducedFractures: induced.kept,
    removedInducedFractures: induced.removed,
    stress: stressFrom(breakouts.kept, induced.kept, hole.orientation),
  };
  const warnings = stressWarnings(listed, hole.orientation);
  if (lost.length) warnings.push({ code: 'breakout-edit-unmatched', message, severity: 'caution', depth: lost[0] });
  return { ...listed, warnings };
}

function findFailures({ grid, amplitude, shape, radius }: Hole): WallFailure[] {
  const failures = pairedFailures(
    findStreaks(amplitude, shape?.wall),
    radius,
    360 / sectorCount(grid.columns),
    amplitude,
  );
  const breakouts = failures.filter(({ type }) => type === 'breakout');
  if (breakouts.length === 0) return failures;
  // No wall cracks in tension where others crush: a thin streak there is a breakout that has only begun.
  const { axis } = meanAxis(breakouts);
  return failures.map((each) =>
    degreesBetween(2 * each.azimuth, 2 * axis) < 60 ? { ...each, type: 'breakout' } : each,
  );
}

/** Where the tool's place is known, the angles are taken at the hole's centre. */
function describe(
  { top, bottom, azimuth, width, evidence }: WallFailure,
  { grid, shape, orientation }: Hole,
): Breakout {
  const circles = shape?.circles.slice(nearestIndex(grid.depths, top), nearestIndex(grid.depths, bottom) + 1) ?? [];
  const known = circles.filter((circle) => circle !== null);
  const parallax = (seen: number): number => {
    const [east, north] = [Math.sin(seen * DEGREE), Math.cos(seen * DEGREE)];
    const across = known.reduce((total, each) => total + (each.north * east - each.east * north) / each.radius, 0);
    return Math.asin(across / (known.length || 1)) / DEGREE;
  };
  const [left, right] = [azimuth - width / 2, azimuth + width / 2].map((edge) => edge + parallax(edge));
  const centred = { top, bottom, azimuth: wrapDegrees((left + right) / 2), width: right - left };
  return { ...placedBreakout(centred, azimuth, orientation), origin: 'found', evidence };
}

function edited(
  found: Breakout[],
  additions: readonly WallPatch[] = [],
  removals: readonly WallPatch[] = [],
  { grid: { depths }, orientation }: Hole,
): { kept: Breakout[]; removed: Breakout[]; lost: WallPatch[] } {
  const struck = removals.map((patch) => {
    const shared = ({ top, bottom }: Breakout): number => Math.min(bottom, patch.bottom) - Math.max(top, patch.top);
    const isNear = (azimuth: number): boolean => degreesBetween(azimuth, patch.azimuth) <= SAME_AZIMUTH;
    const matches = found.filter((each) => shared(each) > 0 && [each.imageAzimuth, each.azimuth].some(isNear));
    return matches.sort((a, b) => shared(b) - shared(a)).at(0);
  });
  const isLogged = ({ top, bottom }: WallPatch): boolean => bottom > depths[0] && top < depths[depths.length - 1];
  const added = additions.filter(isLogged).map((patch) => addedBreakout(patch, orientation));
  const downward = (a: Breakout, b: Breakout): number => a.top - b.top || a.azimuth - b.azimuth;
  return {
    kept: [...found.filter((each) => !struck.includes(each)), ...added].sort(downward),
    removed: found.filter((each) => struck.includes(each)).sort(downward),
    lost: [...removals.filter((_, i) => !struck[i]), ...additions.filter((patch) => !isLogged(patch))],
  };
}
