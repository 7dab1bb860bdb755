import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { median } from '../../shared/core/statistics.ts';
import { degreesBetween } from '../../shared/studies/televiewer/image.ts';
import type { Breakout, TeleviewerResult } from '../../shared/studies/televiewer/result.ts';
import type { VelocityLogResult } from '../../shared/studies/velocity-log/result.ts';
import { analysed, worstZoneError } from '../shared/studies/televiewer/analysed.ts';
import { matchFractures, randomRecipe } from '../shared/studies/televiewer/synthetic-hole.ts';
import { codesOf } from '../support/log-surveys.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

const truthOf = (name: string) => JSON.parse(readFileSync(referencePath('cases', `${name}.truth.json`), 'utf8'));
const field = (name: string) => referencePath('field', 'televiewer', name);
/** Centre depth, azimuth, tilt, opening, length and type. */
const realPicks = () =>
  readFileSync(field('abi40_breakout_picks.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

describe('velocity logs', () => {
  test('the silt case gives the paper’s void ratios', async () => {
    const { result } = await runSurvey<VelocityLogResult>(referencePath('cases', 'velocity-log-silt'));
    for (const [method, expected] of Object.entries<number>(truthOf('velocity-log-silt'))) {
      expect(Math.abs(result.rows[0].voidRatio[method as 'wood']! - expected)).toBeLessThan(0.002);
    }
    expect(codesOf(result)).toContain('density-contradiction');
  });

  test.each(['welly_P-135_out.LAS', 'welly_example_1.las', 'wellcad_Well1.las'])('%s alone is rock', async (name) => {
    const { result } = await runSurvey<VelocityLogResult>(referencePath('field', 'las', 'sonic', name));
    expect(result.summary.vp).toBeGreaterThan(3000);
    expect(
      result.rows.every(
        ({ voidRatio, reason }) => Object.values(voidRatio).every((e) => e === null) && reason.gassmann,
      ),
    ).toBe(true);
    expect(codesOf(result)).toContain('rock');
  });

  test('the real DT and DTS log gives velocities and moduli', async () => {
    const { result } = await runSurvey<VelocityLogResult>(
      referencePath('field', 'las', 'sonic', 'welly_P-135_out.LAS'),
    );
    // At 380.3904 m the file has DT 66.614372 and DTS 119.289543 µs/ft, and RHOB 2.502248 g/cm³.
    const row = result.rows.find(({ depth }) => Math.abs(depth - 380.3904) < 1e-6)!;
    expect([row.vp, row.vs, row.shearModulus! / 1e9]).toEqual(
      [4575.59, 2555.13, 16.336].map((value) => expect.closeTo(value, 2)),
    );
    expect(result.rows.filter(({ youngModulus }) => youngModulus).length).toBeGreaterThan(4300);
  });
});

describe('televiewer images', () => {
  test('the eccentric case meets its truth', async () => {
    const { result } = await runSurvey<TeleviewerResult>(referencePath('cases', 'televiewer-eccentric'));
    const truth = truthOf('televiewer-eccentric');
    const radiusError = Math.max(...result.rows.map(({ radius }) => Math.abs(radius! - truth.radius)));
    console.log('worst zone', worstZoneError(result.rows, truth.zones), 'worst radius', radiusError);
    expect(worstZoneError(result.rows, truth.zones)).toBeLessThan(0.03);
    expect(radiusError).toBeLessThan(0.0005);
    expect(matchFractures(result.fractures, truth.fractures)).toEqual({ missed: [], spurious: [] });
  });

  test('the real amplitude image opens alone, and its breakouts are not fractures', async () => {
    const { result } = await runSurvey<TeleviewerResult>(field('abi40_amplitude.csv'));
    expect(codesOf(result)).toEqual(
      expect.arrayContaining(['image-role-assumed', 'full-scale-missing', 'rer-fallback', 'hole-diameter-assumed']),
    );
    expect([result.rows.length, result.summary.ucs, result.fractures]).toEqual([451, null, []]);
  });

  test('its picked breakouts are found, and give the stress direction', async () => {
    const { result } = await runSurvey<TeleviewerResult>(field('abi40_amplitude.csv'));
    const matches = ({ top, bottom, azimuth }: Breakout, [centre, picked]: number[]) =>
      top <= centre && centre <= bottom && degreesBetween(azimuth, picked) <= 20;
    const picks = realPicks().filter((pick) => pick[5] === 1);
    const found = picks.filter((pick) => result.breakouts!.some((each) => matches(each, pick)));
    const extra = result.breakouts!.filter((each) => !picks.some((pick) => matches(each, pick)));
    console.log('picks found', found.length, 'others', extra.length, result.stress);
    expect([picks.length, found.length, extra.length]).toEqual([10, 10, 0]);
    expect(Math.abs(result.stress!.maxHorizontalAzimuth - 12)).toBeLessThan(3);
  });

  test('its breakouts do not lower RER', async () => {
    const { result } = await runSurvey<TeleviewerResult>(field('abi40_amplitude.csv'), { fullScale: 20_000 });
    const picks = realPicks();
    const isPicked = (depth: number) => picks.some(([centre, , , , length]) => Math.abs(depth - centre) <= length / 2);
    const [picked, others] = [true, false].map((wanted) =>
      result.rows.filter(({ depth }) => isPicked(depth) === wanted),
    );
    const ratio = median(picked.flatMap(({ rer }) => rer ?? [])) / median(others.flatMap(({ rer }) => rer ?? []));
    console.log('RER at breakouts over RER elsewhere', ratio);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.15);
    expect(picked.filter(({ rer }) => rer === null).length).toBeLessThan(0.05 * picked.length);
  });

  test('the real travel-time image opens alone, with its one plain fracture', async () => {
    const { result } = await runSurvey<TeleviewerResult>(field('well1_traveltime.csv'));
    expect(codesOf(result)).toEqual(
      expect.arrayContaining([
        'image-role-assumed',
        'tool-constants-missing',
        'travel-time-unit-assumed',
        'amplitude-missing',
      ]),
    );
    expect(result.summary.radius).toBeCloseTo(0.087, 3);
    // Model-labelled from the image: the crest of a steep trace near 1.25 m, facing south.
    expect(result.fractures.some(({ depth, dip }) => Math.abs(depth - 1.43) < 0.05 && dip > 55)).toBe(true);
  });

  test.each(['both', 'amplitude', 'distance'] as const)('100 random holes (images: %s)', (images) => {
    const only = images === 'both' ? undefined : images;
    const tally = { fractures: 0, missed: 0, spurious: 0, worstZone: 0, holesOff: 0, rows: 0, wrongRadii: 0 };
    for (let seed = 2000; seed < 2100; seed++) {
      const { hole, result } = analysed(randomRecipe(seed), only);
      const { missed, spurious } = matchFractures(result.fractures, hole.recipe.fractures);
      tally.fractures += hole.recipe.fractures.length;
      tally.missed += missed.length;
      tally.spurious += spurious.length;
      const zoneError = only === 'distance' ? 0 : worstZoneError(result.rows, hole.recipe.zones);
      tally.worstZone = Math.max(tally.worstZone, zoneError);
      tally.holesOff += Number(!(zoneError < 0.03));
      tally.rows += result.rows.length;
      tally.wrongRadii += result.rows.filter(({ radius }) => !(Math.abs(radius! - hole.recipe.radius) < 0.0005)).length;
    }
    console.log(images, tally);
    expect(Math.max(tally.missed, tally.spurious)).toBeLessThan(0.04 * tally.fractures);
    // Amplitude alone reads low where breakouts take both of the walls that face the tool squarely.
    expect(tally.holesOff).toBeLessThanOrEqual(only ? 3 : 0);
    if (only !== 'amplitude') expect(tally.wrongRadii).toBeLessThan(0.01 * tally.rows);
  });
});
