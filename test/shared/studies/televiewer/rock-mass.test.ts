import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { rqdFinder } from '../../../../shared/studies/televiewer/fractures/rqd.ts';
import { findSets } from '../../../../shared/studies/televiewer/fractures/sets.ts';
import { DEGREE } from '../../../../shared/studies/televiewer/image.ts';
import { loggedLengthFinder } from '../../../../shared/studies/televiewer/intervals.ts';
import {
  attitudeOf,
  combine,
  inner,
  normalOf,
  VERTICAL,
  type Attitude,
} from '../../../../shared/studies/televiewer/orientation.ts';
import type { Fracture } from '../../../../shared/studies/televiewer/result.ts';
import { analysed } from './analysed.ts';

const fracture = (depth: number, attitude: Attitude): Fracture => ({
  depth,
  ...attitude,
  origin: 'found',
  radius: 0.04,
  coverage: 1,
  width: 0,
});
const setsOf = (fractures: Fracture[]) =>
  findSets(
    fractures.sort((a, b) => a.depth - b.depth),
    VERTICAL,
    (depth) => depth,
  ).sets;

/** As a vertical hole meets planes that lie at random. */
const scattered = (random: Random, count: number) =>
  Array.from({ length: count }, () =>
    fracture(random.uniform(0, 50), {
      dip: Math.acos(Math.sqrt(random.uniform())) / DEGREE,
      dipDirection: random.uniform(0, 360),
    }),
  );

describe('fracture sets', () => {
  test('come back with their orientation and true spacing, even across the edge of the net', () => {
    const random = new Random('sets');
    const truth = [
      { dip: 20, dipDirection: 350, count: 60 },
      { dip: 60, dipDirection: 120, count: 35 },
      { dip: 88, dipDirection: 220, count: 15 },
    ];
    const members = truth.flatMap((set) =>
      Array.from({ length: set.count }, (_, i) =>
        fracture(
          0.8 * i,
          attitudeOf(combine(1, normalOf(set), 0.09, [random.normal(), random.normal(), random.normal()])),
        ),
      ),
    );
    const sets = setsOf(members);
    expect(sets.map(({ count }) => count)).toEqual([60, 35, 15]);
    sets.forEach((set, i) =>
      expect(Math.abs(inner(normalOf(set), normalOf(truth[i])))).toBeGreaterThan(Math.cos(4 * DEGREE)),
    );
    expect(sets[1].spacing).toBeCloseTo(0.8 * Math.cos(60 * DEGREE), 1);
    // A scatter of σ radians each way is a Fisher concentration of 1/σ².
    expect(Math.abs(sets[0].fisherK! * 0.09 ** 2 - 1)).toBeLessThan(0.3);
    expect(setsOf([...members, ...scattered(random, 25)])).toHaveLength(3);
  });

  test('random orientations seldom make one', () => {
    const counts = Array.from({ length: 60 }, (_, seed) => setsOf(scattered(new Random(seed), 5 + seed)).length);
    console.log('holes with a false set', counts.filter(Boolean).length);
    expect(counts.filter(Boolean).length).toBeLessThanOrEqual(6);
  });
});

describe('estimated RQD', () => {
  test('follows Priest and Hudson’s curve for random spacings', () => {
    const random = new Random('rqd');
    const depths = Array.from({ length: 10_000 }, () => random.uniform(0, 1000)).sort((a, b) => a - b);
    expect(Math.abs(rqdFinder(depths, (depth) => depth)(0, 1000)! - 2 * Math.exp(-1))).toBeLessThan(0.015);
  });

  test('keeps a piece whole across an interval’s end, and leaves out gaps', () => {
    const depths = Float64Array.from({ length: 200 }, (_, row) => 0.005 + 0.01 * row);
    const loggedAbove = loggedLengthFinder(
      depths,
      depths.map((depth) => (depth > 1.5 ? 0 : 0.01)),
    );
    const rqd = rqdFinder([0.3, 0.35, 0.95, 1.1, 1.15], loggedAbove);
    expect([rqd(0, 1), rqd(1, 2), rqd(1.6, 2)]).toEqual([0.95, 0.9, null]);
  });
});

test('without a full scale, a weak zone shows in the relative amplitude', () => {
  const zones = [
    [0, 0.8],
    [10.3, 0.4],
    [10.5, 0.8],
  ].map(([top, rer]) => ({ top, rer }));
  const { result } = analysed({ zones }, 'amplitude', { fullScale: undefined, findFractures: false });
  expect(result.weakZones).toEqual([
    { top: expect.closeTo(10.3, 1), bottom: expect.closeTo(10.5, 1), relativeAmplitude: expect.closeTo(0.5, 1) },
  ]);
  expect([result.summary.rer, result.summary.rqd]).toEqual([null, null]);
});
