import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mean, rms } from '../../../../shared/core/statistics.ts';
import { hankel, mendBesselJ } from '../../../../shared/science/cavities/scattering/bessel.ts';
import { SMOOTH_WALL, wallTransitions } from '../../../../shared/science/cavities/scattering/cavity-wall.ts';
import { CavitySimulator, type Acoustics } from '../../../../shared/science/cavities/scattering/simulator.ts';
import type { Sensor, SourceDirection } from '../../../../shared/science/cavities/types.ts';
import { measure } from '../../../../shared/study-kit/cavity-search/records/measure.ts';
import { range, SMALL_SITE, survey, type Site } from '../../studies/crosshole/surveys.ts';

function bessel(x: number, top: number) {
  const [j, y] = [new Float64Array(top + 2), new Float64Array(top + 2)];
  hankel(x, top + 1, j, y);
  mendBesselJ(x, top + 1, j, y);
  return { j, y };
}

describe('Bessel functions', () => {
  it('match Bessel’s integral on both sides of the change of series', () => {
    const angles = range(0.5, 399.5, 400).map((step) => (Math.PI * step) / 400);
    const order = fc.integer({ min: 0, max: 30 });
    const property = fc.property(fc.double({ min: 0.05, max: 80, noNaN: true }), order, (x, n) => {
      expect(bessel(x, 30).j[n]).toBeCloseTo(mean(angles.map((angle) => Math.cos(n * angle - x * Math.sin(angle)))), 8);
    });
    fc.assert(property, { seed: 1 });
  });

  it('give the tabulated Y₀ and Y₁', () => {
    expect(bessel(1, 1).y[0]).toBeCloseTo(0.0882569642, 9);
    expect(bessel(1, 1).y[1]).toBeCloseTo(-0.7812128213, 9);
    expect(bessel(15, 1).y[0]).toBeCloseTo(0.205464296, 8);
  });
});

describe('the wall of a cavity', () => {
  /** What leaves in P and S, over what an S mode brings in. */
  const energyOut = (size: number, ratio: number, wall: typeof SMOOTH_WALL) =>
    wallTransitions(size, wall, { p: 1 / ratio, s: 1 }, 12, false).map(
      ([, ps, , ss]) => (1 + 2 * ss[0]) ** 2 + (2 * ss[1]) ** 2 + 4 * (ps[0] ** 2 + ps[1] ** 2),
    );

  it('conserves energy in every mode, with or without loose rock', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const property = fc.property(between(0.5, 25), between(1.4, 4), between(0, 0.5), (size, ratio, loose) => {
      for (const energy of energyOut(size, ratio, { loose, loss: 0 })) expect(energy).toBeCloseTo(1, 6);
    });
    fc.assert(property, { seed: 1 });
  });

  it('loses energy to its dashpot', () => {
    expect(Math.max(...energyOut(10, 1.7, { loose: 0, loss: 0.2 }))).toBeLessThan(0.99);
  });
});

describe('the mode sum', () => {
  const oneShot = { ...SMALL_SITE, sourceDepths: [29], noise: 0 };

  /** The grid solver's shadow against the mode sum's, each over its own cavity-free run. */
  function disagreement(site: Site) {
    const stated = { ground: site, source: { direction: site.direction }, component: site.sensors[0] };
    const [intact, shaded] = [[], site.cavities].map((cavities) => measure(survey({ ...site, cavities }), stated));
    const simulator = new CavitySimulator(intact.acoustics, shaded.fans);
    const [free, past] = [null, site.cavities[0]].map((cavity) => simulator.peaks(cavity).amplitudes);
    const errors = shaded.fans[0].ratios.map((ratio, at) =>
      Math.log(ratio / intact.fans[0].ratios[at] / (past[at] / free[at])),
    );
    // Each run's own strength and decay are fitted, so only the shape of the curve counts.
    return rms(errors.map((error) => error - mean(errors)));
  }

  it.each<[SourceDirection, Sensor, number]>([
    ['vertical', 'vertical', 1000],
    ['crossline', 'crossline', 1000],
    ['explosive', 'pressure', 1500],
    ['horizontal', 'inline', 1500],
  ])('casts the shadow that finite differences do: %s source, %s traces', (direction, sensor, frequency) => {
    expect(disagreement({ ...oneShot, direction, sensors: [sensor], frequency })).toBeLessThan(0.06);
  });

  it('is reciprocal', () => {
    const spectrum = range(0, 49 / 16, 50).map((f) => f * f * Math.exp(1 - f * f));
    const pulse = { frequency: 1000, real: spectrum, imaginary: spectrum.map(() => 0) };
    const acoustics: Acoustics = { wave: 's', direction: 'vertical', sensor: 'vertical', vp: 3500, vs: 2000, pulse };
    const [a, b] = [
      { x: 0, depth: 27 },
      { x: 12, depth: 33 },
    ];
    const [there, back] = [
      { source: a, receivers: [b] },
      { source: b, receivers: [a] },
    ].map(
      (fan) =>
        new CavitySimulator(acoustics, [fan]).peaks({ x: 4, depth: 29.5, radius: 1.2 }, { loose: 0.1, loss: 0.1 })
          .amplitudes[0],
    );
    expect(there / back).toBeCloseTo(1, 8);
  });
});
