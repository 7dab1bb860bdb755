import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { rms } from '../../../../../shared/core/statistics.ts';
import type { TrueInterval } from '../../../../../shared/science/picking/types.ts';
import { REDUCTION_NAMES, type Interval, type TimePick } from '../../../../../shared/science/travel-times/types.ts';
import { analyseWave } from '../../../../../shared/studies/downhole/analyse-wave.ts';
import { ALLUVIUM, depthsTo, exactPicks, layered, velocityAt } from '../../../../support/downhole-sites.ts';

function reduce(unedited: TimePick[], sourceOffset: number, settings = {}, trueIntervals: TrueInterval[] = []) {
  const times = { sourceOffset, onsetError: 0, picks: {}, unedited, trueIntervals };
  return analyseWave(times, settings, { hole: 'A', wave: 's' }).result.profiles;
}

const velocities = (intervals: Interval[]) => intervals.map(({ velocity }) => velocity && Number(velocity.toFixed(1)));

test.each(REDUCTION_NAMES)('%s is exact in uniform ground, and at zero offset', (name) => {
  expect(new Set(velocities(reduce(exactPicks(layered([9, 240]), 3, depthsTo(9)), 3)[name]))).toEqual(new Set([240]));
  for (const { top, bottom, velocity } of reduce(exactPicks(ALLUVIUM, 0, depthsTo(30)), 0)[name]) {
    expect(velocity).toBeCloseTo(velocityAt(ALLUVIUM, (top + bottom) / 2), 3);
  }
});

test('the straight-ray methods follow their formulas', () => {
  // Slant distances are 5 and √80; corrected times are 12 ms and 40·8/√80 ms.
  const profiles = reduce(
    [
      { depth: 3, time: 0.02 },
      { depth: 8, time: 0.04 },
    ],
    4,
    { layerBottoms: [3] },
  );
  expect(velocities(profiles.interval)).toEqual([250, 197.2]);
  expect(velocities(profiles.modifiedInterval)).toEqual([250, 210.3]);
  expect(velocities(profiles.direct)).toEqual([250, 210.3]);
});

test('refracted rays give back any model from its exact times', () => {
  const layer = fc.tuple(fc.double({ min: 0.5, max: 4, noNaN: true }), fc.integer({ min: 60, max: 2500 }));
  fc.assert(
    fc.property(fc.array(layer, { minLength: 1, maxLength: 10 }), fc.integer({ min: 0, max: 6 }), (steps, offset) => {
      let depth = 0;
      const layers = layered(...steps.map(([height, velocity]): [number, number] => [(depth += height), velocity]));
      const picks = exactPicks(
        layers,
        offset,
        layers.map(({ bottom }) => bottom),
      );
      const { refractedRay } = reduce(picks, offset, { keepOutliers: true });
      layers.forEach(({ velocity }, k) => expect(refractedRay[k].velocity! / velocity).toBeCloseTo(1, 5));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('where time falls with depth, rays stay exact and the interval method is flagged', () => {
  const profiles = reduce(exactPicks(layered([3, 100], [8, 400]), 3, depthsTo(8)), 3);
  expect(velocities(profiles.refractedRay)).toEqual([100, 100, 100, 400, 400, 400, 400, 400]);
  expect(velocities(profiles.meanRefractedRay)).toEqual([100, 400]);
  expect(profiles.interval[3]).toEqual({ top: 3, bottom: 4, velocity: null, flag: 'too early for any velocity' });
});

test('a time too early for any ray is flagged by every interval method, and the rays carry on below it', () => {
  const picks = exactPicks(layered([12, 200]), 1, depthsTo(12, 2));
  const profiles = reduce([...picks, { depth: 8.25, time: picks[3].time - 5e-4 }], 1);
  for (const name of ['interval', 'modifiedInterval', 'refractedRay'] as const) {
    expect(profiles[name][4]).toMatchObject({ top: 8, bottom: 8.25, velocity: null, flag: expect.any(String) });
  }
  expect(velocities(profiles.refractedRay).slice(5)).toEqual([200, 200]);
});

test('a true interval is untouched by trigger error', () => {
  const exact = exactPicks(layered([4, 200]), 0, depthsTo(4));
  const late = exact.map((pick) => ({ ...pick, time: pick.time + (pick.depth === 3 ? 1e-3 : 0) }));
  const shared = [2, 3].map((top) => ({ top, bottom: top + 1, time: 1 / 200, error: 1e-5 }));
  expect(velocities(reduce(late, 0).interval)).toEqual([200, 200, 166.7, 250]);
  expect(velocities(reduce(late, 0, {}, shared).interval)).toEqual([200, 200, 200, 200]);
});

test.each([0.25e-3, 0.5e-3])(
  'with uniform errors of ±%d s the mean refracted ray method beats the plain one',
  (reach) => {
    const trials = Array.from({ length: 30 }, (_, seed) => {
      const random = new Random(seed);
      return reduce(
        exactPicks(ALLUVIUM, 2, depthsTo(30)).map(({ depth, time }) => ({
          depth,
          time: time + random.uniform(-reach, reach),
        })),
        2,
      );
    });
    const errorOf = (name: 'refractedRay' | 'meanRefractedRay') =>
      rms(
        trials.flatMap((profiles) =>
          depthsTo(30).map(
            (depth) => profiles[name].find(({ bottom }) => depth <= bottom)!.velocity! - velocityAt(ALLUVIUM, depth),
          ),
        ),
      );
    expect(errorOf('meanRefractedRay')).toBeLessThan(errorOf('refractedRay') / 2);
  },
);
