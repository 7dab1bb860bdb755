import fc from 'fast-check';
import { expect, test } from 'vitest';
import { elasticConstants, elasticLayers } from '../../../../shared/science/site/elastic.ts';
import { layered } from '../../../support/downhole-sites.ts';

test('a Poisson solid', () => {
  const constants = elasticConstants(1000, 1000 * Math.sqrt(3), 2000);
  expect(constants).toEqual({
    poissonRatio: expect.closeTo(0.25, 12),
    shearModulus: 2e9,
    youngModulus: expect.closeTo(5e9, 2),
    bulkModulus: expect.closeTo(1e10 / 3, 2),
  });
});

test('E = 3K(1 − 2ν) for any velocities', () => {
  fc.assert(
    fc.property(fc.integer({ min: 50, max: 3000 }), fc.double({ min: 1.42, max: 15, noNaN: true }), (vs, ratio) => {
      const { poissonRatio, youngModulus, bulkModulus } = elasticConstants(vs, vs * ratio, 1900);
      expect((3 * bulkModulus! * (1 - 2 * poissonRatio!)) / youngModulus!).toBeCloseTo(1, 9);
    }),
    { seed: 1 },
  );
});

test('what cannot be had is null', () => {
  expect(elasticConstants(300, 400, 2000)).toEqual({
    poissonRatio: null,
    shearModulus: 1.8e8,
    youngModulus: null,
    bulkModulus: null,
  });
  expect(elasticConstants(300, 600, null)).toMatchObject({ poissonRatio: expect.closeTo(1 / 3), shearModulus: null });
});

test('layers are cut at the water table and at a change of density, but not into slivers', () => {
  const layers = elasticLayers(layered([10, 200], [30, 400]), layered([4, 400], [10.3, 1500], [25, 1800]), {
    density: 2000,
    densityLayers: [{ bottom: 7, density: 1700 }],
  });
  expect(layers.map(({ bottom, vs, vp, density }) => [bottom, vs, vp, density])).toEqual([
    [4, 200, 400, 1700],
    [7, 200, 1500, 1700],
    [10, 200, 1500, 2000],
    [25, 400, 1800, 2000],
    [30, 400, null, 2000],
  ]);
});
