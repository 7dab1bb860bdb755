import type { Numbers } from './statistics.ts';

/** The median of the values within `half` places of each, passing over NaN. The window shrinks at the ends. */
export function runningMedian(values: Numbers, half: number): Float64Array {
  const medians = new Float64Array(values.length);
  const window = new Float64Array(2 * half + 2);
  let size = 0;
  for (let i = -half; i < values.length; i++) {
    const entering = i + half < values.length ? values[i + half] : NaN;
    const leaving = i > half ? values[i - half - 1] : NaN;
    // The leaving value opens a hole, which then slides to where the entering one belongs.
    let hole = Number.isNaN(leaving) ? size++ : firstAtLeast(window, leaving, size);
    const value = Number.isNaN(entering) ? Infinity : entering;
    for (; hole > 0 && window[hole - 1] > value; hole--) window[hole] = window[hole - 1];
    for (; hole < size - 1 && window[hole + 1] < value; hole++) window[hole] = window[hole + 1];
    window[hole] = value;
    if (Number.isNaN(entering)) size--;
    if (i >= 0) medians[i] = size ? (window[(size - 1) >> 1] + window[size >> 1]) / 2 : NaN;
  }
  return medians;
}

/** The index of the first of some ascending values that is at least `target`, or their count. */
export function firstAtLeast(ascending: Numbers, target: number, count = ascending.length): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the ascending value nearest to `target`, or −1 where there are none. */
export function nearestIndex(ascending: Numbers, target: number): number {
  const above = firstAtLeast(ascending, target);
  if (above === ascending.length) return above - 1;
  return above > 0 && target - ascending[above - 1] < ascending[above] - target ? above - 1 : above;
}
