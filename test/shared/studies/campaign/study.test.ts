import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { planCampaign } from '../../../../shared/studies/campaign/plan.ts';
import type { CampaignResult } from '../../../../shared/studies/campaign/result.ts';
import { study } from '../../../../shared/studies/campaign/study.ts';
import { campaignSchema } from '../../../../shared/studies/campaign/survey.ts';
import { Experiment } from '../../../../shared/study-kit/shots/experiment.ts';

const ground = { width: 12, depth: 14, cell: 0.25, vp: 750, vs: 400, density: 1900 };
const source = { x: 6, depth: 0, direction: 'vertical', wavelet: 'half-sine', frequency: 85 };
const base = {
  kind: 'campaign',
  ground,
  source,
  receivers: [
    { x: 6, depth: 7 },
    { x: 6, depth: 13 },
  ],
  heterogeneity: { cov: [0.1, 0.4], correlationLength: 2 },
  realizations: 3,
};
const run = async (changes: object) => (await runStudy<CampaignResult>({ ...base, ...changes }, [])).result;
const planOf = (changes: object) => planCampaign(campaignSchema.parse({ ...base, ...changes }));
const codesOf = (result: CampaignResult) => result.warnings.map((warning) => warning.code);

describe('ground that is softer or stiffer throughout', () => {
  const layers = [{ bottom: 4, vp: 560, vs: 300, density: 1800, damping: 0.01 }];
  const ricker = { ...source, wavelet: 'ricker', frequency: 200 };
  const fine = { ...ground, cell: 0.125 };
  test.each([
    ['P below a vertical force', { source: ricker, ground: fine }, { x: 6, depth: 13 }, 'p'],
    ['P off the axis', { source: { ...ricker, x: 2 }, ground: fine }, { x: 11, depth: 11 }, 'p'],
    [
      'S below a horizontal force',
      { source: { ...ricker, direction: 'horizontal' }, ground: fine },
      { x: 6, depth: 13 },
      's',
    ],
    [
      'SH through a layer',
      { source: { ...ricker, direction: 'transverse' }, ground: { ...fine, layers } },
      { x: 9, depth: 13 },
      's',
    ],
  ])('shifts %s by the change in its travel time', (_, changes, receiver, wave) => {
    const { shots, cases } = planOf({
      ...changes,
      receivers: [receiver],
      heterogeneity: { cov: 0.3, correlationLength: 100 },
    }).plan;
    const experiment = new Experiment(shots[0], cases[0].timing.duration);
    const [arrival] = shots[0].arrivals;
    expect(arrival.wave).toBe(wave);
    for (const factor of [0.6, 1.5]) {
      const [reading] = experiment.run(new Float32Array(96 * 112).fill(factor), cases[0].timing).readings;
      expect(reading.shift / (arrival.travelTime * (factor ** -0.5 - 1))).toBeCloseTo(1, 1.2);
    }
  });
});

test('uniform ground gives no shift at all', async () => {
  const { cases } = await run({ heterogeneity: { cov: 0, correlationLength: 2 } });
  for (const { shift, amplitudeRatio, cycleSkips } of cases[0].receivers) {
    expect([shift.count, shift.min, shift.max, amplitudeRatio.min, amplitudeRatio.max, cycleSkips]).toEqual([
      3, 0, 0, 1, 1, 0,
    ]);
  }
});

test('fine heterogeneity delays the wave, more so with COV and distance', async () => {
  const { cases } = await run({ heterogeneity: { cov: [0.2, 0.4], correlationLength: 0.4 }, realizations: 16 });
  const [[, weakFar], [strongNear, strongFar]] = cases.map((result) => result.receivers);
  expect(strongFar.shift.mean).toBeGreaterThan(2.5 * weakFar.shift.mean!);
  expect(strongFar.shift.mean).toBeGreaterThan(1.3 * strongNear.shift.mean!);
  expect(strongFar.lagRange[1]).toBeGreaterThan(Math.max(strongNear.lagRange[1], weakFar.lagRange[1]));
  // A fine mixture lies between the arithmetic and harmonic means of stiffness: a delay of 0 to σ²/2.
  expect(strongFar.shift.mean! / strongFar.travelTime / Math.log1p(0.16)).toSatisfy(
    (share: number) => share > 0.25 && share < 0.5,
  );
});

test('stopping early moves no shift by 0.1 µs', async () => {
  const [early, full] = [await run({ duration: 0.08 }), await run({ duration: 0.08, stopEarly: false })];
  expect(full.cases[1].duration).toBeGreaterThan(1.5 * early.cases[1].duration);
  const [fullShifts, earlyShifts] = [full, early].map(({ cases }) =>
    cases.flatMap(({ receivers }) => receivers.flatMap(({ shift }) => [shift.min!, shift.median!, shift.max!])),
  );
  fullShifts.forEach((shift, i) => expect(Math.abs(earlyShifts[i] - shift)).toBeLessThan(1e-7));
});

test('a realization depends on neither the order of work nor the other cases', () => {
  const indices = [0, 1, 2, 3];
  const [forward, backward] = [planOf({}).plan, planOf({}).plan];
  const samples = indices.map((index) => study.realize(forward, index));
  expect(indices.toReversed().map((index) => study.realize(backward, index))).toEqual(samples.toReversed());
  expect(study.realize(planOf({ heterogeneity: { cov: 0.1, correlationLength: 2 } }).plan, 1).shifts).toEqual(
    samples[2].shifts,
  );
  expect(study.realize(planOf({ seed: 2 }).plan, 2).shifts).not.toEqual(samples[2].shifts);
});

test('the first samples give a preview of every case', () => {
  const { plan, result } = planOf({});
  const preview = study.summarize(
    plan,
    result,
    [0, 1, 2].map((index) => ({ index, sample: study.realize(plan, index) })),
  ).result;
  expect(preview.complete).toBe(false);
  expect(preview.cases.map(({ receivers }) => receivers[0].shift.count)).toEqual([2, 1]);
  expect(preview.cases[1].receivers[0].shift.sd).toBeNull();
});

test('sweeps any numeric setting', async () => {
  const { cases } = await run({ realizations: 1, sweep: [{ setting: 'ground.vp', values: [750, 1500] }] });
  expect(cases.map(({ settings, cov }) => [settings['ground.vp'], cov])).toEqual([
    [750, 0.1],
    [750, 0.4],
    [1500, 0.1],
    [1500, 0.4],
  ]);
  expect(cases[0].receivers[1].travelTime / cases[2].receivers[1].travelTime).toBeCloseTo(2, 3);
});

test('copes with a time step that is unstable and a duration that is too short', async () => {
  const [usual, forced] = [await run({}), await run({ timeStep: 0.01, duration: 0.005 })];
  expect(forced.cases).toEqual(usual.cases);
  expect(codesOf(forced)).toContain('duration-extended');
  expect(codesOf(usual)).not.toContain('duration-extended');
});

test.each([
  [{ sweep: [{ setting: 'ground.vq', values: [1] }] }, /ground\.vq=1/],
  [{ sweep: [{ setting: 'ground.vs', values: [400, 900] }] }, /ground\.vs=900.*Vs must be under/],
  [{ sweep: [{ setting: 'realizations', values: [1] }] }, /cannot be swept/],
  [{ heterogeneity: { cov: 20, correlationLength: 2 } }, /cov/],
  [{ receivers: [{ x: 6, depth: 20 }] }, /outside the ground/],
  [{ source: { ...source, direction: 'transverse' }, wave: 'p' }, /no P-wave/],
  [{ realizations: 900_000 }, /over the limit/],
])('refuses %j', async (changes, message) => {
  await expect(run(changes)).rejects.toThrow(message);
});
