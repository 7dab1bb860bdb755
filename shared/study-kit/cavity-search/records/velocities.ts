import { NORMAL_90 } from '../../../core/normal.ts';
import { extent, mean, median, robustDeviation } from '../../../core/statistics.ts';
import { DEGREE, dip } from '../../../science/cavities/section.ts';
import { STEEPEST_RAY } from '../../../science/cavities/shadows/estimate.ts';
import type { VelocityRow } from '../../../science/cavities/types.ts';
import { indexOfMaximum } from '../../../science/signal/correlation.ts';
import type { Ray } from './arrivals.ts';
import type { Timing } from './timing.ts';

export interface RaySpeed {
  ray: Ray;
  travelTime: number;
  velocity: number;
}

export type Speeds = Record<'p' | 's', RaySpeed[]>;

/** A row takes the flattest of its rays, and those within this angle of it. */
const FAN = 4 * DEGREE;
/** The second wave counts only where this share of the rays shows it. */
const LEAST_SHARE = 0.2;

/** Within this angle of level, a second wave whose speed departs by this share from the slant rays' is an echo. */
const [NODE, ECHO] = [8 * DEGREE, 0.05];

/** Straight-ray velocity, distance over travel time, of each wave along each ray. */
export function raySpeeds(rays: readonly Ray[], wave: 'p' | 's', timing: Timing): Speeds {
  const [main, other] = (['main', 'other'] as const).map((which) =>
    rays.flatMap((ray) => {
      const travelTime = (ray[which]?.time ?? 0) - timing.delays[which];
      return ray[which] && travelTime > 0 ? [{ ray, travelTime, velocity: ray.length / travelTime }] : [];
    }),
  );
  const second = other.length >= LEAST_SHARE * main.length ? other : [];
  return wave === 's' ? { s: main, p: second } : { p: main, s: second };
}

/**
 * A force sends almost none of its second wave along a level ray, so what is picked there may be an echo of whatever
 * casts a shadow. For the `shaded` sources, such a pick is kept only if it agrees with their slant rays.
 */
export function withoutEchoes(second: readonly RaySpeed[], shaded: ReadonlySet<number>): RaySpeed[] {
  const slant = second.filter((speed) => steepness(speed) > NODE && steepness(speed) <= STEEPEST_RAY);
  const usual = new Map(
    [...shaded].map((gather) => [
      gather,
      median(slant.flatMap(({ ray, velocity }) => (ray.gather === gather ? velocity : []))),
    ]),
  );
  return second.filter((speed) => {
    const departure = Math.abs(Math.log(speed.velocity / (usual.get(speed.ray.gather) ?? NaN)));
    return steepness(speed) > NODE || !(departure > ECHO);
  });
}

/**
 * A row at each source depth, and onward at the same step as far as the rays' midpoints reach. With source and
 * receiver level this is the usual crosshole log. The interval covers the picks' scatter and the pulse's delay.
 */
export function velocityRows(speeds: Speeds, timing: Timing): VelocityRow[] {
  const [p, s] = [speeds.p, speeds.s].map((all) => all.filter((speed) => steepness(speed) <= STEEPEST_RAY));
  const depths = rowDepths([...p, ...s]);
  const [pRows, sRows] = [p, s].map((wave) => {
    const rows = depths.map((): RaySpeed[] => []);
    for (const speed of wave)
      rows[indexOfMaximum(depths.map((depth) => -Math.abs(depth - midDepth(speed))))].push(speed);
    return rows.map(flattest);
  });
  return depths.flatMap((depth, row) => {
    const crossed = [...pRows[row], ...sRows[row]].flatMap(({ ray }) => [ray.source.depth, ray.receiver.depth]);
    if (crossed.length === 0) return [];
    const [top, bottom] = extent(crossed);
    const [vp, vpLow, vpHigh] = average(pRows[row], timing);
    const [vs, vsLow, vsHigh] = average(sRows[row], timing);
    return [{ depth, top, bottom, vp, vpLow, vpHigh, vs, vsLow, vsHigh }];
  });
}

const steepness = ({ ray }: RaySpeed): number => Math.abs(dip(ray.source, ray.receiver));
const midDepth = ({ ray }: RaySpeed): number => (ray.source.depth + ray.receiver.depth) / 2;

function rowDepths(speeds: readonly RaySpeed[]): number[] {
  if (speeds.length === 0) return [];
  const depths = [...new Set(speeds.map(({ ray }) => ray.source.depth))].sort((a, b) => a - b);
  const [top, bottom] = extent(speeds.map(midDepth));
  const sourceStep = depths.length > 1 ? median(depths.slice(1).map((depth, above) => depth - depths[above])) : 1;
  const step = Math.max(sourceStep, (bottom - top) / 100);
  while (depths[0] - step / 2 > top) depths.unshift(depths[0] - step);
  while (depths[depths.length - 1] + step / 2 < bottom) depths.push(depths[depths.length - 1] + step);
  return depths;
}

function flattest(speeds: readonly RaySpeed[]): RaySpeed[] {
  const limit = extent(speeds.map(steepness))[0] + FAN;
  return speeds.filter((speed) => steepness(speed) <= limit);
}

function average(speeds: readonly RaySpeed[], timing: Timing): (number | null)[] {
  if (speeds.length === 0) return [null, null, null];
  const velocities = speeds.map(({ velocity }) => velocity);
  const velocity = median(velocities);
  const fromTiming = timing.deviation / mean(speeds.map(({ travelTime }) => travelTime));
  const factor = Math.exp(NORMAL_90 * Math.hypot(fromTiming, robustDeviation(velocities) / velocity));
  return [velocity, velocity / factor, velocity * factor];
}
