import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { restoreClipping } from '../../../../shared/science/signal/clipping.ts';
import { bandPass, causalHighPass, peakOf, taper } from '../../../../shared/science/signal/filters.ts';
import { findHum } from '../../../../shared/science/signal/hum.ts';
import { transientPeriod } from '../../../../shared/science/signal/levels.ts';
import { resample } from '../../../../shared/science/signal/resample.ts';
import { removeTriggerSpike } from '../../../../shared/science/signal/trigger-spike.ts';
import { added, largestGap, pulse, signal, tone } from './signals.ts';

const random = new Random('filters');
const hiss = (count: number, level: number) => signal(count, () => random.normal(0, level));

test.each([10, 40, 100, 200, 400])('the band-pass has its stated gain and no phase at %d Hz', (frequency) => {
  const gain = 1 / (1 + (40 / frequency) ** 4) / (1 + (frequency / 200) ** 4);
  const input = tone(4000, 4000 / frequency);
  const output = bandPass(input, 1 / 4000, { low: 40, high: 200 }).subarray(1000, 3000);
  expect(
    largestGap(
      output,
      input.subarray(1000).map((value) => gain * value),
    ),
  ).toBeLessThan(1e-4);
});

test('the causal high-pass takes swell away and puts nothing before an onset', () => {
  expect(peakOf(causalHighPass(pulse(500, 200, 40), 0.004).subarray(0, 200))).toBe(0);
  expect(peakOf(causalHighPass(tone(4000, 2000), 0.004).subarray(1000))).toBeLessThan(0.02);
});

test('a taper is whole inside, half way up mid-ramp and zero outside', () => {
  const window = taper(new Float64Array(12).fill(1), 4, 6, 2);
  expect(largestGap(window, [0, 0, 0, 0.5, 1, 1, 1, 0.5, 0, 0, 0, 0])).toBeLessThan(1e-12);
});

test('resampling follows a tone of six samples a cycle', () => {
  const exact = signal(200, (i) => Math.sin((2 * Math.PI * (20.1 + i / 4)) / 6));
  expect(largestGap(resample(tone(100, 6), 20.1, 0.25, 200), exact)).toBeLessThan(0.01);
});

test('the period of a brief wave is found under stronger steady noise', () => {
  const period = transientPeriod(
    added(
      pulse(2000, 900, 40),
      tone(2000, 400).map((value) => 2 * value),
      hiss(2000, 0.05),
    ),
  );
  expect(Math.abs(Math.log(period! / 40))).toBeLessThan(0.25);
});

describe('hum', () => {
  const wave = pulse(2000, 600, 80);

  test.each([50, 60, 49.8])('at %d Hz is removed from under a 50 Hz arrival, which is left whole', (frequency) => {
    const trace = added(wave, tone(2000, 4000 / frequency, 1), tone(2000, 4000 / (3 * frequency)), hiss(2000, 0.002));
    const filter = findHum([trace], 1 / 4000)!;
    expect(filter.frequency).toBeCloseTo(frequency, 6);
    filter.remove(trace);
    expect(largestGap(trace, wave)).toBeLessThan(0.01);
  });

  test('is not found where there is none', () => {
    expect(findHum([added(wave, hiss(2000, 0.02))], 1 / 4000)).toBeUndefined();
  });
});

describe('clipping', () => {
  test('is found, and the rebuilt peaks are much nearer the truth', () => {
    const whole = pulse(400, 100, 60);
    const clipped = whole.map((value) => Math.max(-0.4, Math.min(0.4, value)));
    const before = largestGap(clipped, whole);
    expect(restoreClipping(clipped)).toBeGreaterThan(20);
    expect(largestGap(clipped, whole)).toBeLessThan(before / 4);
  });

  test('is not seen in the flat tops of a weak signal in whole counts', () => {
    expect(restoreClipping(pulse(400, 100, 120).map((value) => Math.round(30 * value)))).toBe(0);
  });
});

describe('a trigger spike', () => {
  test('is removed, and the arrival kept', () => {
    const trace = added(pulse(1000, 300, 60), hiss(1000, 0.01));
    const spiked = added(
      trace,
      signal(1000, (i) => (i >= 80 && i < 85 ? 20 : 0)),
    );
    expect(removeTriggerSpike(spiked, 1e-4, -8e-3)).toBe(true);
    expect(largestGap(spiked, trace)).toBeLessThan(0.08);
  });

  test.each([
    ['a wave at the source', pulse(1000, 0, 60)],
    ['hum', tone(1000, 200, 2)],
  ])('is not seen in %s', (_, trace) => {
    expect(removeTriggerSpike(added(trace, hiss(1000, 0.001)), 1e-4, 0)).toBe(false);
  });
});
