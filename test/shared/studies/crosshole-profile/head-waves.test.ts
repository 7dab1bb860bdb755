import { expect, test } from 'vitest';
import { groundOf } from '../../../../shared/science/travel-times/rays.ts';
import { LevelRay } from '../../../../shared/studies/crosshole-profile/fit/head-waves.ts';
import { crossholeSite, firstArrival } from '../../../support/crosshole-sites.ts';
import { centralDifference, relativeGap } from '../../../support/differences.ts';

test('one refractor gives X/V + 2h·√(1/v² − 1/V²), from above or below, and only past the crossover', () => {
  const headWave = 6 / 600 + 2 * 0.5 * Math.sqrt(1 / 150 ** 2 - 1 / 600 ** 2);
  const [over, under] = [
    [150, 600],
    [600, 150],
  ].map((velocities) => ({ boundaries: [5], slowness: velocities.map((v) => 1 / v) }));
  expect(new LevelRay().trace(over, 6, 4.5)).toBeCloseTo(headWave, 12);
  expect(new LevelRay().trace(under, 6, 5.5)).toBeCloseTo(headWave, 12);
  expect(new LevelRay().trace(over, 6, 1)).toBeCloseTo(6 / 150, 12);
  expect(new LevelRay(false).trace(over, 6, 4.5)).toBeCloseTo(6 / 150, 12);
});

test.each([1, 2, 3])(
  'times match a search of every refractor, and derivatives match differences, on site %i',
  (seed) => {
    const { s, depths } = crossholeSite(seed, { receivers: 2, ground: 'graded' });
    const ground = groundOf(s);
    const ray = new LevelRay();
    let crossings = 0;
    for (const depth of depths.map((own) => own + 0.0123)) {
      expect(ray.trace(ground, 7, depth)).toBeCloseTo(firstArrival(s, 7, depth), 12);
      crossings += Number(Math.abs(ray.carrier - ray.home) > 1);
      const row = new Float64Array(2 * s.length - 1);
      ray.differentiate(ground, 7, depth, row, 0, 1);
      const differences = Array.from(row, (_, j) => {
        const moved = (by: number) => ({
          slowness: ground.slowness.map((own, k) => (j === 2 * k ? own * Math.exp(by) : own)),
          boundaries: ground.boundaries.map((own, k) => (j === 2 * k + 1 ? own + by : own)),
        });
        return centralDifference((by) => [ray.trace(moved(by), 7, depth)], 0, 1e-7)[0];
      });
      expect(relativeGap(row, differences)).toBeLessThan(1e-5);
    }
    expect(crossings).toBeGreaterThan(0);
  },
);
