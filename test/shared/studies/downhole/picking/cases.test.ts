import { describe, expect, test } from 'vitest';
import { PICKER_NAMES } from '../../../../../shared/science/picking/types.ts';
import { vs30Of } from '../../../../../shared/science/site/vs30.ts';
import type { VelocityLayer } from '../../../../../shared/science/travel-times/types.ts';
import type { DownholeResult } from '../../../../../shared/studies/downhole/result.ts';
import { ALLUVIUM_P, alluviumS, THREE_LAYERS, threeLayerS } from '../../../../support/downhole-cases.ts';
import { intervalError } from '../../../../support/downhole-files.ts';
import { ALLUVIUM } from '../../../../support/downhole-sites.ts';
import { examplePath } from '../../../../support/paths.ts';
import { runSurvey } from '../../../../support/run-survey.ts';

const holeOf = async (example: string) =>
  (await runSurvey<DownholeResult>(examplePath(example), { method: 'picks', realizations: 0 })).result.holes[0];

const threeLayer = await holeOf('downhole-three-layer');
const alluvium = await holeOf('downhole-alluvium');

/** Every found layer that has more than a metre in a true one is within `share` of its velocity. */
function expectVelocities(found: VelocityLayer[], truth: VelocityLayer[], share: number) {
  for (const { top, bottom, velocity } of truth) {
    const inside = found.filter((layer) => Math.min(bottom, layer.bottom) - Math.max(top, layer.top) > 1);
    expect(inside).not.toEqual([]);
    for (const layer of inside) expect(Math.abs(layer.velocity / velocity - 1)).toBeLessThan(share);
  }
}

const PAPER = {
  firstArrival: 0.6e-3,
  peak: 0.34e-3,
  crossover: 0.13e-3,
  correlation: 0.24e-3,
  windowedCorrelation: 0.13e-3,
  crossSpectrum: 0.26e-3,
  hwaw: 0.17e-3,
};

test.each(Object.entries(PAPER))('%s is no worse than in the paper on its three-layer model', (picker, error) => {
  expect(threeLayer.s!.picks[picker]).toHaveLength(9);
  expect(intervalError(threeLayer.s!.picks[picker], threeLayerS)).toBeLessThanOrEqual(error);
});

describe.each([
  ['three layers', threeLayer, THREE_LAYERS, threeLayerS, { velocity: 0.005, boundary: 0.03 }],
  ['alluvium', alluvium, ALLUVIUM, alluviumS, { velocity: 0.016, boundary: 0.12 }],
])('%s', (_, { s, flags }, truth, timeAt, limits) => {
  test('each picker is within 0.045 ms on average, the first arrival within 0.085, and nothing is flagged', () => {
    for (const name of PICKER_NAMES) {
      expect(s!.picks[name]).toHaveLength(truth.at(-1)!.bottom);
      expect(intervalError(s!.picks[name]!, timeAt)).toBeLessThan(name === 'firstArrival' ? 0.085e-3 : 0.045e-3);
    }
    expect(flags).toEqual([]);
  });

  test(`every Vs is within ${100 * limits.velocity}% and every boundary within ${limits.boundary} m`, () => {
    expect(s!.layers).toHaveLength(truth.length);
    expectVelocities(s!.layers, truth, limits.velocity);
    truth.forEach(({ bottom }, k) => expect(Math.abs(s!.layers[k].bottom - bottom)).toBeLessThan(limits.boundary));
  });
});

test('on the alluvium, Vs30 is within 0.75%, and Vp within 8% in each layer by the five pickers that apply', () => {
  expect(Math.abs(alluvium.vs30.value! / vs30Of(ALLUVIUM) - 1)).toBeLessThan(0.0075);
  expectVelocities(alluvium.p!.layers, ALLUVIUM_P, 0.08);
  expect(Object.keys(alluvium.p!.picks)).toEqual([
    'firstArrival',
    'peak',
    'windowedCorrelation',
    'crossSpectrum',
    'hwaw',
  ]);
});
