import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { mean, rms, standardDeviation } from '../../../../shared/core/statistics.ts';
import { correlationAt } from '../../../../shared/science/random-fields/covariance.ts';
import { stiffnessFactors } from '../../../../shared/science/random-fields/stiffness.ts';
import { type FieldGrid, gaussianField } from '../../../../shared/science/random-fields/turning-bands.ts';

const grid = { columns: 61, rows: 50, cell: 0.5 };

function meanProduct(field: Float32Array, { columns, rows }: FieldGrid, across: number, down: number) {
  let total = 0;
  let count = 0;
  for (let row = 0; row + down < rows; row++) {
    for (let column = Math.max(0, -across); column < Math.min(columns, columns - across); column++, count++) {
      total += field[row * columns + column] * field[(row + down) * columns + column + across];
    }
  }
  return total / count;
}

describe('gaussianField', () => {
  test.each([
    { correlationLength: 2, exponent: 2 },
    { correlationLength: 2, exponent: 1 },
    { correlationLength: 0.5, exponent: 1 },
    { correlationLength: 2, exponent: 1.5 },
    { correlationLength: 4, verticalLength: 0.75, exponent: 2 },
  ])('has the asked covariance in every direction: %o', (settings) => {
    const fields = Array.from({ length: 200 }, (_, i) =>
      gaussianField(grid, { ...settings, lines: 500 }, new Random(i)),
    );
    const lags = [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
      [-1, 1],
      [4, 0],
      [0, 4],
      [3, 3],
      [-3, 3],
      [8, 0],
      [0, 8],
      [40, 0],
    ];
    for (const [across, down] of lags) {
      const measured = mean(fields.map((field) => meanProduct(field, grid, across, down)));
      expect(Math.abs(measured - correlationAt(settings, across * grid.cell, down * grid.cell))).toBeLessThan(0.04);
    }
  });

  test('does not wrap round, even where the length rivals the grid', () => {
    const small = { columns: 12, rows: 1, cell: 1 };
    const settings = { correlationLength: 8, exponent: 1, lines: 50 };
    const products = Array.from({ length: 8000 }, (_, i) =>
      meanProduct(gaussianField(small, settings, new Random(i)), small, 11, 0),
    );
    expect(Math.abs(mean(products) - correlationAt(settings, 11, 0))).toBeLessThan(0.035);
  });

  test('one realization shows no bands, which too few lines do', () => {
    const large = { columns: 160, rows: 160, cell: 1 };
    const farCorrelation = (lines: number) => {
      const field = gaussianField(large, { correlationLength: 2, exponent: 2, lines }, new Random(3));
      const directions = Array.from({ length: 36 }, (_, i) => (Math.PI * i) / 36);
      return rms(
        directions.map((a) => meanProduct(field, large, Math.round(20 * Math.cos(a)), Math.round(20 * Math.sin(a)))),
      );
    };
    expect(farCorrelation(500)).toBeLessThan(0.05);
    expect(farCorrelation(8)).toBeGreaterThan(0.15);
  });
});

describe('stiffnessFactors', () => {
  test.each([0.1, 0.4])('has mean 1 and COV %f', (cov) => {
    const values = Array.from({ length: 100 }, (_, i) => [
      ...stiffnessFactors(grid, { cov, correlationLength: 1, exponent: 2 }, new Random(i)),
    ]).flat();
    expect(Math.abs(mean(values) - 1)).toBeLessThan(0.02 * cov);
    expect(standardDeviation(values) / cov).toBeCloseTo(1, 1.6);
  });

  test('is positive, finite and repeatable on any grid', () => {
    const size = fc.integer({ min: 1, max: 20 });
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const heterogeneity = fc.record({
      cov: between(0, 1),
      correlationLength: between(1e-3, 1e4),
      exponent: between(1, 2),
    });
    const property = fc.property(size, size, heterogeneity, fc.integer(), (columns, rows, settings, seed) => {
      const make = () => stiffnessFactors({ columns, rows, cell: 1 }, settings, new Random(seed));
      expect(make().every((factor) => factor > 0 && factor < Infinity)).toBe(true);
      expect(make()).toEqual(make());
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
