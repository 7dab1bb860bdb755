import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moduliOf } from '../../../../shared/science/site/moduli.ts';
import { METHODS, mixtureDensity, predictVp, type Inputs } from '../../../../shared/studies/velocity-log/equations.ts';
import { errorNorms } from '../../../../shared/studies/velocity-log/error-norm.ts';
import { denserRoot, invert, porosityOf } from '../../../../shared/studies/velocity-log/inversion.ts';
import { soilAt } from '../../../../shared/studies/velocity-log/soil.ts';

const SILT: Inputs = { ...soilAt({ soil: { preset: 'paper-silt' } }, 0), vp: 1551, vs: 115, density: null };

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const soils = fc.record({
  vp: fc.constant(0),
  vs: between(30, 600),
  density: fc.option(between(1400, 2300), { freq: 2 }),
  fluidModulus: between(2e9, 2.5e9),
  fluidDensity: between(990, 1050),
  grainModulus: between(12e9, 70e9),
  grainDensity: between(2500, 2850),
  skeletonModulus: fc.option(between(1e6, 5e8), { freq: 2 }),
  skeletonPoisson: between(0.1, 0.42),
  maxVoidRatio: fc.constant(1.6),
});

test.each(METHODS)('inverting %s undoes its forward equation', (method) => {
  const property = fc.property(soils, between(0.1, 1.5), (soil, voidRatio) => {
    // Past the turning point of Vp, which a stiff skeleton brings within reach, there are two roots.
    fc.pre(predictVp(method, soil, porosityOf(1.61)) < predictVp(method, soil, porosityOf(1.6)));
    const vp = predictVp(method, soil, porosityOf(voidRatio));
    expect(invert(method, { ...soil, vp }).voidRatio).toBeCloseTo(voidRatio, 7);
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});

test('Foti’s root is that of his closed form', () => {
  const property = fc.property(soils, between(1750, 2400), (soil, vp) => {
    const { grainDensity: grain, fluidDensity: fluid, skeletonPoisson: nu } = soil;
    const vs = soil.vs / 3;
    const stiff = vp ** 2 - (2 * vs ** 2 * (1 - nu)) / (1 - 2 * nu);
    const n =
      (grain - Math.sqrt(grain ** 2 - (4 * (grain - fluid) * soil.fluidModulus) / stiff)) / (2 * (grain - fluid));
    expect(porosityOf(invert('foti', { ...soil, vp, vs }).voidRatio!)).toBeCloseTo(n, 9);
  });
  fc.assert(property, { seed: 8 });
});

test('the paper’s silt without its density gives the recomputed values', () => {
  expect(invert('gassmann', SILT).voidRatio).toBeCloseTo(0.491, 3);
  expect(invert('gassmann', { ...SILT, grainModulus: 36e9 }).voidRatio).toBeCloseTo(0.753, 3);
  expect(invert('woodMixture', SILT).voidRatio).toBeCloseTo(0.49, 3);
  expect(invert('woodSuspension', SILT).voidRatio).toBeCloseTo(0.477, 3);
});

test('Gassmann meets Wood without a skeleton, and Foti with rigid grains', () => {
  expect(invert('gassmann', { ...SILT, skeletonModulus: 0 }).voidRatio).toBeCloseTo(
    invert('woodMixture', SILT).voidRatio!,
    9,
  );
  const rigid = { ...SILT, skeletonModulus: null, grainModulus: 1e20 };
  expect(invert('gassmann', rigid).voidRatio).toBeCloseTo(invert('foti', rigid).voidRatio!, 6);
});

test('a measured density that agrees with the answer changes nothing', () => {
  for (const method of METHODS) {
    const { voidRatio } = invert(method, SILT);
    const density = mixtureDensity(SILT, porosityOf(voidRatio!));
    expect(invert(method, { ...SILT, density }).voidRatio).toBeCloseTo(voidRatio!, 9);
  }
});

test('two roots, or none, give no value', () => {
  const loose = { ...SILT, maxVoidRatio: 9, vp: predictVp('foti', SILT, porosityOf(3)) };
  expect(invert('foti', loose)).toEqual({ voidRatio: null, reason: 'ambiguous-root' });
  expect(invert('foti', { ...loose, maxVoidRatio: 3.5 }).voidRatio).toBeCloseTo(3, 6);
  expect(invert('foti', { ...SILT, vp: 1420 })).toEqual({ voidRatio: null, reason: 'no-root' });
  expect([1420, 2700].map((vp) => denserRoot('woodMixture', { ...SILT, vp: vp - 100 }))).toEqual([Infinity, 0]);
});

test('the error norms vanish at the reference, and rank Vp, Bf and ρs far above Vs as the paper does', () => {
  const inputs = { ...SILT, density: 1745 };
  const { scales, methods } = errorNorms(inputs, 16);
  expect([scales[0], scales.at(-1)]).toEqual([0.01, 2]);
  for (const curves of Object.values(methods)) {
    expect(curves.map(({ errors }) => errors[scales.indexOf(1)])).toEqual(curves.map(() => 0));
    expect(curves[0].input).toBe('vp');
    expect(Math.abs(curves.find(({ input }) => input === 'vs')?.sensitivity ?? 0)).toBeLessThan(0.3);
  }
  for (const method of ['wood', 'foti'] as const) {
    expect(methods[method].slice(0, 3).map(({ input }) => input)).toEqual(['vp', 'fluidModulus', 'grainDensity']);
  }
  const [reference, faster] = [1, 1.2].map((scale) => invert('foti', { ...inputs, vp: 1551 * scale }).voidRatio!);
  expect(methods.foti[0].errors[scales.indexOf(1.2)]).toBeCloseTo((reference - faster) / faster, 9);
  expect(methods.wood.at(-1)).toMatchObject({ input: 'grainModulus', sensitivity: 0 });
});

test('a Poisson solid has its textbook moduli', () => {
  const { poissonRatio, shearModulus, youngModulus, bulkModulus } = moduliOf(1000 * Math.sqrt(3), 1000, 2400);
  expect([poissonRatio, shearModulus! / 1e9, youngModulus! / 1e9, bulkModulus! / 1e9]).toEqual(
    [0.25, 2.4, 6, 4].map((value) => expect.closeTo(value, 9)),
  );
});
