import { fitLine } from '../../../core/line-fit.ts';
import type { Wave } from '../../picking/types.ts';
import { SAME_DEPTH } from '../edits.ts';
import type { Interval, TimePick } from '../types.ts';
import { isPossible, VELOCITY_LIMITS } from '../velocity-limits.ts';

/** The one travel time that a reduction takes for a receiver depth. */
export interface Reading {
  depth: number;
  time: number;
  offset: number;
  /** In proportion to 1 / error². */
  weight: number;
}

/** Down the hole, with repeated picks at a depth replaced by their weighted mean. */
export function readingsOf(picks: readonly TimePick[], sourceOffset: number): Reading[] {
  const readings: Reading[] = [];
  for (const { depth, time, offset = sourceOffset, error } of picks.toSorted((a, b) => a.depth - b.depth)) {
    const weight = error ? error ** -2 : 1;
    const last = readings.at(-1);
    if (last && depth - last.depth < SAME_DEPTH) {
      last.weight += weight;
      last.time += ((time - last.time) * weight) / last.weight;
      last.offset += ((offset - last.offset) * weight) / last.weight;
      last.depth = depth;
    } else readings.push({ depth, time, offset, weight });
  }
  return readings;
}

export const slantDistance = ({ depth, offset }: Pick<Reading, 'depth' | 'offset'>): number =>
  Math.hypot(depth, offset);

/** An interval of this slowness, or a flagged one if no ground is so fast or so slow. */
export function intervalOf(wave: Wave, top: number, bottom: number, slowness: number): Interval {
  if (isPossible(wave, 1 / slowness)) return { top, bottom, velocity: 1 / slowness };
  const tooSlow = slowness * VELOCITY_LIMITS[wave][0] >= 1;
  const flag = tooSlow
    ? 'slower than any ground'
    : slowness > 0
      ? 'faster than any ground'
      : 'too early for any velocity';
  return { top, bottom, velocity: null, flag };
}

export interface Point {
  depth: number;
  time: number;
}

/** The least-squares slope of time against depth, in s/m. */
export function slopeOf(points: readonly Point[]): number {
  return fitLine(
    points.map(({ depth }) => depth),
    points.map(({ time }) => time - points[0].time),
  ).slope;
}
