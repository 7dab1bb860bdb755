import { expect, test } from 'vitest';
import { Random } from '../../../shared/core/random.ts';
import { band, mean, standardDeviation } from '../../../shared/core/statistics.ts';

test('a stream depends on its keys alone', () => {
  const first = (...keys) => new Random(...keys).uniform();
  expect(first(1, 2, 3)).toBe(first(1, 2, 3));
  expect(new Set([first(1, 2, 3), first(1, 3, 2), first(12, 3), first(1, 23), first('1', 2, 3)]).size).toBe(5);
});

test('the first draws of neighbouring streams are normal and independent', () => {
  const draws = Array.from({ length: 40_000 }, (_, index) => new Random(1, index).normal());
  expect(Math.abs(mean(draws))).toBeLessThan(0.015);
  expect(standardDeviation(draws)).toBeCloseTo(1, 1);
  expect(band(draws).high).toBeCloseTo(1.645, 1);
  expect(Math.abs(mean(draws.slice(1).map((draw, i) => draw * draws[i])))).toBeLessThan(0.015);
});
