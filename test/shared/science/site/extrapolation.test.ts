import { expect, test } from 'vitest';
import { fitLine } from '../../../../shared/core/line-fit.ts';
import { extrapolatedVs30, footSlowness } from '../../../../shared/science/site/extrapolation.ts';
import { vs30Of } from '../../../../shared/science/site/vs30.ts';
import { groundOf, travelTime, verticalTime } from '../../../../shared/science/travel-times/rays.ts';
import { layered } from '../../../support/downhole-sites.ts';
import { runPicks } from '../../../support/downhole-tables.ts';

test('a last layer of 3 m or more is continued as it is', () => {
  const layers = layered([17, 200], [20, 900]);
  expect(extrapolatedVs30(layers).constant).toBeCloseTo(vs30Of(layers), 9);
});

test('below a thinner one, the slowness is the slope of the vertical times', () => {
  const ground = groundOf(layered([16, 200], [19, 300], [20, 120]));
  const depths = Array.from({ length: 1000 }, (_, i) => 15 + (i + 0.5) / 200);
  const { slope } = fitLine(
    depths,
    depths.map((depth) => verticalTime(ground, depth)),
  );
  expect(footSlowness(ground, 20) / slope).toBeCloseTo(1, 5);
});

test('stiffening raises Vs30, less so in a deeper hole, and not at all in hard rock or from 30 m', () => {
  const gain = (depth: number, velocity: number) => extrapolatedVs30(layered([depth, velocity])).fitted / velocity;
  expect(gain(10, 300)).toBeGreaterThan(gain(20, 300));
  expect(gain(20, 300)).toBeGreaterThan(1);
  for (const none of [gain(30, 300), gain(10, 2500)]) expect(none).toBeCloseTo(1, 9);
});

test.each([0.5, 1])('one last pick 1.1 ms late, %d m below the one before, moves Vs30 under 2%', async (step) => {
  const picks = Array.from({ length: 24 / step }, (_, i) => (i + 1) * step).map((depth) => ({
    depth,
    time: travelTime(layered([24, 290]), 2, depth) + (depth === 24 ? 1.1e-3 : 0),
  }));
  const { vs30, s } = await runPicks(picks, { keepOutliers: true });
  expect(s.layers).toHaveLength(2);
  expect(Math.abs(vs30.value! / 290 - 1)).toBeLessThan(0.02);
  expect(vs30.fitted).toBeGreaterThan(vs30.value!);
});
