import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groundOf, travelTime, verticalTime } from '../../../../shared/science/travel-times/rays.ts';
import { depthsTo, layered } from '../../../support/downhole-sites.ts';

const milliseconds = (time: number, decimals: number) => Number((1000 * time).toFixed(decimals));
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test('gives the checked times of the three-layer model', () => {
  const layers = layered([3, 200], [6, 300], [10, 250]);
  const times = depthsTo(9).map((depth) => milliseconds(travelTime(layers, 3, depth), 5));
  expect(times).toEqual([15.81139, 18.02776, 21.2132, 22.69965, 25.09019, 27.81245, 31.45178, 35.16926, 38.94307]);
});

test('time falls with depth under a strong contrast', () => {
  const layers = layered([3, 100], [10, 400]);
  expect([3, 4].map((depth) => milliseconds(travelTime(layers, 3, depth), 2))).toEqual([42.43, 37.08]);
});

test('just below a fast boundary the ray becomes the head wave', () => {
  const headWave = 50 / 2000 + 3 * Math.sqrt(1 / 100 ** 2 - 1 / 2000 ** 2);
  expect(travelTime(layered([3, 100], [10, 2000]), 50, 3 + 1e-9)).toBeCloseTo(headWave, 9);
});

test('no other path through two layers is quicker, and some path is as quick (Fermat)', () => {
  const velocity = between(50, 4000);
  fc.assert(
    fc.property(
      velocity,
      velocity,
      between(0.2, 20),
      between(0.01, 20),
      between(0, 30),
      (upper, lower, first, second, offset) => {
        const via = (x: number) => Math.hypot(x, first) / upper + Math.hypot(offset - x, second) / lower;
        let [left, right] = [0, offset];
        for (let i = 0; i < 80; i++) {
          const third = (right - left) / 3;
          if (via(left + third) < via(right - third)) right -= third;
          else left += third;
        }
        expect(travelTime(layered([first, upper], [99, lower]), offset, first + second) / via(left)).toBeCloseTo(1, 7);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('with no offset the ray is vertical, and the last layer has no bottom', () => {
  const layers = layered([4, 200], [10, 500]);
  expect(travelTime(layers, 0, 30)).toBeCloseTo(4 / 200 + 26 / 500, 12);
  expect(verticalTime(groundOf(layers), 30)).toBeCloseTo(4 / 200 + 26 / 500, 12);
});
