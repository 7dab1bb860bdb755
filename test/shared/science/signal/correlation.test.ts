import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { bestPath } from '../../../../shared/science/signal/best-path.ts';
import { bestLag, crossCorrelate, dot, parabolicPeak } from '../../../../shared/science/signal/correlation.ts';
import { bell, largestGap, signal } from './signals.ts';

test('the lag of a shifted pulse is found to a hundredth of a sample', () => {
  fc.assert(
    fc.property(fc.double({ min: -30, max: 30, noNaN: true }), (shift) => {
      const { lag, coefficient, atEdge } = bestLag(bell(200, 100, 6), bell(200, 100 + shift, 6), -40, 40);
      expect(Math.abs(lag - shift)).toBeLessThan(0.01);
      expect(coefficient).toBeCloseTo(1, 3);
      expect(atEdge).toBe(false);
    }),
    { seed: 2 },
  );
});

test('a peak outside the range is reported, and silence matches nothing', () => {
  expect(bestLag(bell(200, 100, 6), bell(200, 112, 6), -5, 5)).toMatchObject({ lag: 5, atEdge: true });
  expect(bestLag(bell(200, 100, 6), new Float64Array(200), -5, 5).coefficient).toBe(0);
});

test('the transform and the direct sum agree, also at lags with no overlap', () => {
  const random = new Random(3);
  const [a, b] = [700, 900].map((count) => signal(count, () => random.normal()));
  expect(
    largestGap(
      crossCorrelate(a, b, -1000, 1000),
      signal(2001, (i) => dot(a, b, i - 1000)),
    ),
  ).toBeLessThan(1e-9);
});

test('a parabola gives back its own top', () => {
  const { position, value } = parabolicPeak(
    signal(5, (i) => 7 - (i - 2.3) ** 2),
    2,
  );
  expect([position, value]).toEqual([expect.closeTo(2.3, 12), expect.closeTo(7, 12)]);
});

test('the best path passes over a stronger stray event unless leaps are cheap', () => {
  const rows = [10, 20, 30, 40].map((centre) => bell(100, centre, 1));
  rows[1][90] = 1.5;
  expect(bestPath(rows, 0.01)).toEqual([10, 20, 30, 40]);
  expect(bestPath(rows, 0.01, 0.1)).toEqual([10, 90, 30, 40]);
});
