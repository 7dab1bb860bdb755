import { expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { firstBreak, firstBreaks } from '../../../../shared/science/signal/first-break.ts';
import { added, pulse, signal } from './signals.ts';

const random = new Random('first breaks');
const hiss = (level: number) => signal(1200, () => random.normal(0, level));
const traceOf = (samples: Float64Array) => ({
  samples,
  scale: 1,
  sampleInterval: 2.5e-4,
  startTime: -0.02,
  channel: 1,
});
const timeOf = (sample: number) => -0.02 + sample * 2.5e-4;

/** A weak first arrival, then ground roll five times as strong. */
const shot = (onset: number, noise: number) =>
  added(
    pulse(1200, onset, 60),
    pulse(1200, 2.2 * onset, 100).map((value) => 5 * value),
    hiss(noise),
  );

test('the first arrival is picked, not the strongest, whatever the offset and trigger spike', () => {
  const samples = shot(200, 0.01).map((value, i) => 3 + value + (i === 80 || i === 81 ? 40 : 0));
  expect(Math.abs(firstBreak(traceOf(samples))! - timeOf(200))).toBeLessThan(1e-3);
});

test('dead, noise-only, broken and tiny traces have none', () => {
  const traces = [new Float64Array(1200), hiss(1), hiss(1).fill(NaN, 5, 6), new Float64Array([0, 1, 0])];
  expect(firstBreaks(traces.map(traceOf))).toEqual([null, null, null, null]);
});

test('along a spread, neighbours rescue a trace with an early burst, and a dead one keeps its place', () => {
  const onsets = Array.from({ length: 12 }, (_, i) => 180 + 12 * i);
  const samples = onsets.map((onset) => shot(onset, 0.05));
  samples[5] = added(samples[5], pulse(1200, 110, 12));
  samples[9].fill(0);
  expect(firstBreak(traceOf(samples[5]))).toBeLessThan(timeOf(200));
  const times = firstBreaks(samples.map(traceOf));
  expect(times[9]).toBeNull();
  times.forEach((time, i) => i === 9 || expect(Math.abs(time! - timeOf(onsets[i]))).toBeLessThan(1.5e-3));
});
