import { InputError } from '../../../core/errors.ts';
import { extent, mean, median } from '../../../core/statistics.ts';
import { swing, type Gather, type Station } from '../../../science/cavities/gather.ts';
import { DEGREE, dip } from '../../../science/cavities/section.ts';
import type { Origin, Sensor, SourceDirection } from '../../../science/cavities/types.ts';
import { crossCorrelate, indexOfMaximum } from '../../../science/signal/correlation.ts';
import type { Stated } from './stated.ts';

export interface Polarisation {
  wave: 'p' | 's';
  sensor: Sensor;
  direction: SourceDirection;
  origin: Origin;
}

/** The sensors that can see each source, the one along its main wave's motion first. */
export const SENSORS_FOR: Record<SourceDirection, readonly Sensor[]> = {
  vertical: ['vertical', 'pressure', 'inline'],
  horizontal: ['inline', 'pressure', 'vertical'],
  explosive: ['pressure', 'inline', 'vertical'],
  crossline: ['crossline'],
};

/** The measure of symmetry is 1 for a horizontal force and −1 for a vertical one. A shadow draws both toward 0. */
const PUSHING = 0.25;

/** Settles the source's direction, the component to measure and the wave that it carries. */
export function choosePolarisation(gathers: readonly Gather[], stated: Stated): Polarisation {
  const present = new Set(gathers.flatMap(({ stations }) => stations.flatMap(({ signals }) => Object.keys(signals))));
  const given = stated.source?.direction;
  const [direction, origin] = given ? [given, 'stated' as const] : guessDirection(gathers, present);
  const sensor = stated.component ?? SENSORS_FOR[direction].find((candidate) => present.has(candidate));
  if (!sensor || !present.has(sensor) || !SENSORS_FOR[direction].includes(sensor)) {
    throw new InputError({
      file: 'survey.json',
      place: stated.component ? 'component' : 'source.direction',
      reason: `A ${direction} source cannot be measured on ${sensor ?? 'these'} traces; the records hold ${[...present].join(', ')}`,
      remedy: `Correct source.direction, or use one of these components: ${SENSORS_FOR[direction].join(', ')}`,
      setting: stated.component ? 'component' : 'source.direction',
    });
  }
  const compressional =
    sensor === 'pressure' || direction === 'explosive' || (direction === 'horizontal' && sensor === 'inline');
  return { wave: compressional ? 'p' : 's', sensor, direction, origin };
}

function guessDirection(gathers: readonly Gather[], present: ReadonlySet<string>): [SourceDirection, Origin] {
  const rays = gathers
    .flatMap(({ source, stations }) =>
      stations.map((station) => ({ station, angle: Math.abs(dip(source, station.receiver)) })),
    )
    .sort((a, b) => a.angle - b.angle);
  const flat = rays.filter(({ angle }, rank) => angle < 15 * DEGREE || rank < rays.length / 4);
  const exceeds = (a: Sensor, b: Sensor): boolean =>
    present.has(a) && !(median(flat.flatMap(({ station }) => peakRatio(station, a, b))) < 1);
  if (exceeds('crossline', 'vertical') && exceeds('crossline', 'inline')) return ['crossline', 'measured'];
  if (present.has('vertical') && present.has('inline')) {
    // A shadow can hide the P wave on level rays, but not the symmetry of a source that pushes along them.
    const pushesAlong = reversedShare(gathers, 'vertical') - reversedShare(gathers, 'inline') > PUSHING;
    if (exceeds('vertical', 'inline') && !pushesAlong) return ['vertical', 'measured'];
    // An explosion moves the ground along the ray alone; a force adds a stronger shear wave on slant rays.
    const slant = rays.filter(({ angle }) => angle > 10 * DEGREE);
    const shear = slant.flatMap(({ station, angle }) =>
      peakRatio(station, 'vertical', 'inline').map((ratio) => ratio / Math.tan(angle)),
    );
    return [median(shear) < 1.5 ? 'explosive' : 'horizontal', 'measured'];
  }
  if (present.has('vertical')) {
    if (!reversesAtLevel(gathers, 'vertical')) return ['vertical', 'assumed'];
    throw new InputError({
      file: 'survey.json',
      place: 'source.direction',
      reason:
        'The vertical traces reverse at the level of the source, so it is no vertical force and the wave may be P or S',
      remedy: 'Set source.direction to horizontal or explosive',
      setting: 'source.direction',
    });
  }
  const sensor = present.has('pressure') ? 'pressure' : 'inline';
  if (reversesAtLevel(gathers, sensor)) return ['vertical', 'measured'];
  return [sensor === 'pressure' ? 'explosive' : 'horizontal', 'assumed'];
}

/** One value, or none where the station lacks either sensor. */
function peakRatio({ signals }: Station, above: Sensor, below: Sensor): number[] {
  return signals[above] && signals[below] ? [swing(signals[above]) / swing(signals[below])] : [];
}

/** Whether climbing and falling rays arrive with opposite signs, and level rays weakly: a node of the radiation pattern. */
function reversesAtLevel(gathers: readonly Gather[], sensor: Sensor): boolean {
  return mean(mirrorPairs(gathers, sensor).map(({ reversed, weakLevel }) => Number(reversed && weakLevel))) > 0.7;
}

function reversedShare(gathers: readonly Gather[], sensor: Sensor): number {
  return mean(mirrorPairs(gathers, sensor).map(({ reversed }) => Number(reversed)));
}

/** Compares each source's steepest climbing ray with the one that falls as steeply. */
function mirrorPairs(gathers: readonly Gather[], sensor: Sensor): { reversed: boolean; weakLevel: boolean }[] {
  return gathers.flatMap(({ source, stations }) => {
    const dips = stations.map(({ receiver }) => dip(source, receiver));
    const steepest = Math.min(-dips[0], dips[dips.length - 1]);
    if (!(steepest > 8 * DEGREE)) return [];
    const [up, level, down] = [-steepest, 0, steepest].map(
      (wanted) => stations[indexOfMaximum(dips.map((angle) => -Math.abs(angle - wanted)))].signals[sensor],
    );
    if (!up || !level || !down) return [];
    const reach = Math.floor(up.samples.length / 4);
    const [least, greatest] = extent(crossCorrelate(up.samples, down.samples, -reach, reach));
    return [{ reversed: -least > greatest, weakLevel: swing(level) < 0.7 * Math.min(swing(up), swing(down)) }];
  });
}
