import { InputError, type Warning } from '../../../core/errors.ts';
import { extent } from '../../../core/statistics.ts';
import { DEGREE, wrapDegrees } from '../image.ts';
import { stationsBetween } from '../orientation.ts';
import type { HoleOrientation, Station } from '../result.ts';
import type { TeleviewerSurvey } from '../survey.ts';
import type { HoleDirections } from './hole-direction.ts';

/** Metres of image beyond the ends of a deviation survey that pass without a word. */
const UNSURVEYED = 10;
/** Degrees of inclination up to which the ways of carrying north to the wall agree within 3°. */
const NORTH_IS_PLAIN = 25;
/** Degrees from vertical, or from level north, within which an image's zero has no direction. */
const NO_DIRECTION = 1;

/** From the survey's two angles, else its deviation table, else curves beside an image; else the hole is taken as vertical. */
export function orientHole(
  survey: TeleviewerSurvey,
  directions: HoleDirections | undefined,
  depths: Float64Array,
): { orientation: HoleOrientation; warnings: Warning[]; reading: string[] } {
  const { holeInclination: inclination, holeAzimuth: azimuth = 0, declination, orientation: reference } = survey;
  const [top, bottom] = [depths[0], depths[depths.length - 1]];
  const given = inclination === undefined ? directions?.stations : [{ depth: top, inclination, azimuth }];
  const turn = survey.holeAzimuthIsTrue ? 0 : declination;
  const orientation: HoleOrientation = {
    basis: !given ? 'assumed' : !directions ? 'angles' : survey.deviation ? 'table' : 'curves',
    reference,
    declination,
    stations: (given ?? []).map((station) => ({ ...station, azimuth: wrapDegrees(station.azimuth + turn) })),
  };
  if (reference === 'high-side' && !directions && survey.holeAzimuth === undefined) {
    throw new InputError({
      file: 'survey.json',
      place: 'orientation',
      reason: 'The images are oriented to the high side, but nothing says which way the hole leans',
      remedy:
        'Give holeInclination and holeAzimuth or a deviation table, or name the curves under columns.inclination and columns.azimuth',
      setting: 'holeInclination',
    });
  }
  const imaged = stationsBetween(orientation, top, bottom);
  if (reference === 'north') checkNorth(imaged, declination);
  return {
    orientation,
    warnings: [
      ...(directions ? coverageWarnings(directions, top, bottom) : []),
      ...orientationWarnings(orientation, imaged),
    ],
    reading: directions ? [`The hole’s direction is read from ${directions.source} in ${directions.file}.`] : [],
  };
}

function checkNorth(stations: readonly Station[], declination: number): void {
  const along = stations.find(
    ({ inclination, azimuth }) =>
      Math.abs(Math.sin(inclination * DEGREE) * Math.cos((azimuth - declination) * DEGREE)) >
      Math.cos(NO_DIRECTION * DEGREE),
  );
  if (!along) return;
  throw new InputError({
    file: 'survey.json',
    place: 'orientation',
    reason: `At ${along.depth.toFixed(2)} m the hole runs level along the north–south line, so no side of its wall faces north`,
    remedy: 'Export the images oriented to the high side, and set orientation to high-side',
    setting: 'orientation',
  });
}

function coverageWarnings({ file, span, warnings }: HoleDirections, top: number, bottom: number): Warning[] {
  if (span[0] - top <= UNSURVEYED && bottom - span[1] <= UNSURVEYED) return warnings;
  const message = `${file} gives the hole’s direction from ${span[0].toFixed(1)} m to ${span[1].toFixed(1)} m, but the images run from ${top.toFixed(1)} m to ${bottom.toFixed(1)} m. The hole was taken to run straight beyond it. Check its unit of depth.`;
  const depth = span[0] - top > UNSURVEYED ? top : Math.max(top, span[1]);
  return [...warnings, { code: 'deviation-short', message, severity: 'caution', depth }];
}

function orientationWarnings({ basis, reference }: HoleOrientation, stations: readonly Station[]): Warning[] {
  const [least, greatest] = extent(stations.map(({ inclination }) => inclination));
  const checks: [boolean, string, string][] = [
    [
      basis === 'assumed',
      'hole-assumed-vertical',
      'The hole was assumed to be vertical, and a dip is wrong by as much as it leans. Give holeInclination and holeAzimuth, or a deviation table.',
    ],
    [
      basis === 'curves',
      'deviation-from-curves',
      'The dips are corrected with the inclination and azimuth curves beside the image. Check that the azimuth is the hole’s and not the tool’s; if not, give the two angles or a deviation table.',
    ],
    [
      reference === 'north' && greatest > NORTH_IS_PLAIN,
      'north-in-inclined-hole',
      `The hole leans up to ${greatest.toFixed(0)}°, and the images’ zero was taken to be north, projected square to the hole. Such holes are usually exported to the high side: if these were, set orientation to high-side.`,
    ],
    [
      reference === 'high-side' && least < NO_DIRECTION,
      'high-side-uncertain',
      `The hole comes within ${NO_DIRECTION}° of vertical, where a tool can hardly tell its high side. Azimuths there are uncertain: images oriented to north are better.`,
    ],
  ];
  return checks.filter(([holds]) => holds).map(([, code, message]) => ({ code, message, severity: 'caution' }));
}
