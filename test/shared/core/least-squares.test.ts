import { expect, test } from 'vitest';
import { LeastSquares } from '../../../shared/core/least-squares.ts';
import { fitLine, theilSenSlope } from '../../../shared/core/line-fit.ts';

const xs = [0, 1, 2, 3, 4];
const ys = [1.1, 2.9, 5.2, 6.8, 9];

function lineStep(mostSlope: number) {
  const equations = new LeastSquares(xs.length, 2);
  equations.jacobian.set(xs.flatMap((x) => [1, x]));
  equations.residuals.set(ys);
  equations.rowLengths.fill(2);
  equations.size = 2;
  equations.assemble();
  const step = new Float64Array(2);
  equations.boundedStep(Float64Array.of(-99, -99), Float64Array.of(99, mostSlope), step, new Float64Array(2));
  return [...step];
}

test('one step solves a linear problem, as the line fit does', () => {
  expect(fitLine(xs, ys)).toMatchObject({ intercept: expect.closeTo(1.06, 12), slope: expect.closeTo(1.97, 12) });
  expect(lineStep(99)).toEqual([expect.closeTo(1.06, 6), expect.closeTo(1.97, 6)]);
});

test('an unknown that meets its bound is held there, and the other makes up for it', () => {
  expect(lineStep(1.5)).toEqual([expect.closeTo(2, 6), expect.closeTo(1.5, 6)]);
});

test('the Theil–Sen slope ignores an outlier and repeated places', () => {
  expect(theilSenSlope([0, 1, 1, 2, 3, 4], [0, 2, 2, 4, 60, 8])).toBe(2);
});
