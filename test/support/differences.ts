/** The central difference of a list of values by one number. */
export function centralDifference(valuesAt: (at: number) => ArrayLike<number>, at: number, step: number) {
  const [below, above] = [at - step, at + step].map((place) => Array.from(valuesAt(place)));
  return above.map((value, i) => (value - below[i]) / (2 * step));
}

/** The largest gap between two lists, over the largest size in the second. */
export function relativeGap(found: ArrayLike<number>, expected: readonly number[]) {
  return Math.max(...expected.map((value, i) => Math.abs(found[i] - value))) / Math.max(...expected.map(Math.abs));
}
