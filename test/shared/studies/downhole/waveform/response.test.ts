import { expect, test } from 'vitest';
import { rms } from '../../../../../shared/core/statistics.ts';
import { PER_LAYER, type Ground } from '../../../../../shared/studies/downhole/waveform/response/ground.ts';
import { LayeredResponse } from '../../../../../shared/studies/downhole/waveform/response/response.ts';
import { centralDifference, relativeGap } from '../../../../support/differences.ts';

const GROUND: Ground = [
  { top: 0, vs: 380, vp: 700, density: 2000, damping: 0.02 },
  { top: 2.4, vs: 130, vp: 260, density: 1700, damping: 0.04 },
  { top: 6.5, vs: 220, vp: 1600, density: 1850, damping: 0.025 },
  { top: 13.2, vs: 900, vp: 2100, density: 2250, damping: 0.01 },
];
const LAYOUT = { offset: 2.5, depths: [1, 2, 5, 9, 20], frequencies: [12, 35, 70, 140], decay: 6, reference: 60 };
const SPEEDS = { slowest: 130, fastest: 2100 };
const LENGTH = 2 * LAYOUT.frequencies.length;

/** The worst of the traces' relative RMS differences. */
function worstGap(found: Float64Array, expected: Float64Array) {
  return Math.max(
    ...Array.from({ length: found.length / LENGTH }, (_, n) => {
      const [a, b] = [found, expected].map((all) => all.subarray(n * LENGTH, (n + 1) * LENGTH));
      return rms(a.map((value, i) => value - b[i])) / rms(b);
    }),
  );
}

test('at a low frequency, uniform ground moves as Boussinesq and Cerruti found', () => {
  const [vs, vp, density, offset, depth] = [200, 400, 1800, 2, 3];
  const layout = { offset, depths: [depth], frequencies: [0], decay: 0.02, reference: 1 };
  const ground = [0, 1.3].map((top) => ({ top, vs, vp, density, damping: 0 }));
  const [transverse, , vertical, , radial] = new LayeredResponse(layout, { slowest: vs, fastest: vp }, 3).of(ground);
  const [distance, squeeze] = [Math.hypot(offset, depth), vs ** 2 / (vp ** 2 - vs ** 2)];
  const unit = 1e9 / (2 * density * vs ** 2 * distance);
  expect(transverse / unit).toBeCloseTo(1 + (squeeze * distance) / (distance + depth), 2);
  expect(vertical / unit).toBeCloseTo(1 + squeeze + (depth / distance) ** 2, 2);
  expect(radial / unit).toBeCloseTo((offset * depth) / distance ** 2 - (squeeze * offset) / (distance + depth), 2);
});

test('the sum over wavenumber converges, and is within 1% as the fit takes it', () => {
  const [coarse, fine, finest] = [1, 3, 12].map((fineness) => new LayeredResponse(LAYOUT, SPEEDS, fineness).of(GROUND));
  expect(worstGap(coarse, finest)).toBeLessThan(0.01);
  expect(worstGap(fine, finest)).toBeLessThan(worstGap(coarse, finest) / 2);
});

test('a boundary between like layers changes nothing', () => {
  const model = new LayeredResponse(LAYOUT, SPEEDS);
  const split = GROUND.flatMap((layer) => [layer, { ...layer, top: layer.top + 1.7 }]);
  expect(worstGap(model.of(split), model.of(GROUND))).toBeLessThan(2e-3);
});

test('every derivative agrees with differences', () => {
  const model = new LayeredResponse(LAYOUT, SPEEDS);
  const [unknowns, traces] = [PER_LAYER * GROUND.length, 3 * LAYOUT.depths.length];
  const derivatives = new Float32Array(traces * unknowns * LENGTH);
  model.of(GROUND, derivatives);
  GROUND.forEach((layer, j) => {
    (['vs', 'vp', 'damping', 'density', 'top'] as const).forEach((name, k) => {
      if (name === 'top' && j === 0) return;
      const changed = (by: number) => ({
        ...layer,
        [name]: name === 'top' ? layer.top + by : layer[name] * Math.exp(by),
      });
      const expected = centralDifference((by) => model.of(GROUND.with(j, changed(by))), 0, 1e-5);
      const found = expected.map(
        (_, i) => derivatives[(Math.floor(i / LENGTH) * unknowns + PER_LAYER * j + k) * LENGTH + (i % LENGTH)],
      );
      expect(relativeGap(found, expected), `${name} of layer ${j}`).toBeLessThan(1e-3);
    });
  });
});
