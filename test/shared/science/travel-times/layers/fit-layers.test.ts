import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { vs30Of } from '../../../../../shared/science/site/vs30.ts';
import { fitLayers } from '../../../../../shared/science/travel-times/layers/fit-layers.ts';
import type { TimePick, VelocityLayer } from '../../../../../shared/science/travel-times/types.ts';
import {
  ALLUVIUM,
  depthsTo,
  exactPicks,
  layered,
  noisy,
  randomSite,
  velocityAt,
} from '../../../../support/downhole-sites.ts';

const rounded = (layers: VelocityLayer[]) =>
  layers.map(({ bottom, velocity }) => [Number(bottom.toFixed(2)), Math.round(velocity)]);
const delayed = (picks: TimePick[], delays: Record<number, number>) =>
  picks.map((pick) => ({ ...pick, time: pick.time + (delays[pick.depth] ?? 0) }));
const outliersOf = ({ picks }: ReturnType<typeof fitLayers>) =>
  picks.filter(({ status }) => status === 'outlier').map(({ depth }) => depth);

describe('automatic layers come back exactly from exact times', () => {
  test.each<[string, VelocityLayer[], number, number[]]>([
    ['alluvium', ALLUVIUM, 2, depthsTo(30)],
    ['uniform ground', layered([20, 250]), 3, depthsTo(20)],
    ['boundaries between receivers', layered([5.4, 180], [13.7, 310], [30, 520]), 2, depthsTo(30, 1.5)],
    ['a stiff crust', layered([2, 450], [12, 130], [25, 300]), 3, depthsTo(25)],
    ['a thin soft bed', layered([10, 300], [12, 140], [25, 320]), 2, depthsTo(25)],
    ['time that falls with depth', layered([3, 100], [12, 400]), 3, depthsTo(12)],
    ['rock', layered([6, 900], [22, 1800], [50, 2900]), 5, depthsTo(50, 2)],
    ['rock in the last interval', layered([19, 250], [20, 800]), 1, depthsTo(20)],
    ['zero offset', ALLUVIUM, 0, depthsTo(30)],
    ['a deep first pick', layered([15, 220], [30, 480]), 3, depthsTo(30).slice(9)],
    [
      'irregular and repeated depths',
      layered([7, 190], [21, 340]),
      2,
      [0.8, 2, 2, 3.7, 6.1, 6.2, 9, 9, 9, 14.5, 15, 21],
    ],
    ['five picks', layered([4, 150], [10, 320]), 1, depthsTo(10, 2)],
    ['one pick', layered([5, 200]), 2, [5]],
  ])('%s', (_, layers, sourceOffset, depths) => {
    const fit = fitLayers(exactPicks(layers, sourceOffset, depths), { sourceOffset });
    expect(rounded(fit.layers)).toEqual(rounded(layers));
    expect(fit.rmsResidual).toBeLessThan(1e-6);
  });
});

test('noisy sites give whole profiles with Vs30 close to the truth, in whatever order the picks come', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { layers, picks, offset, error } = randomSite(new Random(seed));
      const fit = fitLayers(picks, { sourceOffset: offset });
      expect(fit.layers.map(({ top }) => top)).toEqual([0, ...fit.layers.slice(0, -1).map(({ bottom }) => bottom)]);
      expect(fit.layers.every(({ top, bottom }) => bottom - top > 0.99)).toBe(true);
      expect(Math.abs(30 / vs30Of(fit.layers) - 30 / vs30Of(layers))).toBeLessThan(3 * error);
      expect(fitLayers(picks.toReversed(), { sourceOffset: offset }).layers).toEqual(fit.layers);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a gradient is followed in steps', () => {
  const gradient = layered(...depthsTo(40, 0.25).map((depth): [number, number] => [depth, 120 * (1 + depth) ** 0.4]));
  const fit = fitLayers(noisy(exactPicks(gradient, 2, depthsTo(40)), 2e-4, new Random(1)), { sourceOffset: 2 });
  expect(vs30Of(fit.layers) / vs30Of(gradient)).toBeCloseTo(1, 2);
  expect(fit.rmsResidual).toBeLessThan(3e-4);
});

test('no layer is thinner than asked', () => {
  const picks = exactPicks(layered([10, 300], [12, 140], [25, 320]), 2, depthsTo(25));
  const { layers } = fitLayers(picks, { sourceOffset: 2, minThickness: 4 });
  expect(layers.length).toBeGreaterThan(1);
  expect(Math.min(...layers.map(({ top, bottom }) => bottom - top))).toBeGreaterThan(4 - 1e-6);
});

describe('outliers', () => {
  const clean = noisy(exactPicks(ALLUVIUM, 2, depthsTo(30)), 1e-4, new Random(2));

  test.each<Record<number, number>>([
    { 1: 0.015 },
    { 2: -0.008 },
    { 10: 0.01 },
    { 14: 0.003 },
    { 29: -0.01 },
    { 30: 0.01 },
    { 30: -0.01 },
    { 7: 0.02, 15: -0.02, 22: 0.02 },
    { 20: 0.012, 21: 0.012 },
  ])('do not bend the profile: %o', (delays) => {
    const fit = fitLayers(delayed(clean, delays), { sourceOffset: 2 });
    expect(outliersOf(fit)).toEqual(Object.keys(delays).map(Number));
    for (const { top, bottom, velocity } of ALLUVIUM) {
      expect(velocityAt(fit.layers, (top + bottom) / 2) / velocity).toBeCloseTo(1, 1);
    }
  });

  test('are found under given boundaries too, and among repeated picks', () => {
    const repeated = [...clean, { depth: 12, time: clean[11].time + 0.01 }];
    expect(outliersOf(fitLayers(repeated, { sourceOffset: 2, layerBottoms: depthsTo(30) }))).toEqual([12]);
  });

  test('are fitted when the user keeps them', () => {
    expect(outliersOf(fitLayers(delayed(clean, { 10: 0.01 }), { sourceOffset: 2, keepOutliers: true }))).toEqual([]);
  });
});

describe('given boundaries', () => {
  const picks = exactPicks(ALLUVIUM, 2, depthsTo(30));

  test.each([[[4, 10, 18, 25, 30]], [[25, 4, 18, 10, 10]], [[4, 10, 18, 25, 45, 60]]])(
    '%o give the model back',
    (layerBottoms) => {
      expect(rounded(fitLayers(picks, { sourceOffset: 2, layerBottoms }).layers)).toEqual(rounded(ALLUVIUM));
    },
  );

  test('a layer above the first pick is found from its delay', () => {
    const fit = fitLayers(picks.slice(5), { sourceOffset: 2, layerBottoms: [4, 10, 18, 25] });
    expect(rounded(fit.layers)).toEqual(rounded(ALLUVIUM));
  });

  test('layers that no pick resolves are merged, with a warning', () => {
    const fit = fitLayers(picks, { sourceOffset: 2, layerBottoms: [4, 4.2, 4.4, 10] });
    expect(fit.layers.map(({ bottom }) => bottom)).toEqual([4, 4.4, 10, 30]);
    expect(fit.warnings).toMatchObject([{ code: 'unresolved-layer', message: expect.stringContaining('4.2 m') }]);
  });

  test('an impossible layer is merged, never given a velocity', () => {
    const stalled = [1, 2, 3, 4].map((depth) => ({ depth, time: Math.min(depth, 3) / 200 }));
    const fit = fitLayers(stalled, { sourceOffset: 0, layerBottoms: [1, 2, 3] });
    expect(fit.layers.map(({ bottom }) => bottom)).toEqual([1, 2, 4]);
    expect(fit.warnings).toMatchObject([{ code: 'impossible-layer' }]);
  });

  test('picks count by the inverse square of their errors', () => {
    const repeats = [
      { depth: 10, time: 0.05, relativeError: 1 },
      { depth: 10, time: 0.06, relativeError: 2 },
    ];
    expect(fitLayers(repeats, { sourceOffset: 0 }).layers[0].velocity).toBeCloseTo(10 / 0.052, 6);
  });
});

test('P-wave layers take an S-wave boundary only where their times resolve it', () => {
  const exact = exactPicks(layered([4, 340], [30, 1600]), 2, depthsTo(30));
  const boundariesAt = (error: number) =>
    fitLayers(
      exact.map((pick) => ({ ...pick, error })),
      { sourceOffset: 2, wave: 'p', sharedBoundaries: [4.3, 18] },
    ).layers.map(({ bottom }) => Math.round(bottom));
  expect(boundariesAt(1e-4)).toEqual([4, 18, 30]);
  expect(boundariesAt(1.5e-3)).toEqual([4, 30]);
});

test('times that no ground could give are refused', () => {
  expect(() => fitLayers([{ depth: 10, time: 50 }], { sourceOffset: 0 })).toThrow(/imply 0\.2 m\/s.*units/);
  const wild = [
    { depth: 1, time: 0.005 },
    { depth: 2, time: 0.01 },
    { depth: 3, time: 5 },
  ];
  expect(() => fitLayers(wild, { sourceOffset: 0 })).toThrow(/ground lies between/);
  expect(() => fitLayers([], { sourceOffset: 0 })).toThrow(/no S-wave pick/);
});

test('a thin soft bed is not made thinner and softer than the times ask', () => {
  const ground = layered([13, 300], [15, 130], [24, 340]);
  for (let seed = 1; seed <= 20; seed++) {
    const picks = noisy(exactPicks(ground, 1.5, depthsTo(24)), 2e-4, new Random(seed));
    expect(velocityAt(fitLayers(picks, { sourceOffset: 1.5 }).layers, 14)).toBeGreaterThan(120);
  }
});
