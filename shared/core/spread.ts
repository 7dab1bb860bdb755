import { mean, quantiles, standardDeviation, type Numbers } from './statistics.ts';

export function spreadOf(values: Numbers): Spread {
  const count = values.length;
  const fractions = [0, 0.05, 0.16, 0.5, 0.84, 0.95, 1];
  const [min, p5, p16, median, p84, p95, max] = count > 0 ? quantiles(values, fractions) : fractions.map(() => null);
  const sd = count > 1 ? standardDeviation(values) : null;
  const standardError = sd === null ? null : sd / Math.sqrt(count);
  return { count, mean: count > 0 ? mean(values) : null, sd, standardError, min, p5, p16, median, p84, p95, max };
}

/** All but `count` are null with no realization, and `sd` and `standardError` with only one. */
export interface Spread {
  count: number;
  mean: number | null;
  sd: number | null;
  /** Of the mean. */
  standardError: number | null;
  min: number | null;
  p5: number | null;
  p16: number | null;
  median: number | null;
  p84: number | null;
  p95: number | null;
  max: number | null;
}
