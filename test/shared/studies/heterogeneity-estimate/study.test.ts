import { expect, test } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import type { EstimateResult } from '../../../../shared/studies/heterogeneity-estimate/result.ts';

const survey = {
  kind: 'heterogeneity-estimate',
  measurements: 'measured.csv',
  ground: { width: 6, depth: 10, cell: 0.5, vp: 750, vs: 400, density: 1900 },
  source: { x: 3, depth: 0, wavelet: 'half-sine', frequency: 85 },
  realizations: 100,
};

async function run(table: string, changes = {}) {
  const file = { name: 'measured.csv', bytes: new TextEncoder().encode(table) };
  return (await runStudy<EstimateResult>({ ...survey, ...changes }, [file])).result;
}

test('says that one delay cannot tell COV and length apart', async () => {
  const result = await run('depth (m),delay (ms)\n9,0.4\n');
  expect(result.separable).toBe(false);
  expect(result.warnings.map((warning) => warning.code)).toContain('not-separable');
  expect(result.measurements).toMatchObject([{ x: 3, depth: 9, shift: 0.0004, amplitudeRatio: null }]);
});

test('takes several sources, gaps and a known length', async () => {
  const table =
    'source x (m),x (m),depth (m),shift (µs),amplitude ratio\n2,2,6,20,1.01\n2,2,9,,0.99\n4,4,6,-30,\n4,4,9,10,1\n4,4,8,,\n';
  const result = await run(table, { heterogeneity: { correlationLength: [2] } });
  expect(result.measurements).toHaveLength(4);
  expect(result.correlationLength).toEqual({ value: 2, low: 2, high: 2 });
  expect(result.cov.value).toBeLessThan(0.15);
  expect(result.warnings.map((warning) => warning.code)).toContain('at-range-limit');
});

test.each([
  ['depth (m),shift\n9,0.4\n', /No unit is stated/],
  ['depth (m),shift (s)\n9,0.4\n', /times the whole travel time/],
  ['depth (m),shift (ms)\n5,0.1\n19,0.4\n', /line 3.*outside the ground/],
  ['depth (m),amplitude ratio\n5,0.9\n7,1.1\n9,0\n', /line 4.*positive/],
  ['depth (m),shift (ms)\n5,0.1\n,0.4\n', /line 3.*no position/],
  ['depth (m),vs (m/s)\n9,200\n', /No row has a shift/],
])('refuses %j', async (table, message) => {
  await expect(run(table)).rejects.toThrow(message);
});
