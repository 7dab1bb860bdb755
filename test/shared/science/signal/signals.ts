import fc from 'fast-check';
import { peakOf } from '../../../../shared/science/signal/filters.ts';

export const signal = (count: number, at: (i: number) => number) => new Float64Array(count).map((_, i) => at(i));

export const tone = (count: number, period: number, phase = 0) =>
  signal(count, (i) => Math.sin((2 * Math.PI * i) / period + phase));

/** A damped sine that starts at sample `onset`. */
export const pulse = (count: number, onset: number, period: number) =>
  signal(count, (i) =>
    i < onset ? 0 : Math.exp((onset - i) / period) * Math.sin((2 * Math.PI * (i - onset)) / period),
  );

export const bell = (count: number, centre: number, width: number) =>
  signal(count, (i) => Math.exp(-(((i - centre) / width) ** 2)));

export const added = (...parts: Float64Array[]) =>
  parts[0].map((_, i) => parts.reduce((sum, part) => sum + part[i], 0));

export const largestGap = (a: Float64Array, b: ArrayLike<number>) => peakOf(a.map((value, i) => value - b[i]));

export const samples = fc.array(fc.double({ min: -10, max: 10, noNaN: true }), { minLength: 1, maxLength: 50 });
