import { expect, test } from 'vitest';
import { extent, quantiles, robustDeviation, standardDeviation } from '../../../shared/core/statistics.ts';

test('quantiles interpolate between sorted values', () => {
  expect(quantiles([40, 10, 30, 20, 100], [0, 0.5, 0.875, 1])).toEqual([10, 30, 70, 100]);
  expect(quantiles([], [0.5])).toEqual([NaN]);
});

test('an outlier moves the standard deviation but not the robust one', () => {
  expect(standardDeviation([1, 2, 3])).toBe(1);
  expect(robustDeviation([1, 2, 3, 4, 1000])).toBe(1.4826);
});

test('the extent passes over gaps', () => {
  expect(extent([NaN, 3, -2])).toEqual([-2, 3]);
});
