import { mean, quantiles, standardDeviation, type Numbers } from '../numerics/statistics.ts';
import type { Spread } from './result.ts';

export function spreadOf(values: Numbers): Spread {
  const count = values.length;
  const fractions = [0, 0.05, 0.16, 0.5, 0.84, 0.95, 1];
  const [min, p5, p16, median, p84, p95, max] = count > 0 ? quantiles(values, fractions) : fractions.map(() => null);
  const sd = count > 1 ? standardDeviation(values) : null;
  const standardError = sd === null ? null : sd / Math.sqrt(count);
  return { count, mean: count > 0 ? mean(values) : null, sd, standardError, min, p5, p16, median, p84, p95, max };
}
