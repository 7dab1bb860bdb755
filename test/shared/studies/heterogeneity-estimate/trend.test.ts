import { expect, test } from 'vitest';
import { studentScore, TAIL } from '../../../../shared/studies/heterogeneity-estimate/trend.ts';
import { centralDifference } from '../../../support/differences.ts';

test.each([-4, 0.1, 2.5])('the score matches differences of the t likelihood at %f', (value) => {
  const likelihood = (centre: number, logScale: number) => [
    -logScale / 2 - ((TAIL + 1) / 2) * Math.log1p((value - centre) ** 2 / Math.exp(logScale) / TAIL),
  ];
  const { byCentre, byLogScale } = studentScore(value, 0.3, Math.exp(0.5));
  expect(byCentre).toBeCloseTo(centralDifference((centre) => likelihood(centre, 0.5), 0.3, 1e-5)[0], 7);
  expect(byLogScale).toBeCloseTo(centralDifference((logScale) => likelihood(0.3, logScale), 0.5, 1e-5)[0], 7);
});
