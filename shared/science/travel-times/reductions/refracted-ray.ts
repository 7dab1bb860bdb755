import type { Wave } from '../../picking/types.ts';
import { Ray } from '../rays.ts';
import type { Interval } from '../types.ts';
import { VELOCITY_LIMITS } from '../velocity-limits.ts';
import { intervalOf, type Point, type Reading } from './readings.ts';

export interface RefractedProfile {
  intervals: Interval[];
  /** The vertical time through the profile to each receiver, from the surface on. */
  verticalTimes: Point[];
}

/**
 * The refracted ray method: one layer a receiver, each solved in turn so that the Snell ray through those above takes
 * the picked time. Exact on exact times, and sensitive to pick error (Bang, Lee, Kim and Kim 2007). An interval that no
 * velocity fits is flagged, and the next is solved across both.
 */
export function refractedRay(wave: Wave, readings: readonly Reading[]): RefractedProfile {
  const ray = new Ray(readings.length);
  const ground = { boundaries: [] as number[], slowness: [] as number[] };
  const intervals: Interval[] = [];
  const verticalTimes = [{ depth: 0, time: 0 }];
  let solved = verticalTimes[0];
  readings.forEach((reading, i) => {
    const last = ground.boundaries.length;
    ground.slowness[last] = 1 / VELOCITY_LIMITS[wave][1];
    // T is concave in the last slowness, so Newton's method climbs to the root from the fastest ground.
    for (let step = Infinity; step > 1e-9 * ground.slowness[last] && ground.slowness[last] > 0;) {
      const early = reading.time - ray.trace(ground, reading.offset, reading.depth);
      step = (early * ray.cosines[last]) / ray.heights[last];
      ground.slowness[last] += step;
    }
    const point = { depth: reading.depth, time: solved.time + ground.slowness[last] * (reading.depth - solved.depth) };
    intervals.push(intervalOf(wave, readings[i - 1]?.depth ?? 0, reading.depth, ground.slowness[last]));
    verticalTimes.push(point);
    if (intervals[i].velocity === null) return;
    ground.boundaries.push(reading.depth);
    solved = point;
  });
  return { intervals, verticalTimes };
}
