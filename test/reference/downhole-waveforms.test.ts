import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { median } from '../../shared/core/statistics.ts';
import { study } from '../../shared/studies/downhole/study.ts';
import { usualPrecision } from '../../shared/studies/downhole/waveform/fit/scatter.ts';
import { chainShearSigns, mendSigns } from '../../shared/studies/downhole/waveform/fit/signs.ts';
import { settle, visitResiduals } from '../../shared/studies/downhole/waveform/fit/sources.ts';
import { GAIN, TERM_COUNTS } from '../../shared/studies/downhole/waveform/fit/state.ts';
import { firstWeights } from '../../shared/studies/downhole/waveform/fit/weights.ts';
import type { Ground } from '../../shared/studies/downhole/waveform/response/ground.ts';
import { LayeredResponse } from '../../shared/studies/downhole/waveform/response/response.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';
import { fieldLikeNames, scoreFieldLike } from '../support/field-like.ts';
import { referencePath } from '../support/paths.ts';
import { filesAt } from '../support/run-survey.ts';
import { summarizeScores } from '../support/waveform-scores.ts';

const jsonAt = (...path: string[]) => JSON.parse(readFileSync(referencePath('cases', ...path), 'utf8'));

test.each([
  ['downhole-three-layer', [0.02]],
  ['downhole-alluvium', [0.02, 0.06, 0.12]],
])('the true ground of %s gives its records, with only the source and gains free', async (name, limits) => {
  const survey = study.schema.parse(jsonAt(name, 'survey.json'));
  const { gather } = (await study.plan(survey, filesInMemory(filesAt(referencePath('cases', name))))).plan.waveform!;
  const ground: Ground = jsonAt(`${name}.truth.json`).layers;
  const state = {
    ground,
    response: new LayeredResponse({ ...gather, reference: 100 }, { slowest: 150, fastest: 2200 }).of(ground),
    sources: [0, 0, 0].map(() => new Float64Array(2 * gather.frequencies.length)),
    terms: gather.blows.map(({ wave }) => new Float64Array(TERM_COUNTS[wave])),
    signs: gather.blows.map(({ traces }) => traces.map(() => 1)),
  };
  const precision = usualPrecision();
  for (const matrix of [precision.s, precision.p])
    matrix.forEach((value, i) => (matrix[i] = value * (i === GAIN ? 1 : 1e9)));
  const evidence = { gather, active: gather.blows.map((_, b) => b), weights: firstWeights(gather), precision };
  chainShearSigns(state, evidence);
  for (let pass = 0; pass < 3; pass++) {
    settle(state, evidence, 4);
    mendSigns(state, evidence);
  }
  const misfits = limits.map((): number[] => []);
  visitResiduals(state, evidence, (b, t, residual) => {
    const { component, spectrum } = gather.blows[b].traces[t];
    misfits[component].push(Math.hypot(...residual) / Math.hypot(...spectrum));
  });
  console.log(name, misfits.map(median));
  misfits.forEach((values, component) => expect(median(values)).toBeLessThan(limits[component]));
});

test('the field-like surveys, of which the fit was tuned on half', { timeout: 1_800_000 }, async () => {
  const scores = [];
  for (const [half, names] of Object.entries(fieldLikeNames())) {
    for (const name of names) scores.push(await scoreFieldLike(name));
    if (half === 'heldOut') console.log(half, summarizeScores(scores.slice(-names.length)));
  }
  const summary = summarizeScores(scores);
  console.log('all', summary);
  expect(scores).toHaveLength(24);
  expect(summary.vsWithin5).toBeGreaterThanOrEqual(0.9);
  expect(summary.vs30Within1).toBeGreaterThanOrEqual(21 / 24);
  expect(summary.worstVs30).toBeLessThanOrEqual(0.025);
  expect(summary.vsHolds).toBeGreaterThanOrEqual(0.85);
  expect(summary.vsHolds).toBeLessThanOrEqual(0.98);
  expect(summary.vpWithin10).toBeGreaterThanOrEqual(0.75);
  expect(summary.vpHolds).toBeGreaterThanOrEqual(0.85);
  expect(summary.vpWild).toBeLessThanOrEqual(0.02);
  expect(summary.dampingWithinFifth).toBeGreaterThanOrEqual(20 / 24);
  expect(summary.delayWarnings).toBeLessThanOrEqual(2 / 24);
});
