import { median } from '../numerics/statistics.ts';

const LONGEST_SPIKE = 1.5e-3;

/**
 * Flattens, in place, a burst that starts at the trigger and has died away within 1.5 ms: crosstalk from the trigger
 * circuit, which can be larger than the signal. A wave that arrives so early is still strong afterwards, and is kept.
 * Says whether there was one.
 */
export function removeTriggerSpike(samples: Float64Array, sampleInterval: number, startTime: number): boolean {
  const trigger = Math.round(-startTime / sampleInterval);
  const longest = Math.max(4, Math.round(Math.min(LONGEST_SPIKE / sampleInterval, samples.length / 40)));
  if (trigger < 0 || trigger + 2 * longest >= samples.length) return false;
  const afterwards = samples.subarray(trigger + longest, trigger + 2 * longest);
  const level = median(afterwards);
  const quiet = afterwards.reduce((most, value) => Math.max(most, Math.abs(value - level)), 0);
  const from = Math.max(0, trigger - 2);
  const start = samples.subarray(from, trigger + 3);
  if (!start.some((value) => Math.abs(value - level) > 4 * quiet)) return false;
  let end = trigger + longest;
  while (end > from && Math.abs(samples[end - 1] - level) <= quiet) end--;
  // Copying the noise that follows leaves no dead stretch whose end could pass for an arrival.
  for (let i = from; i < end; i++) samples[i] = afterwards[(i - from) % longest];
  return true;
}
