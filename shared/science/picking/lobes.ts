import { median } from '../../core/statistics.ts';
import { indexOfMaximum, parabolicPeak } from '../signal/correlation.ts';
import { peakOf } from '../signal/filters.ts';
import { valueAt } from '../signal/resample.ts';
import type { Arrival } from './gather.ts';

/** A lobe is a main one if it reaches this share of the wavelet's highest. */
const MAIN_SHARE = 0.3;

/** The share of a lobe's rise at which the chord to its foot starts, unless there is reason to go lower. */
export const USUAL_CHORD = 0.2;

export function negated(samples: Float64Array): Float64Array {
  return samples.map((value) => -value);
}

/** The index of the greatest magnitude within `reach` of a position. */
export function highestNear(samples: Float64Array, position: number, reach: number): number {
  const from = Math.max(0, Math.min(samples.length - 1, Math.round(position - reach)));
  return from + indexOfMaximum(samples.subarray(from, Math.max(from, position + reach) + 1).map(Math.abs));
}

/** The top of the lobe of opposite sign just before the one at `top`, if there is one within three quarters of a period. */
export function lobeBefore(samples: Float64Array, top: number, period: number): number | undefined {
  const from = Math.max(0, Math.round(top - 0.75 * period));
  const opposite = samples.subarray(from, top).map((value) => -Math.sign(samples[top]) * value);
  const index = indexOfMaximum(opposite);
  return index > 0 && opposite[index] > 0 ? from + index : undefined;
}

/** Walks back from the lobe at `top` for as long as the lobes before it are main ones. */
export function firstMainLobe(samples: Float64Array, top: number, period: number): number {
  let first = top;
  let height = Math.abs(samples[top]);
  for (;;) {
    const earlier = lobeBefore(samples, first, period);
    if (earlier === undefined || Math.abs(samples[earlier]) < MAIN_SHARE * height) return first;
    first = earlier;
    height = Math.max(height, Math.abs(samples[first]));
  }
}

/** The top of the positive lobe within a fifth of a period of a position. Null where the trace only slopes there. */
export function topNear(samples: Float64Array, position: number, period: number): number | null {
  const index = indexOfMaximum(samples, position - period / 5, position + period / 5 + 1);
  const isTop = samples[index] > 0 && samples[index] >= samples[index - 1] && samples[index] >= samples[index + 1];
  return isTop ? parabolicPeak(samples, index).position : null;
}

export interface Wavelet {
  samples: Float64Array;
  /** The index that the arrivals' anchors were lined up on. */
  anchor: number;
  period: number;
}

/** The median of the arrivals, lined up and scaled alike. Waves that move out at another speed drop out of it. */
export function medianWavelet(arrivals: readonly Arrival[]): Wavelet {
  const period = median(arrivals.map((arrival) => arrival.period));
  const anchor = Math.round(4 * period);
  const scales = arrivals.map(
    (arrival) => peakOf(arrival.sharp.subarray(Math.max(0, arrival.anchor - period / 4), arrival.anchor + period)) || 1,
  );
  const samples = new Float64Array(Math.round(6 * period)).map((_, i) =>
    median(arrivals.map((arrival, k) => valueAt(arrival.sharp, arrival.anchor + i - anchor) / scales[k])),
  );
  return { samples, anchor, period };
}
