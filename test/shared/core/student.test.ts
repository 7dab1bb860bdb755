import { expect, test } from 'vitest';
import { studentHalfWidth } from '../../../shared/core/student.ts';

test.each([
  [1, Math.tan(0.45 * Math.PI)],
  [2, 0.9 * Math.sqrt(2 / 0.19)],
  [5, 2.015],
  [24, 1.711],
  [5000, 1.645],
])('the 90%% half-width with %i degrees of freedom is %f', (dof, expected) => {
  expect(studentHalfWidth(0.9, dof)).toBeCloseTo(expected, 3);
});
