import { expect, test } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import type { VariabilityResult } from '../../../../shared/studies/site-variability/result.ts';
import { study } from '../../../../shared/studies/site-variability/study.ts';

const survey = {
  kind: 'site-variability',
  layers: [
    { bottom: 6, velocity: 240 },
    { bottom: 15, velocity: 360 },
  ],
  sourceOffset: 2,
  receiverDepths: [1.5, 3, 4.5, 6, 7.5, 9, 10.5, 12, 13.5, 15],
};
const run = async (heterogeneity: object, realizations: number, more = {}) =>
  (await runStudy<VariabilityResult>({ ...survey, heterogeneity, realizations, ...more }, [])).result;

test.each([
  ['given', 0.03],
  ['automatic', 0.05],
])('even ground adds nothing, and is recovered with %s boundaries', async (boundaries, tolerance) => {
  const result = await run({ cov: 0, correlationLength: 5 }, 2, { boundaries });
  for (const effect of [result.vs30, ...result.layers]) {
    expect(Math.abs(effect.uniform! / effect.value - 1)).toBeLessThan(tolerance);
    expect([effect.bias, effect.spread]).toEqual([expect.closeTo(0, 12), 0]);
  }
  expect(result.vs30).toMatchObject({ value: expect.closeTo(30 / (6 / 240 + 24 / 360), 6), extrapolated: true });
  expect(result.warnings.map((warning) => warning.code)).toEqual(['two-dimensional']);
});

test('says so where the survey misses Vs30 in even ground', async () => {
  const layers = [...survey.layers, { bottom: 30, velocity: 900 }];
  const result = await run({ cov: 0, correlationLength: 5 }, 2, { layers, receiverDepths: [2, 4, 6, 8, 10] });
  expect(result.warnings.find(({ code }) => code === 'vs30-method-error')?.message).toMatch(/stop short of 30 m/);
});

test('ground that varies only from site to site is measured truly at each', async () => {
  const { layers, failures } = await run({ cov: 0.3, correlationLength: 1e4 }, 24);
  expect(failures).toBe(0);
  for (const { spread, holeSpread } of layers) {
    // Vs varies by half the COV, and the standard error of a spread is 1/√(2n) of it.
    expect(Math.abs(spread! / 0.15 - 1)).toBeLessThan(3 / Math.sqrt(2 * 24));
    expect(holeSpread).toBeLessThan(0.025);
  }
});

test('takes its layers and geometry from one hole of a downhole result', async () => {
  const rows = Object.entries({ A: 200, B: 300 }).flatMap(([hole, velocity]) =>
    [2, 4, 6, 8, 10].map((depth) => `${hole},${depth},${Math.hypot(depth, 3) / velocity}`),
  );
  const file = { name: 'picks.csv', bytes: new TextEncoder().encode(['hole,depth (m),time (s)', ...rows].join('\n')) };
  const { result } = await runStudy({ kind: 'downhole', picks: file.name, sourceOffset: 3, realizations: 0 }, [file]);
  const derived = study.schema.parse(study.derive!(result, 'B').survey);
  expect(derived).toMatchObject({ hole: 'B', sourceOffset: 3, receiverDepths: [2, 4, 6, 8, 10] });
  expect(derived.layers).toEqual([{ bottom: 10, velocity: expect.closeTo(300, 1) }]);
  expect(() => study.derive!(result, undefined)).toThrow(/Open one hole/);
});
