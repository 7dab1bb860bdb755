// The statistics alone, on a stand-in for the solver: straight rays through the product's own random fields.
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { mean, sum } from '../../../../shared/core/statistics.ts';
import { stiffnessFactors } from '../../../../shared/science/random-fields/stiffness.ts';
import { Estimator } from '../../../../shared/studies/heterogeneity-estimate/inference.ts';
import type { EstimatePlan } from '../../../../shared/studies/heterogeneity-estimate/plan.ts';
import { correlationOf, intervalOf, posteriorOf } from '../../../../shared/studies/heterogeneity-estimate/posterior.ts';
import {
  covAt,
  ensemblePoint,
  lengthAt,
  NODES,
  type Point,
} from '../../../../shared/studies/heterogeneity-estimate/search-space.ts';

const space = { cov: [0.05, 0.5], correlationLength: [1, 12] } as const;
const DEPTHS = [4, 8, 12, 16, 20, 24, 28, 32, 36, 40];

function groundAt({ covFraction, lengthFraction }: Point, random: Random) {
  const heterogeneity = {
    cov: covAt(space, covFraction),
    correlationLength: lengthAt(space, lengthFraction),
    exponent: 2,
    lines: 100,
  };
  const factors = stiffnessFactors({ columns: 1, rows: 40, cell: 1 }, heterogeneity, random);
  return {
    shifts: Float32Array.from(DEPTHS, (depth) => sum(factors.subarray(0, depth).map((factor) => factor ** -0.5 - 1))),
    logAmplitudes: Float32Array.from(DEPTHS, (depth) => -Math.log(factors[depth - 1]) / 4),
  };
}

const rowsFor = ({ shifts, logAmplitudes }: ReturnType<typeof groundAt>, site = '') =>
  DEPTHS.map((depth, channel) => ({
    ...{ site, x: 0, depth, source: { x: 0, depth: 0 }, channel, travelTime: depth },
    ...{ shift: shifts[channel], amplitudeRatio: Math.exp(logAmplitudes[channel]) },
  }));

const plan = {
  seed: 1,
  space,
  errors: { shift: 0.01, amplitude: 0.002, velocity: 0, sourceStrength: 0 },
} as unknown as EstimatePlan;
const ensemble = Array.from({ length: 600 }, (_, index) => ({
  index,
  sample: groundAt(ensemblePoint(1, index), new Random(index)),
}));
const estimator = new Estimator(plan, ensemble);

function trials(count: number, sites: number) {
  const outcomes = Array.from({ length: count }, (_, trial) => {
    const random = new Random('site', trial);
    const truth = { covFraction: random.uniform(), lengthFraction: random.uniform() };
    const rows = Array.from({ length: sites }, (_, site) => rowsFor(groundAt(truth, random), `${site}`)).flat();
    const { low, high } = intervalOf(estimator.infer(rows).posterior.cov);
    return { held: Number(low <= truth.covFraction && truth.covFraction <= high), width: high - low };
  });
  return { coverage: mean(outcomes.map(({ held }) => held)), width: mean(outcomes.map(({ width }) => width)) };
}

describe('Estimator', () => {
  test('gives intervals that hold the truth, and narrow with more sites', () => {
    const [one, eight] = [trials(150, 1), trials(50, 8)];
    expect(one.coverage).toBeGreaterThan(0.82);
    // With no data the width would be 0.9. The target of a half is tested with real waves, in test/reference.
    expect(one.width).toBeLessThan(0.6);
    expect(eight.coverage).toBeGreaterThan(0.8);
    expect(eight.width).toBeLessThan(0.6 * one.width);
  });

  test('knows measurements that no ground explains', () => {
    const rows = rowsFor(groundAt({ covFraction: 0.5, lengthFraction: 0.5 }, new Random('odd')));
    expect(estimator.infer(rows).fitProbability).toBeGreaterThan(0.05);
    expect(estimator.infer(rows.map((row, i) => ({ ...row, shift: 6 * (-1) ** i }))).fitProbability).toBeLessThan(0.01);
  });
});

test('a normal posterior has its known interval and correlation', () => {
  const logs = Float64Array.from(NODES, ({ covFraction, lengthFraction }) => {
    const [u, v] = [(covFraction - 0.5) / 0.1, (lengthFraction - 0.5) / 0.1];
    return -(u * u + 1.4 * u * v + v * v) / (2 * (1 - 0.49));
  });
  const posterior = posteriorOf(logs);
  expect(intervalOf(posterior.cov)).toEqual({
    low: expect.closeTo(0.3355, 2),
    value: expect.closeTo(0.5, 6),
    high: expect.closeTo(0.6645, 2),
  });
  expect(correlationOf(posterior)).toBeCloseTo(-0.7, 1.5);
});
