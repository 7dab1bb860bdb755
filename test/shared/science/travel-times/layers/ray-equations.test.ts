import { expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { RayEquations } from '../../../../../shared/science/travel-times/layers/ray-equations.ts';
import { centralDifference, relativeGap } from '../../../../support/differences.ts';

test.each([1, 2, 3, 4, 5])('derivatives by slowness and boundary match differences, on site %i', (seed) => {
  const random = new Random('ray derivatives', seed);
  const depths = Array.from({ length: 20 }, (_, i) => i + 1);
  const each = (value: () => number) => depths.map(value);
  const errors = each(() => 1e-4 * (1 + random.uniform()));
  const offsets = each(() => 1 + 4 * random.uniform());
  const problem = { wave: 's' as const, depths, times: each(() => 0), offsets, errors, stated: true, minThickness: 0 };
  // Slowness and boundary in turn, as the unknowns run.
  const unknowns = [3.4, 8.5, 14.6]
    .flatMap((boundary) => [1 / (100 + 700 * random.uniform()), boundary])
    .concat(1 / 900);
  const equationsAt = (values: number[]) => {
    const equations = new RayEquations(problem, 4);
    const [slowness, boundaries] = [0, 1].map((parity) => values.filter((_, i) => i % 2 === parity));
    equations.evaluate({ slowness, boundaries, pinned: [false, false, false] });
    return equations;
  };
  const { jacobian, stride, rowLengths } = equationsAt(unknowns);
  unknowns.forEach((value, j) => {
    const timesAt = (moved: number) => equationsAt(unknowns.with(j, moved)).residuals.map((residual) => -residual);
    const column = depths.map((_, i) => (j < rowLengths[i] ? jacobian[i * stride + j] : 0));
    expect(relativeGap(column, centralDifference(timesAt, value, 1e-5 * value))).toBeLessThan(1e-5);
  });
});
