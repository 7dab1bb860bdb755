import type { TrueInterval, Wave } from '../../picking/types.ts';
import { SAME_DEPTH } from '../edits.ts';
import type { Interval } from '../types.ts';
import { intervalOf, slantDistance, slopeOf, type Reading } from './readings.ts';

/**
 * The direct method: in each layer, the slope of depth D against the corrected time T·D/R, where R is the slant
 * distance. Picks on a boundary serve both layers, and a layer with one pick borrows the one above. It takes the rays
 * to be straight, so it errs near the surface where the offset is large (Bang, Lee, Kim and Kim 2007).
 */
export function direct(wave: Wave, readings: readonly Reading[], boundaries: readonly number[]): Interval[] {
  const corrected = readings.map((reading) => ({
    depth: reading.depth,
    time: (reading.time * reading.depth) / slantDistance(reading),
  }));
  const points = [{ depth: 0, time: 0 }, ...corrected];
  const deepest = points[points.length - 1].depth;
  return [...boundaries.filter((depth) => depth < deepest), deepest].map((bottom, k, bottoms) => {
    const top = bottoms[k - 1] ?? 0;
    const first = points.findIndex(({ depth }) => depth > top - SAME_DEPTH);
    const last = points.findLastIndex(({ depth }) => depth < bottom + SAME_DEPTH);
    if (points[last].depth < top + SAME_DEPTH) return { top, bottom, velocity: null, flag: 'no pick lies in it' };
    return intervalOf(wave, top, bottom, slopeOf(points.slice(Math.min(first, last - 1), last + 1)));
  });
}

/**
 * The interval method, V = ΔR / ΔT between neighbouring receivers. Where two receivers shared a blow, their own delay
 * stands in for ΔT. It fails where refraction makes the time fall with depth.
 */
export function interval(wave: Wave, readings: readonly Reading[], trueIntervals: readonly TrueInterval[]): Interval[] {
  const between = (upper: Reading, lower: Reading, time: number): Interval =>
    intervalOf(wave, upper.depth, lower.depth, time / (slantDistance(lower) - slantDistance(upper)));
  const intervals: Interval[] = [];
  let upper: Reading = { depth: 0, time: 0, offset: 0, weight: 1 };
  for (let i = 0; i < readings.length; upper = readings[i++]) {
    const top = upper.depth;
    const shared = trueIntervals.find((each) => Math.abs(each.top - top) < SAME_DEPTH);
    const end = shared ? readings.findIndex(({ depth }) => Math.abs(depth - shared.bottom) < SAME_DEPTH) : -1;
    if (end >= i) i = end;
    intervals.push(between(upper, readings[i], shared && end === i ? shared.time : readings[i].time - upper.time));
  }
  return intervals;
}

/**
 * The modified interval method: one straight ray to each receiver, T = (R/D)·Σ h/V, solved from the top down. The sum
 * is then the corrected time T·D/R, so each interval follows from two of those.
 */
export function modifiedInterval(wave: Wave, readings: readonly Reading[]): Interval[] {
  return direct(
    wave,
    readings,
    readings.slice(0, -1).map(({ depth }) => depth),
  );
}
