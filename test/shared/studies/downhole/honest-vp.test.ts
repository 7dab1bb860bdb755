import { expect, test } from 'vitest';
import { elasticLayers } from '../../../../shared/science/site/elastic.ts';
import { unresolvedVpWarnings, withHonestVp } from '../../../../shared/studies/downhole/honest-vp.ts';
import type { HoleResult } from '../../../../shared/studies/downhole/result.ts';

/** Layers 5 m thick, each as Vs, Vp and the factor either side of Vp that its interval spans. */
function holeOf(...rows: [number, number, number?][]) {
  const layer = (k: number, velocity: number, spread = 1.05) => {
    const [top, bottom] = [5 * k, 5 * k + 5];
    return {
      top,
      bottom,
      velocity,
      low: velocity / spread,
      high: velocity * spread,
      bottomLow: bottom - 0.2,
      bottomHigh: bottom + 0.3,
    };
  };
  const [s, p] = [rows.map(([vs], k) => layer(k, vs)), rows.map(([, vp, spread], k) => layer(k, vp, spread))];
  return withHonestVp({
    s: { layers: s },
    p: { layers: p },
    elastic: elasticLayers(s, p, { density: 1900 }),
  } as HoleResult);
}

test('saturation starts where Vp reaches that of water and stays there', () => {
  expect(holeOf([150, 300], [200, 1550], [300, 1700]).saturationDepth).toEqual({ value: 5, low: 4.8, high: 5.3 });
  expect(holeOf([150, 1500], [200, 400], [300, 1700]).saturationDepth!.value).toBe(10);
  expect(holeOf([150, 1500], [300, 1700]).saturationDepth).toEqual({ value: 0, low: 0, high: 0 });
});

test('dry soil, rock and a guess show no saturation', () => {
  expect(holeOf([150, 300], [300, 600]).saturationDepth).toBeNull();
  expect(holeOf([150, 300], [1000, 1900]).saturationDepth).toBeNull();
  expect(holeOf([150, 300], [200, 1550, 2]).saturationDepth).toBeNull();
});

test('nothing is built on an unresolved Vp', () => {
  const hole = holeOf([150, 300], [200, 900, 1.5]);
  expect(hole.elastic[0].poissonRatio.value).toBeCloseTo(1 / 3);
  expect(hole.elastic[1]).toMatchObject({ vp: null, poissonRatio: { value: null }, shearModulus: { value: 76e6 } });
  expect(unresolvedVpWarnings(hole)).toMatchObject([{ code: 'vp-unresolved', depth: 5 }]);
});
