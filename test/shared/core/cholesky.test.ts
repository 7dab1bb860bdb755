import { expect, test } from 'vitest';
import { Cholesky } from '../../../shared/core/cholesky.ts';

function filled(rows: number[][]) {
  const cholesky = new Cholesky(5);
  rows.forEach((row, i) => cholesky.lower.set(row, 5 * i));
  return cholesky;
}

test('solves a system smaller than its storage', () => {
  const cholesky = filled([[4], [12, 37], [-16, -43, 98]]);
  expect(cholesky.factor(3)).toBe(true);
  const vector = Float64Array.of(-20, -43, 192);
  cholesky.solve(vector);
  expect([...vector]).toEqual([1, 2, 3]);
});

test('reports a matrix that is not positive definite', () => {
  expect(filled([[1], [2, 1]]).factor(2)).toBe(false);
});

test.each([19, 20, 37])('recovers the factor of a system of %d rows, which are taken four at a time', (size) => {
  const factor = (i: number, j: number) => (j > i ? 0 : j === i ? 3 + (i % 3) : Math.sin(7 * i + j));
  const cholesky = new Cholesky(size + 2);
  const places = Array.from({ length: size }, (_, i) => Array.from({ length: i + 1 }, (_, j) => [i, j])).flat();
  for (const [i, j] of places) {
    for (let k = 0; k <= j; k++) cholesky.lower[i * cholesky.stride + j] += factor(i, k) * factor(j, k);
  }
  expect(cholesky.factor(size)).toBe(true);
  for (const [i, j] of places) expect(cholesky.lower[i * cholesky.stride + j]).toBeCloseTo(factor(i, j), 10);
});
