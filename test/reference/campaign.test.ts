import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Random } from '../../shared/core/random.ts';
import { extent, mean, median } from '../../shared/core/statistics.ts';
import type { CampaignResult, ReadingsPart } from '../../shared/studies/campaign/result.ts';
import { Estimator } from '../../shared/studies/heterogeneity-estimate/inference.ts';
import { intervalOf } from '../../shared/studies/heterogeneity-estimate/posterior.ts';
import { covAt, lengthAt } from '../../shared/studies/heterogeneity-estimate/search-space.ts';
import { study as estimate } from '../../shared/studies/heterogeneity-estimate/study.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

type Percentiles = Record<'p16' | 'median' | 'p84', number>;

const folder = referencePath('cases', 'campaign-reference');
const readJson = (...names: string[]) => JSON.parse(readFileSync(referencePath('cases', ...names), 'utf8'));
const halfRange = ({ p16, p84 }: Percentiles) => (p84 - p16) / 2;

test('medians and spreads agree with an independent solver within three standard errors plus 15%', async () => {
  const truth: { cov: number; correlationLength: number; receivers: { shift: Percentiles }[] }[] = readJson(
    'campaign-reference.truth.json',
  ).cases;
  const { cases } = (await runSurvey<CampaignResult>(folder)).result;
  expect(cases).toMatchObject(truth.map(({ cov, correlationLength }) => ({ cov, correlationLength })));
  const used = cases.flatMap((result, i) =>
    result.receivers.map(({ shift }, j) => {
      const [ours, theirs] = [shift as Percentiles, truth[i].receivers[j].shift];
      expect(shift.count).toBe(100);
      // For normal values the median's standard error is 1.253·σ/√n, and the half range's 0.96·σ/√n. Theirs has n = 1,000.
      const error = halfRange(theirs) * Math.sqrt(1 / 100 + 1 / 1000);
      return {
        median: Math.abs(ours.median - theirs.median) / (3 * 1.253 * error + 0.15 * Math.abs(theirs.median)),
        spread: Math.abs(halfRange(ours) - halfRange(theirs)) / (3 * 0.96 * error + 0.15 * halfRange(theirs)),
      };
    }),
  );
  const [worstMedian, worstSpread] = [
    Math.max(...used.map((each) => each.median)),
    Math.max(...used.map((each) => each.spread)),
  ];
  console.log(
    `Share of the tolerance used at worst: medians ${worstMedian.toFixed(2)}, spreads ${worstSpread.toFixed(2)}`,
  );
  expect(Math.max(worstMedian, worstSpread)).toBeLessThan(1);
});

test('stopping early changes no shift by more than 0.1 µs', async () => {
  const shiftsWith = async (stopEarly: boolean) => {
    const { parts } = await runSurvey(folder, { realizations: 4, stopEarly });
    return (parts.readings as ReadingsPart).flatMap(({ shifts }) => [...shifts]);
  };
  const [early, full] = [await shiftsWith(true), await shiftsWith(false)];
  const worst = extent(early.map((shift, i) => Math.abs(shift - full[i])))[1];
  console.log(`Greatest change over ${early.length} shifts: ${worst} s`);
  expect(worst).toBeLessThanOrEqual(1e-7);
});

test('on 50 sites the 90% intervals hold the true COV 80% of the time, at under half the range', async () => {
  const { ground, source, receivers: onAxis } = readJson('campaign-reference', 'survey.json');
  const receivers: { x: number; depth: number }[] = [0.5, 0.3, 0.7].flatMap((x) =>
    onAxis.map((receiver: object) => ({ ...receiver, x })),
  );
  const table = [
    'x (m),depth (m),shift (s),amplitude ratio',
    ...receivers.map(({ x, depth }) => `${x},${depth},0,1`),
  ].join('\n');
  const heterogeneity = { cov: [0.05, 0.5], correlationLength: [0.02, 0.3] };
  const survey = estimate.schema.parse({
    kind: 'heterogeneity-estimate',
    measurements: 'sites.csv',
    ground,
    source,
    heterogeneity,
  });
  const { plan, realizations } = await estimate.plan(
    survey,
    filesInMemory([{ name: 'sites.csv', bytes: new TextEncoder().encode(table) }]),
  );
  const estimator = new Estimator(
    plan,
    Array.from({ length: realizations }, (_, index) => ({ index, sample: estimate.realize(plan, index) })),
  );

  // Each site is a campaign's ground, with its own seed, measured with the survey's default errors.
  const sites = [];
  for (let site = 0; site < 50; site++) {
    const random = new Random('site', site);
    const truth = random.uniform();
    const field = { cov: covAt(plan.space, truth), correlationLength: lengthAt(plan.space, random.uniform()) };
    const { result } = await runSurvey<CampaignResult>(folder, {
      receivers,
      heterogeneity: field,
      realizations: 1,
      seed: 100 + site,
      timeStep: undefined,
    });
    const [slowness, strength] = [random.normal(0, plan.errors.velocity), random.normal(0, plan.errors.sourceStrength)];
    const rows = result.cases[0].receivers.map(({ shift, amplitudeRatio, travelTime }, i) => ({
      ...plan.rows[i],
      shift: random.normal(shift.mean! + slowness * travelTime, plan.errors.shift),
      amplitudeRatio: amplitudeRatio.mean! * Math.exp(random.normal(strength, plan.errors.amplitude)),
    }));
    sites.push({ truth, rows });
  }
  for (const count of [5, 15]) {
    const intervals = sites.map(({ truth, rows }) => ({
      truth,
      ...intervalOf(estimator.infer(rows.slice(0, count)).posterior.cov),
    }));
    const coverage = mean(intervals.map(({ truth, low, high }) => Number(low <= truth && truth <= high)));
    const widths = intervals.map(({ low, high }) => high - low);
    const figures = [coverage, mean(widths), median(widths), Math.max(...widths)].map((value) => value.toFixed(2));
    console.log(
      `${count} receivers: coverage, and the mean, median and greatest width over the range: ${figures.join(', ')}`,
    );
    expect.soft(coverage).toBeGreaterThanOrEqual(0.8);
    expect.soft(mean(widths)).toBeLessThan(0.5);
  }
});
