// The free surface, by summation by parts (Gao, Del Rey Fernández, Carpenter and Keyes 2019). The backward difference
// is minus the adjoint of the forward one under these weights, so the scheme conserves energy at any Poisson's ratio
// and the traction vanishes without ghost points. The first rows are second-order accurate.
import type { Stagger } from './layout.ts';

/** The fourth-order staggered difference is INNER·(f₁ − f₀) + OUTER·(f₂ − f₋₁). */
export const INNER = 9 / 8;
export const OUTER = -1 / 24;

const WEIGHTS = { edge: [7 / 18, 9 / 8, 1, 71 / 72], middle: [13 / 12, 7 / 8, 25 / 24, 1] };

const FORWARD = [
  [-79 / 78, 27 / 26, -1 / 26, 1 / 78, 0, 0],
  [2 / 21, -9 / 7, 9 / 7, -2 / 21, 0, 0],
  [1 / 75, 0, -27 / 25, 83 / 75, -1 / 25, 0],
  [0, 0, -OUTER, -INNER, INNER, OUTER],
  [0, 0, 0, -OUTER, -INNER, INNER],
];

/** The thickness, in cells, that a node in this row stands for. */
export function surfaceWeight(stagger: Stagger, row: number): number {
  return WEIGHTS[stagger][row] ?? 1;
}

/** The coefficients of rows 0 onward in the vertical difference at one of the first four rows. */
export function surfaceDifference(at: Stagger, row: number): number[] {
  if (at === 'middle') return FORWARD[row];
  return FORWARD.map((forward, from) => (-forward[row] * surfaceWeight('middle', from)) / surfaceWeight('edge', row));
}
