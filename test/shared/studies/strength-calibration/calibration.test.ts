import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { Units } from '../../../../shared/presentation/units.ts';
import { reflectionCoefficient } from '../../../../shared/science/strength/acoustics.ts';
import { fitStrength, predictStrength } from '../../../../shared/science/strength/fit.ts';
import { KGF_PER_CM2, PUBLISHED_BIAS, publishedStrength } from '../../../../shared/science/strength/published-fit.ts';
import type { CalibrationResult } from '../../../../shared/studies/strength-calibration/result.ts';
import { select, toggled } from '../../../../shared/study-kit/strength/selection.ts';
import { coefficients } from '../../../../shared/study-kit/strength/wording.ts';
import { codesOf, runTexts } from '../../../support/log-surveys.ts';
import { examplePath } from '../../../support/paths.ts';
import { runSurvey } from '../../../support/run-survey.ts';

const paper = async (fields = {}) =>
  (await runSurvey<CalibrationResult>(examplePath('strength-calibration', 'cores.csv'), fields)).result;
const own = async (text: string, fields = {}) =>
  (await runTexts<CalibrationResult>({ 'cores.csv': text }, fields)).result;

describe('the 2004 paper’s cores, with no survey file', () => {
  test('give its fit', async () => {
    const { fit } = await paper();
    expect([fit.slope, fit.interceptKgf, fit.rSquared].map((value) => value.toFixed(3))).toEqual([
      '7.097',
      '2.174',
      '0.780',
    ]);
    expect(fit.count).toBe(26);
  });

  test('show the bias that the warnings state', async () => {
    const result = await paper();
    expect(result.published.check).toEqual({
      ...PUBLISHED_BIAS,
      medianRatio: expect.closeTo(PUBLISHED_BIAS.medianRatio, 1),
    });
    expect(codesOf(result)).toEqual(['calibration-biased']);
  });

  test('are fitted by rock type where there are three, and against every property', async () => {
    const { rockTypes, predictors, cores } = await paper();
    expect(rockTypes.filter(({ fit }) => !fit).map(({ rockType }) => rockType)).toEqual(['gneiss']);
    expect(rockTypes.find(({ rockType }) => rockType === 'mortar')?.fit?.count).toBe(8);
    expect(Object.values(predictors).map((fit) => fit?.count)).toEqual([26, 26, 26, 26, 26]);
    // Table 3 of the paper lists 0.52 for the first specimen.
    expect(cores[0].reflectionCoefficient).toBeCloseTo(0.52, 2);
  });

  test('can be left out and brought in by row', async () => {
    const { fit, cores } = await paper({ leaveOut: [1, 2], include: [16] });
    expect([fit.count, fit.range[0], cores[0].use, cores[15].use]).toEqual([25, 0.504, 'excluded', 'fit']);
    await expect(paper({ leaveOut: [99] })).rejects.toThrow(/no core in row 99/);
  });

  test('return to how the table lists them when toggled twice', async () => {
    const { cores } = await paper();
    for (const i of [0, 15, 40]) {
      const once = toggled({}, cores[i]);
      const changed = select(cores, once)[i];
      expect(changed.use === 'fit').toBe(cores[i].use !== 'fit');
      expect(toggled(once, changed)).toEqual({ leaveOut: [], include: [] });
    }
  });
});

test('an exact exponential in Vp is recovered, in the reader’s units too', async () => {
  const rows = [3000, 3500, 4200, 5100].map((vp) => `${vp / 1000},${Math.exp(0.001 * vp + 0.5).toFixed(6)}`);
  const result = await own(['Vp (km/s),UCS (MPa)', ...rows].join('\n'));
  expect(result.predictor).toBe('vp');
  expect(coefficients(result.fit, 'vp', new Units(), 'strength')).toEqual([
    expect.closeTo(0.001, 9),
    expect.closeTo(0.5, 6),
  ]);
  expect(coefficients(result.fit, 'vp', new Units('us'), 'strength')[0]).toBeCloseTo(0.0003048, 9);
  expect(codesOf(result)).toEqual(['few-cores']);
});

test.each([4, 30])('the band from %i cores holds nine in ten new ones', (count) => {
  const random = new Random('band', count);
  const core = (x = random.uniform(0.4, 0.9)) => ({ x, ucs: Math.exp(random.normal(7 * x + 13, 0.4)) });
  const held = Array.from({ length: 3000 }, () => {
    const next = core();
    const { low, high } = predictStrength(fitStrength(Array.from({ length: count }, () => core()))!, next.x);
    return next.ucs >= low && next.ucs <= high;
  });
  expect(Math.abs(held.filter(Boolean).length / held.length - 0.9)).toBeLessThan(0.02);
});

test('the published bounds are the paper’s lines, and never cross', () => {
  const { low, ucs, high } = publishedStrength(0.6);
  expect([low, ucs, high].map((value) => Math.log(value / KGF_PER_CM2))).toEqual(
    [5.917, 6.4318, 6.8986].map((ln) => expect.closeTo(ln, 6)),
  );
  for (let rer = 0; rer <= 1; rer += 0.01) {
    const strength = publishedStrength(rer);
    expect(strength.low <= strength.ucs && strength.ucs <= strength.high).toBe(true);
  }
  expect(reflectionCoefficient(4.5e6)).toBe(0.5);
});

test.each([
  ['RER,UCS (MPa)\n0.5,30\n0.6,60', /at least 3 cores/],
  ['RER,UCS (MPa)\n0.5,30\n0.5,60\n0.5,70', /differ in/],
  ['RER,UCS (MPa),use\n0.5,30,fit\n0.6,60,maybe\n0.7,90,fit', /line 3.*"maybe"/],
  ['RER,UCS\n0.5,130\n0.6,260\n0.7,490', /No unit is stated/],
])('refuses %j', async (text, message) => {
  await expect(own(text)).rejects.toThrow(message);
});

test('warns of a fit that falls, and of cores that it could not use', async () => {
  const result = await own('RER,UCS (MPa)\n0.5,90\n0.6,60\n0.7,30\n0.8,\n,50');
  expect(codesOf(result)).toEqual(['cores-without-strength', 'few-cores', 'falling-fit', 'cores-without-predictor']);
});

test.each(['65,80', '0.65,9999'])('a core with the impossible values %s stays out of the fit', async (slip) => {
  const cores = [0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.72, 0.75, 0.78, 0.8, 0.82].map(
    (rer) => `${rer},${Math.exp(6 * rer).toFixed(4)}`,
  );
  const result = await own(['RER,UCS (MPa)', ...cores, slip].join('\n'));
  expect(result.fit.slope).toBeCloseTo(6, 3);
  expect(result.warnings.find(({ code }) => code === 'impossible-values')?.message).toContain('line 13');
});
