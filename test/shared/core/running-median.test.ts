import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestIndex, runningMedian } from '../../../shared/core/running-median.ts';
import { median } from '../../../shared/core/statistics.ts';

test('a running median equals the median of each window, with ties and gaps', () => {
  const values = fc.array(fc.oneof(fc.integer({ min: -5, max: 5 }), fc.constant(NaN)), { maxLength: 40 });
  const property = fc.property(values, fc.nat(12), (series, half) => {
    const windows = series.map((_, i) => series.slice(Math.max(0, i - half), i + half + 1).filter(Number.isFinite));
    expect([...runningMedian(series, half)]).toEqual(windows.map(median));
  });
  fc.assert(property, { seed: 1 });
});

test('the nearest index is found inside and beyond the ends', () => {
  expect([-9, 1.4, 1.6, 5, 99].map((target) => nearestIndex([1, 2, 7], target))).toEqual([0, 0, 1, 2, 2]);
  expect(nearestIndex([], 1)).toBe(-1);
});
