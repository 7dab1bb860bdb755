import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dominantFrequency, envelope, inverseSpectrum, spectrum } from '../../../../shared/science/signal/spectrum.ts';
import { largestGap, samples, signal, tone } from './signals.ts';

test('a spectrum is the discrete Fourier transform, and inverts', () => {
  fc.assert(
    fc.property(samples, (values) => {
      const transform = spectrum(values);
      transform.real.forEach((real, k) => {
        const term = (wave) => values.reduce((sum, x, n) => sum + x * wave((-2 * Math.PI * k * n) / transform.size), 0);
        expect(Math.hypot(real - term(Math.cos), transform.imaginary[k] - term(Math.sin))).toBeLessThan(1e-9);
      });
      expect(largestGap(inverseSpectrum(transform, values.length), values)).toBeLessThan(1e-9);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a tone burst gives back its envelope and frequency', () => {
  const bell = signal(600, (i) => Math.exp(-(((i - 300) / 60) ** 2)));
  const burst = tone(600, 20).map((value, i) => value * bell[i]);
  expect(largestGap(envelope(burst), bell)).toBeLessThan(1e-6);
  expect(dominantFrequency(burst, 1e-3)).toBeCloseTo(50, 3);
  expect(dominantFrequency(new Float64Array(64), 1e-3)).toBe(0);
});
