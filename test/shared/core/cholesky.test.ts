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
