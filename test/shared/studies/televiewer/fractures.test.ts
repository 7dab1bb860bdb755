import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planeThrough } from '../../../../shared/studies/televiewer/fractures/edits.ts';
import { poleOf } from '../../../../shared/studies/televiewer/presentation/stereonet.ts';
import { codesOf } from '../../../support/log-surveys.ts';
import { analysed } from './analysed.ts';
import { at, CASES } from './hard-fractures.ts';
import { matchFractures } from './synthetic-hole.ts';

// test/reference/log-sweeps.test.ts runs every case.
test.each(['three that cross at one depth', 'a flat one, and one dipping due north', 'none in a short washout'])(
  'finds %s',
  (name) => {
    const { result, hole } = analysed(CASES[name]);
    expect(matchFractures(result.fractures, hole.recipe.fractures)).toEqual({ missed: [], spurious: [] });
  },
);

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

test('lost samples inside a fracture do not split it in two', () => {
  const fractures = [at(10.5, 40, 100, { width: 0.014 })];
  const { result } = analysed({ fractures, step: 0.002, nullShare: 0.4 });
  expect(matchFractures(result.fractures, fractures)).toEqual({ missed: [], spurious: [] });
});

test('a fracture that the end of the log cuts keeps its dip', () => {
  const fractures = [at(10.004, 17, 260, { width: 0.016 })];
  const { result } = analysed({ fractures, step: 0.002, eccentricity: 0 });
  expect(matchFractures(result.fractures, fractures)).toEqual({ missed: [], spurious: [] });
});

test('a thin weak bed keeps its RER and is no fracture, but an open band as wide is one', () => {
  const zones = [0, 10.3, 10.38].map((top, i) => ({ top, rer: i === 1 ? 0.45 : 0.8 }));
  const { result } = analysed({ zones, fractures: [at(10.7, 20, 50, { width: 0.05 })] });
  expect(result.fractures.map(({ depth }) => depth.toFixed(1))).toEqual(['10.7']);
  expect(result.rows.find(({ depth }) => depth === 10.34)?.rer).toBeCloseTo(0.45, 1);
});

test('the middle of a bed 0.13 m thick is no fracture, even in the amplitude alone', () => {
  const zones = [0, 10.3, 10.43].map((top, i) => ({ top, rer: i === 1 ? 0.5 : 0.8 }));
  const { result } = analysed({ zones }, 'amplitude');
  expect(result.fractures).toEqual([]);
  expect(result.rows.filter(({ rer }) => rer === null)).toEqual([]);
});
