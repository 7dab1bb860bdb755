import { median } from '../../../core/statistics.ts';
import { hannRise } from '../../../science/signal/filters.ts';
import { dominantFrequency, powerOf, spectrum } from '../../../science/signal/spectrum.ts';
import type { Clock } from '../input/records/clean.ts';
import type { Gather } from './gather.ts';

/** The share of the window over which its end is tapered. */
const TAPER = 0.12;
/** The band ends where the usual trace has this share of its peak power. */
const FAINTEST = 1e-3;

type Window = Gather['window'];
type Sampling = Pick<Gather, 'window' | 'frequencies' | 'decay'>;

export function within(samples: Float64Array, clock: Clock, { start, end }: Window): Float64Array {
  return samples.subarray(indexAt(clock, start), indexAt(clock, end));
}

function indexAt({ startTime, sampleInterval }: Clock, time: number): number {
  return Math.max(0, Math.ceil((time - startTime) / sampleInterval));
}

export function usualFrequency(traces: readonly Float64Array[], { sampleInterval }: Clock): number {
  return median(traces.map((samples) => dominantFrequency(samples, sampleInterval)));
}

/** The highest frequency that these traces hold, in Hz. */
export function bandLimit(traces: readonly Float64Array[], { sampleInterval }: Clock): number {
  return median(
    traces.map((samples) => {
      const transform = spectrum(samples);
      const power = powerOf(transform);
      const peak = power.reduce((most, value) => Math.max(most, value), 0);
      return power.findLastIndex((value) => value > FAINTEST * peak) / (transform.size * sampleInterval);
    }),
  );
}

/** ∫ x(t)·exp(−decay·t − 2πift)·dt over the window, at each frequency. */
export function spectrumOf(
  samples: Float64Array,
  clock: Clock,
  { window, frequencies, decay }: Sampling,
): Float64Array {
  const { sampleInterval } = clock;
  const first = clock.startTime + indexAt(clock, window.start) * sampleInterval;
  const weighted = within(samples, clock, window).map((value, i) => {
    const time = first + i * sampleInterval;
    const taper = hannRise(Math.min(1, (window.end - time) / (TAPER * (window.end - window.start))));
    return value * taper * Math.exp(-decay * time) * sampleInterval;
  });
  const values = new Float64Array(2 * frequencies.length);
  frequencies.forEach((hertz, f) => {
    const omega = -2 * Math.PI * hertz;
    const [stepCos, stepSin] = [Math.cos(omega * sampleInterval), Math.sin(omega * sampleInterval)];
    let [cos, sin] = [Math.cos(omega * first), Math.sin(omega * first)];
    for (const value of weighted) {
      values[2 * f] += value * cos;
      values[2 * f + 1] += value * sin;
      const next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
  });
  return values;
}

/** The inverse of `spectrumOf`, at `count` even times across the window. The band's upper end is tapered. */
export function traceOf(values: Float64Array, { window, frequencies, decay }: Sampling, count: number): Float64Array {
  const span = window.end - window.start;
  return new Float64Array(count).map((_, i) => {
    const time = window.start + (span * i) / count;
    let total = 0;
    frequencies.forEach((hertz, f) => {
      const phase = 2 * Math.PI * hertz * time;
      const taper = hannRise(Math.min(1, (5 * (frequencies.length - f)) / frequencies.length));
      total += taper * (values[2 * f] * Math.cos(phase) - values[2 * f + 1] * Math.sin(phase));
    });
    return (2 / span) * total * Math.exp(decay * time);
  });
}
