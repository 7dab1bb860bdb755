import fc from 'fast-check';
import { expect, test } from 'vitest';
import { poleOf } from '../../../shared/televiewer/display/stereonet.ts';
import { planeThrough } from '../../../shared/televiewer/fractures/edits.ts';
import { codesOf } from '../../support/log-surveys.ts';
import { analysed } from './analysed.ts';
import { matchFractures, type HoleRecipe, type TrueFracture } from './synthetic-hole.ts';

const at = (depth: number, dip: number, dipDirection: number, more: Partial<TrueFracture> = {}) => ({
  depth,
  dip,
  dipDirection,
  ...more,
});
const breakout = { top: 10.3, bottom: 10.42, opening: 45, recess: 0.01 };

const CASES: Record<string, Partial<HoleRecipe>> = {
  'three that cross at one depth': { fractures: [at(10.5, 60, 20), at(10.5, 55, 200), at(10.51, 35, 110)] },
  'a close parallel set': { fractures: [0, 1, 2, 3, 4, 5].map((i) => at(10.4 + 0.025 * i, 40, 300)) },
  'a steep one under an off-centre tool': { eccentricity: 0.22, fractures: [at(10.5, 83, 140, { width: 0.004 })] },
  'a flat one, and one dipping due north': { fractures: [at(10.3, 0, 0), at(10.7, 50, 0)] },
  'one thinner than a row': { fractures: [at(10.5, 45, 75, { width: 0.0015 })] },
  'a wide one': { fractures: [at(10.5, 35, 75, { width: 0.03 })] },
  'one on half the wall': { fractures: [at(10.5, 55, 220, { arc: [100, 180] })] },
  'a faint one in heavy noise': { amplitudeNoise: 0.15, fractures: [at(10.5, 50, 160, { darkness: 0.5 })] },
  'one through breakouts and nulls': {
    nullShare: 0.1,
    pockets: [
      { ...breakout, azimuth: 80 },
      { ...breakout, azimuth: 260 },
    ],
    fractures: [at(10.36, 50, 30)],
  },
  'one on the edge of a bed': {
    zones: [
      { top: 0, rer: 0.8 },
      { top: 10.5, rer: 0.5 },
    ],
    fractures: [at(10.5, 30, 100)],
  },
  'one in 36 azimuths, 10 mm apart': { columns: 36, step: 0.01, fractures: [at(10.5, 50, 250, { width: 0.01 })] },
  'one in a wide hole of 360 azimuths': { columns: 360, radius: 0.11, fractures: [at(10.5, 50, 250)] },
  'one among the stripes of a wavering gain': { gainNoise: 0.07, length: 2, fractures: [at(10.5, 20, 60)] },
  'none in a short washout': { pockets: [{ top: 10.5, bottom: 10.55, azimuth: 0, opening: 160, recess: 0.01 }] },
  'none in heavy noise': { amplitudeNoise: 0.2, length: 3 },
  'none at the edges of beds, breakouts or a washout': {
    zones: [0.8, 0.45, 0.7].map((rer, i) => ({ top: 9.9 + 0.35 * i, rer })),
    pockets: [
      { ...breakout, azimuth: 80 },
      { ...breakout, azimuth: 260 },
      { top: 10.7, bottom: 10.9, azimuth: 0, opening: 150, recess: 0.02 },
    ],
  },
};

test.each(Object.keys(CASES))('finds %s', (name) => {
  const { result, hole } = analysed(CASES[name]);
  expect(matchFractures(result.fractures, hole.recipe.fractures)).toEqual({ missed: [], spurious: [] });
});

test.each(['amplitude', 'distance'] as const)('finds crossing fractures in the %s image alone', (only) => {
  const { result, hole } = analysed(CASES['three that cross at one depth'], only);
  expect(matchFractures(result.fractures, hole.recipe.fractures)).toEqual({ missed: [], spurious: [] });
});

test('edits remove and add fractures, change the frequency, and say when they match nothing', () => {
  const fractures = [at(10.3, 30, 100), at(10.7, 60, 200)];
  const edits = {
    removedFractures: [at(10.305, 33, 105), at(10.7, 60, 20)],
    addedFractures: [at(10.5, 0, 360), at(10.9, 0, 0), at(50, 10, 10)],
  };
  const { result } = analysed({ fractures }, undefined, edits);
  expect(result.fractures.map(({ depth, origin }) => [depth.toFixed(1), origin])).toEqual([
    ['10.5', 'added'],
    ['10.7', 'found'],
    ['10.9', 'added'],
  ]);
  expect(result.removedFractures).toHaveLength(1);
  expect(result.intervals).toMatchObject([
    { fractureFrequency: expect.closeTo(3), correctedFrequency: expect.closeTo(4, 1) },
  ]);
  expect(result.rows.find(({ depth }) => depth === 10.5)?.rer).toBeNull();
  expect(result.warnings.find(({ code }) => code === 'fracture-edit-unmatched')?.message).toContain('10.70, 50.00 m');
});

test('rows too far apart are not searched', () => {
  expect(codesOf(analysed({ step: 0.1, length: 5 }).result)).toContain('image-too-coarse');
});

test('three picks on a plane’s trace give that plane', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 85 }),
    fc.nat(359),
    fc.nat(359),
    (dip, dipDirection, start) => {
      const picks = [0, 70, 190].map((turn) => {
        const azimuth = start + turn;
        return {
          azimuth,
          depth: 12 + 0.05 * Math.tan((dip * Math.PI) / 180) * Math.cos(((azimuth - dipDirection) * Math.PI) / 180),
        };
      });
      expect(planeThrough(picks, 0.05)).toEqual({ depth: 12, dip, dipDirection });
    },
  );
  fc.assert(property, { seed: 5 });
  expect(
    planeThrough(
      [1, 2, 3].map((depth) => ({ depth, azimuth: 40 })),
      0.05,
    ),
  ).toBeNull();
});

test('a pole plots opposite the dip direction, and on the rim for a vertical plane', () => {
  expect(poleOf({ dip: 90, dipDirection: 90 })).toEqual([expect.closeTo(-1), expect.closeTo(0)]);
  expect(poleOf({ dip: 60, dipDirection: 180 })).toEqual([expect.closeTo(0), expect.closeTo(Math.SQRT1_2)]);
});
