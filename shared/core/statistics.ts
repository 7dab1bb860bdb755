/** Each statistic of no values is NaN: the caller decides what an empty set means. */
export type Numbers = ArrayLike<number>;

export function sum(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: Numbers): number {
  return sum(values) / values.length;
}

export function rms(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] * values[i];
  return Math.sqrt(total / values.length);
}

/** The sample standard deviation, over n − 1. */
export function standardDeviation(values: Numbers): number {
  if (values.length < 2) return NaN;
  const centre = mean(values);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += (values[i] - centre) ** 2;
  return Math.sqrt(total / (values.length - 1));
}

/** Linear interpolation between order statistics. */
export function quantiles(values: Numbers, fractions: readonly number[]): number[] {
  const sorted = new Float64Array(values).sort();
  return fractions.map((fraction) => {
    const position = fraction * (sorted.length - 1);
    const below = sorted[Math.floor(position)];
    return below + (sorted[Math.ceil(position)] - below) * (position % 1);
  });
}

export function median(values: Numbers): number {
  return quantiles(values, [0.5])[0];
}

/** The median absolute deviation, scaled to equal the standard deviation of normal values. */
export function robustDeviation(values: Numbers): number {
  const centre = median(values);
  return 1.4826 * median(Float64Array.from(values, (value) => Math.abs(value - centre)));
}

/** The central 90% interval, which `low` and `high` mean in every result. */
export function band(values: Numbers): { low: number; high: number } {
  const [low, high] = quantiles(values, [0.05, 0.95]);
  return { low, high };
}

/** Least and greatest, passing over NaN. */
export function extent(values: Numbers): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > greatest) greatest = values[i];
  }
  return least <= greatest ? [least, greatest] : [NaN, NaN];
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
