import { expect, test } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { fitLine } from '../../../../shared/core/line-fit.ts';
import { extrapolatedVs30, footSlowness } from '../../../../shared/science/site/extrapolation.ts';
import { vs30Of } from '../../../../shared/science/site/vs30.ts';
import { groundOf, verticalTime } from '../../../../shared/science/travel-times/rays.ts';
import type { ProfileResult } from '../../../../shared/studies/profile/result.ts';
import { depthsTo, exactPicks, layered } from '../../../support/downhole-sites.ts';
import { pickTable, runPicks, runTable, textFile } from '../../../support/downhole-tables.ts';

test.each([
  [3, 2.5],
  [2, 1],
  [1.5, 0.5],
  [0.3, 0],
])('a last layer of %d m is continued as it is, where %d m rest on the last pick', (thickness, lastInterval) => {
  const layers = layered([20 - thickness, 200], [20, 900]);
  expect(extrapolatedVs30(layers, lastInterval).constant).toBeCloseTo(vs30Of(layers), 9);
});

test('below one that rests on the last pick alone, the slowness is the slope of the vertical times', () => {
  const ground = groundOf(layered([16, 280], [19, 300], [20, 120]));
  const depths = Array.from({ length: 1200 }, (_, i) => 14 + (i + 0.5) / 200);
  const { slope } = fitLine(
    depths,
    depths.map((depth) => verticalTime(ground, depth)),
  );
  expect(footSlowness(ground, { depth: 20, lastInterval: 1 }) / slope).toBeCloseTo(1, 5);
});

test('stiffening raises Vs30, less so in a deeper hole, and not at all in hard rock or from 30 m', () => {
  const gain = (depth: number, velocity: number) => extrapolatedVs30(layered([depth, velocity])).fitted / velocity;
  expect(gain(10, 300)).toBeGreaterThan(gain(20, 300));
  expect(gain(20, 300)).toBeGreaterThan(1);
  for (const none of [gain(30, 300), gain(10, 2500)]) expect(none).toBeCloseTo(1, 9);
});

const withLastPickOff = (step: number, error: number) =>
  exactPicks(layered([24, 290]), 2, depthsTo(24, step)).map(({ depth, time }) => ({
    depth,
    time: time + (depth === 24 ? error : 0),
  }));

test.each([0.5, 1, 1.5].flatMap((step) => [1.1e-3, -1.1e-3].map((error) => [step, error])))(
  'with picks every %d m, a last one that is %d s late moves Vs30 under 2%%',
  async (step, error) => {
    const { vs30, s } = await runPicks(withLastPickOff(step, error), { keepOutliers: true });
    expect(s.layers).toHaveLength(2);
    expect(Math.abs(vs30.value! / 290 - 1)).toBeLessThan(0.02);
    expect(vs30.fitted).toBeGreaterThan(vs30.value!);
  },
);

test('a last layer that was outvoted is named, and the interval allows that it goes on', async () => {
  const table = pickTable({ A: withLastPickOff(0.5, 1.1e-3) });
  const { holes, warnings } = (await runTable(table, { keepOutliers: true, realizations: 400 })).result;
  const ifItGoesOn = vs30Of(holes[0].s!.layers);
  expect(ifItGoesOn / 290).toBeCloseTo(0.89, 1);
  expect(holes[0].vs30.low).toBeLessThan(ifItGoesOn);
  expect(warnings.find(({ code }) => code === 'vs30-extrapolated')!.message).toContain(
    `if it goes on, Vs30 is ${Math.round(ifItGoesOn)} m/s`,
  );
});

test.each([
  [12, 1],
  [11.5, 0.5],
])('a hole that ends at %d m, in rock from 10 m, continues the rock', async (end, step) => {
  const truth = layered([10, 200], [30, 1000]);
  const { vs30 } = await runPicks(exactPicks(truth, 2, depthsTo(end, step)));
  expect(vs30.value! / vs30Of(truth)).toBeCloseTo(1, 2);
});

test('a finished profile continues its last layer, and a log outvotes its last reading', async () => {
  const vs30From = async (rows: string[]) => {
    const file = textFile('vs.csv', ['top (m),bottom (m),Vs (m/s)', ...rows].join('\n'));
    const { result } = await runStudy<ProfileResult>({ kind: 'profile', table: 'vs.csv', realizations: 0 }, [file]);
    return result.holes[0].vs30.value!;
  };
  expect(await vs30From(['0,10,200', '10,11,1000'])).toBeCloseTo(30 / (10 / 200 + 20 / 1000), 6);
  const readings = depthsTo(20).map((depth) => `${depth - 1},${depth},${depth === 20 ? 1000 : 200 + (depth % 2)}`);
  expect(await vs30From(readings)).toBeLessThan(215);
});
