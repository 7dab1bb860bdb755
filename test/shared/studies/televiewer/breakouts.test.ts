import { describe, expect, test } from 'vitest';
import { Units } from '../../../../shared/presentation/units.ts';
import { patchAround } from '../../../../shared/studies/televiewer/breakouts/edits.ts';
import { meanAxis, stressFrom } from '../../../../shared/studies/televiewer/breakouts/stress.ts';
import { VERTICAL } from '../../../../shared/studies/televiewer/orientation.ts';
import { headline } from '../../../../shared/studies/televiewer/presentation/headline.ts';
import type { TeleviewerResult } from '../../../../shared/studies/televiewer/result.ts';
import { codesOf, runTexts } from '../../../support/log-surveys.ts';
import { analysed } from './analysed.ts';
import { BEAMS } from './stressed-hole.ts';
import { imageCsv, syntheticHole } from './synthetic-hole.ts';

const pair = (azimuth: number, opening: number) =>
  [azimuth, azimuth + 180].map((side) => ({
    top: 10.1,
    bottom: 10.4,
    azimuth: side,
    opening,
    recess: 0.005,
    darkness: 0.7,
  }));
const near = (value: number, within: number) => expect.toSatisfy((found: number) => Math.abs(found - value) <= within);
const STRESSED = { length: 0.5, pockets: pair(5, 40) };
const QUICK = { findFractures: false };

describe('breakouts', () => {
  test.each([undefined, 'amplitude', 'distance'] as const)('each wall is measured (images: %s)', (only) => {
    const { result } = analysed(STRESSED, only, QUICK);
    expect(result.breakouts).toMatchObject(
      [5, 185].map((azimuth) => ({
        top: near(10.1, 0.025),
        bottom: near(10.4, 0.025),
        azimuth: near(azimuth, only === 'amplitude' ? 8 : 3),
        width: near(40, 7),
      })),
    );
    expect(result.stress).toMatchObject({ maxHorizontalAzimuth: near(95, 3), quality: 'D', zoneCount: 1 });
  });

  test('thin cracks on opposite walls are induced fractures, along the greatest stress', () => {
    const { result } = analysed({ length: 0.5, columns: 144, pockets: pair(60, 5) }, undefined, QUICK);
    expect([result.breakouts!.length, result.inducedFractures!.length]).toEqual([0, 2]);
    expect(result.stress).toMatchObject({ source: 'induced-fractures', maxHorizontalAzimuth: near(60, 3) });
  });

  test('an off-centre tool gives none, whatever its beam', () => {
    for (const beam of BEAMS) {
      for (const share of [0.1, 0.2, 0.3, 0.45]) {
        const { result } = analysed({ length: 0.25, beam, toolAt: () => [0.038 * share, 0] }, 'amplitude', QUICK);
        expect([result.breakouts, result.inducedFractures, result.stress]).toEqual([[], [], null]);
      }
    }
  });

  test.each([
    ['a key seat', { pockets: pair(70, 40).slice(1) }],
    ['a steep bed', { fractures: [{ depth: 10.4, dip: 80, dipDirection: 20, width: 0.02 }] }],
    [
      'a key seat that faces the limb of a steep fracture',
      {
        pockets: [{ top: 10, bottom: 10.8, azimuth: 290, opening: 22, recess: 0.006 }],
        fractures: [{ depth: 10.4, dip: 83, dipDirection: 20, width: 0.01 }],
      },
    ],
    [
      'a washout over most of the wall',
      { pockets: [{ top: 10.2, bottom: 10.5, azimuth: 92, opening: 268, recess: 0.006 }] },
    ],
    ['an oval hole', { ovality: 0.06 }],
  ])('%s gives none', (_, recipe) => {
    const { result } = analysed({ length: 0.8, ...recipe }, undefined, QUICK);
    expect([result.breakouts, result.inducedFractures]).toEqual([[], []]);
  });

  test('they are struck out and added', () => {
    const walls = (azimuth: number) =>
      pair(azimuth, 30).map(({ top, bottom, azimuth }) => ({ top, bottom, azimuth, width: 30 }));
    const { result } = analysed(STRESSED, undefined, {
      ...QUICK,
      removedBreakouts: [...walls(5), walls(90)[0]],
      addedBreakouts: walls(50),
    });
    expect([result.removedBreakouts!.length, result.stress!.maxHorizontalAzimuth]).toEqual([2, 140]);
    expect(codesOf(result)).toContain('breakout-edit-unmatched');
    expect(
      patchAround([
        { depth: 2, azimuth: 350 },
        { depth: 1, azimuth: 30 },
      ]),
    ).toEqual({ top: 1, bottom: 2, azimuth: 10, width: 40 });
  });
});

describe('the stress direction', () => {
  const texts = { 'amp.csv': imageCsv(syntheticHole(STRESSED).amplitude) };
  const run = async (fields = {}) => (await runTexts<TeleviewerResult>(texts, fields)).result;

  test('is from true north, and is withheld in an inclined hole', async () => {
    const turned = await run({ orientation: 'high-side', holeInclination: 4, holeAzimuth: 30, declination: 10 });
    expect(turned.stress!.maxHorizontalAzimuth).toEqual(near(135, 3));
    const inclined = await run({ holeInclination: 35, holeAzimuth: 30 });
    expect([inclined.stress, inclined.breakouts!.length]).toEqual([null, 2]);
    expect(codesOf(inclined)).toContain('hole-too-inclined');
  });

  test('leads a headline that says what would give the rest', async () => {
    const facts = headline(await run(), new Units(), 'strength');
    expect(facts[1].label).toBe('Greatest horizontal stress');
    expect(facts.at(-1)!.detail).toBe('Give the tool’s full scale and a travel-time image');
    expect(facts.map(({ value }) => value)).not.toContain('None');
  });

  test('is a mean of axes, weighted by length', () => {
    const { axis, scatter } = meanAxis([
      { top: 0, bottom: 1, azimuth: 350 },
      { top: 2, bottom: 3, azimuth: 200 },
    ]);
    // The doubled angles lie 30° either side of their mean, so R = cos 30°.
    expect([axis, scatter]).toEqual([expect.closeTo(5, 6), expect.closeTo(15.366, 2)]);
    expect(
      meanAxis([
        { top: 0, bottom: 9, azimuth: 10 },
        { top: 9, bottom: 10, azimuth: 100 },
      ]).axis,
    ).toBeCloseTo(10, 6);
  });

  test.each([
    [10, 10, 5, 'A'],
    [10, 10, 15, 'B'],
    [9, 20, 5, 'B'],
    [4, 5, 20, 'C'],
    [3, 50, 0, 'D'],
    [10, 10, 43, undefined],
  ])('%i zones of %i m, %i° either way, rank %s', (count, length, swing, quality) => {
    const walls = Array.from({ length: count }, (_, i) => ({
      top: 100 * i,
      bottom: 100 * i + length,
      azimuth: 90 + swing * (-1) ** i,
    }));
    expect(stressFrom(walls, [], VERTICAL)?.quality).toBe(quality);
  });
});
