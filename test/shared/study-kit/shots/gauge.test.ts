import fc from 'fast-check';
import { expect, test } from 'vitest';
import { waveletAt } from '../../../../shared/science/waves/wavelet.ts';
import type { Arrival } from '../../../../shared/study-kit/shots/arrivals.ts';
import { Gauge } from '../../../../shared/study-kit/shots/gauge.ts';

const INTERVAL = 2e-4;
const arrival: Arrival = {
  x: 0,
  depth: 30,
  wave: 'p',
  distance: 30,
  travelTime: 0.05,
  window: [0.053, 0.079],
  isFirst: true,
  clearance: Infinity,
};

/** 100 Hz Ricker pulses, each with its delay and size, moving 30° from the vertical. */
function trace(...pulses: [delay: number, size: number][]) {
  const motion = Float32Array.from({ length: 700 }, (_, i) =>
    pulses.reduce(
      (total, [delay, size]) =>
        total + size * waveletAt({ wavelet: 'ricker', frequency: 100 }, i * INTERVAL - 0.05 - delay),
      0,
    ),
  );
  const none = new Float32Array(700);
  return {
    x: 0,
    depth: 30,
    vx: motion.map((v) => v / 2),
    vz: motion.map((v) => (v * Math.sqrt(3)) / 2),
    vy: none,
    pressure: none,
  };
}

const gaugeFor = (changes: Partial<Arrival> = {}) =>
  new Gauge({ ...arrival, ...changes }, [-0.025, 0.035], INTERVAL, trace([0, 1]));

test.each([true, false])('reads any delay and size, even several periods off (first arrival: %s)', (isFirst) => {
  const gauge = gaugeFor({ isFirst });
  expect(gauge.amplitude).toBeCloseTo(1, 4);
  const property = fc.property(
    fc.double({ min: -0.022, max: 0.032, noNaN: true }),
    fc.double({ min: 0.02, max: 5, noNaN: true }),
    (delay, size) => {
      const reading = gauge.read(trace([delay, size]));
      expect(Math.abs(reading.shift - delay)).toBeLessThan(1e-6);
      expect(reading.amplitudeRatio / size).toBeCloseTo(1, 3);
      expect(reading.skipped).toBe(false);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('keeps to the first arrival, and counts a skip, when a louder one follows', () => {
  const reading = gaugeFor().read(trace([0.002, 0.8], [0.0145, 1]));
  expect(reading.skipped).toBe(true);
  expect(Math.abs(reading.shift - 0.002)).toBeLessThan(5e-4);
});

test('keeps to a first arrival that is much weaker than one a period behind it', () => {
  const reading = gaugeFor().read(trace([0.002, 0.35], [0.012, 0.9]));
  expect(reading.skipped).toBe(true);
  expect(Math.abs(reading.shift - 0.002)).toBeLessThan(2e-3);
});

test('is not drawn to a far stronger S-wave inside the lag range', () => {
  const reading = gaugeFor({ clearance: 0.002 }).read(trace([-0.003, 0.5], [0.027, 6]));
  expect(reading).toMatchObject({
    shift: expect.closeTo(-0.003, 5),
    amplitudeRatio: expect.closeTo(0.5, 2),
    skipped: false,
  });
});

test('passes over weak forerunners of an S-wave', () => {
  expect(gaugeFor({ wave: 's', isFirst: false }).read(trace([-0.02, 0.3], [0.006, 1])).shift).toBeCloseTo(0.006, 5);
});

test('counts a peak beyond the lag range as a skip', () => {
  expect(gaugeFor().read(trace([0.037, 1])).skipped).toBe(true);
});
