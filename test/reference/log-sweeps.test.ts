// The velocity-log and televiewer checks that are too slow for the product's tests.
import { expect, test } from 'vitest';
import { Random } from '../../shared/core/random.ts';
import { publishedStrength } from '../../shared/science/strength/published-fit.ts';
import { presenter } from '../../shared/studies/televiewer/presenter.ts';
import type { TeleviewerResult } from '../../shared/studies/televiewer/result.ts';
import { predictVp } from '../../shared/studies/velocity-log/equations.ts';
import { porosityOf } from '../../shared/studies/velocity-log/inversion.ts';
import type { VelocityLogResult } from '../../shared/studies/velocity-log/result.ts';
import { DEFAULT_SOIL } from '../../shared/studies/velocity-log/soil.ts';
import { analysed, worstZoneError } from '../shared/studies/televiewer/analysed.ts';
import { CASES } from '../shared/studies/televiewer/hard-fractures.ts';
import { matchFractures, randomRecipe } from '../shared/studies/televiewer/synthetic-hole.ts';
import { EXACT } from '../shared/studies/velocity-log/exact-inputs.ts';
import { runTexts } from '../support/log-surveys.ts';
import { examplePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

test('the band holds the truth about nine times in ten when the inputs err as stated', async () => {
  const random = new Random('coverage');
  const truths = Array.from({ length: 400 }, () => random.uniform(0.4, 0.9));
  const rows = truths.map((voidRatio, depth) => {
    const wrong = (value: number, spread: number) => value * Math.exp(random.normal(0, spread));
    const soil = {
      ...DEFAULT_SOIL,
      grainModulus: wrong(36e9, 0.2),
      fluidModulus: wrong(2.18e9, 0.02),
      vp: 0,
      vs: 200,
      density: null,
    };
    return `${depth},${wrong(predictVp('gassmann', soil, porosityOf(voidRatio)), 0.01).toFixed(1)},200`;
  });
  const log = ['Depth (m),Vp (m/s),Vs (m/s)', ...rows].join('\n');
  const { result } = await runTexts<VelocityLogResult>(
    { 'log.csv': log },
    {
      realizations: 400,
      uncertainty: { ...EXACT, vp: 0.01, grainModulus: 0.2, fluidModulus: 0.02 },
    },
  );
  const held = result.rows.filter(
    ({ band }, i) => truths[i] >= band!.gassmann!.low! && truths[i] <= band!.gassmann!.high!,
  );
  expect(Math.abs(held.length / truths.length - 0.9)).toBeLessThan(0.05);
});

test('the eccentric example gives each zone’s RER, the radius in every row and all five fractures', async () => {
  const { result } = await runSurvey<TeleviewerResult>(examplePath('televiewer-eccentric'));
  const zones = [
    [20, 0.55],
    [21, 0.7],
    [22.2, 0.8],
    [23.2, 0.62],
  ].map(([top, rer]) => ({ top, rer }));
  const fractures = [
    [20.5, 30, 120],
    [21.4, 60, 250],
    [21.9, 45, 10],
    [22.7, 72, 185],
    [23.6, 15, 300],
  ].map(([depth, dip, dipDirection]) => ({ depth, dip, dipDirection }));
  expect(worstZoneError(result.rows, zones)).toBeLessThan(0.03);
  expect(Math.max(...result.rows.map(({ radius }) => Math.abs(radius! - 0.038)))).toBeLessThan(0.0005);
  expect(matchFractures(result.fractures, fractures)).toEqual({ missed: [], spurious: [] });
  const { ucs, low, high } = publishedStrength(result.rows[0].rer!);
  expect(result.rows[0]).toMatchObject({
    ucs: Math.round(ucs),
    ucsLow: Math.round(low),
    ucsHigh: Math.round(high),
    outsideCalibration: false,
  });
  expect(presenter.logs!(result)[0].curves.map(({ mnemonic }) => mnemonic)).toEqual([
    'RADIUS',
    'RER',
    'UCS',
    'FFREQ',
    'RQD',
  ]);
});

test.each(Object.keys(CASES))('finds %s', (name) => {
  const { result, hole } = analysed(CASES[name]);
  expect(matchFractures(result.fractures, hole.recipe.fractures)).toEqual({ missed: [], spurious: [] });
});

test('radius, RER and fractures hold over holes of every sort', () => {
  const tally = { fractures: 0, missed: 0, spurious: 0 };
  for (let seed = 1000; seed < 1012; seed++) {
    const { hole, result } = analysed(randomRecipe(seed));
    const { zones, radius, fractures } = hole.recipe;
    expect(worstZoneError(result.rows, zones), `seed ${seed}`).toBeLessThan(0.03);
    const wrong = result.rows.filter((row) => !(Math.abs(row.radius! - radius) < 0.0005));
    expect(wrong.length / result.rows.length, `seed ${seed}`).toBeLessThan(0.05);
    const { missed, spurious } = matchFractures(result.fractures, fractures);
    tally.fractures += fractures.length;
    tally.missed += missed.length;
    tally.spurious += spurious.length;
  }
  expect(tally.fractures).toBeGreaterThan(25);
  expect(Math.max(tally.missed, tally.spurious)).toBeLessThanOrEqual(0.06 * tally.fractures);
});
