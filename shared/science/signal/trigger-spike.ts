import { median } from '../../core/statistics.ts';
import { peakOf } from './filters.ts';

/** In seconds. The longest that has quiet after it is taken. */
const SPIKE_LENGTHS = [3e-3, 1.5e-3, 0.5e-3];

/**
 * Flattens, in place, a burst that starts abruptly at the trigger and has died away within 3 ms: crosstalk from the
 * trigger circuit, which can be larger than the signal. A wave that arrives so early is still strong afterwards, and
 * is kept. Says whether there was one.
 */
export function removeTriggerSpike(samples: Float64Array, sampleInterval: number, startTime: number): boolean {
  const trigger = Math.round(-startTime / sampleInterval);
  return SPIKE_LENGTHS.some((seconds) => {
    const length = Math.max(4, Math.round(Math.min(seconds / sampleInterval, samples.length / 30)));
    return trigger >= 0 && trigger + 2 * length < samples.length && flatten(samples, trigger, length);
  });
}

function flatten(samples: Float64Array, trigger: number, length: number): boolean {
  const from = Math.max(0, trigger - 2);
  const afterwards = samples.slice(trigger + length, trigger + 2 * length);
  const level = median(afterwards);
  const quiet = peakOf(afterwards.map((value) => value - level));
  const height = peakOf(samples.slice(from, trigger + 4).map((value) => value - level));
  if (height <= 4 * quiet) return false;
  // Hum, swell and waves are never abrupt, however large.
  const steps = stepsOf(samples);
  const step = peakOf(steps.subarray(Math.max(0, from - 1), trigger + length));
  if (step <= Math.max(height / 4, 10 * median(steps))) return false;
  let end = trigger + length;
  while (end > from && Math.abs(samples[end - 1] - level) <= quiet) end--;
  const before = from > 0 ? samples[from - 1] : level;
  // Copying the noise that follows leaves no dead stretch whose end could pass for an arrival.
  for (let i = from; i < end; i++) {
    const k = 1 + ((i - from) % (length - 2));
    const noise = afterwards[k] - (afterwards[k - 1] + afterwards[k + 1]) / 2;
    samples[i] = before + ((samples[end] - before) * (i - from + 1)) / (end - from + 1) + 0.8 * noise;
  }
  return true;
}

function stepsOf(samples: Float64Array): Float64Array {
  return samples.subarray(1).map((value, i) => Math.abs(value - samples[i]));
}
