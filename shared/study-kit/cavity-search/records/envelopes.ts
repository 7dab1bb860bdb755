import { quantiles } from '../../../core/statistics.ts';
import { indexAt, timeOf, type Signal } from '../../../science/cavities/gather.ts';
import { indexOfMaximum, parabolicPeak } from '../../../science/signal/correlation.ts';
import { bandPass, type Band } from '../../../science/signal/filters.ts';
import { envelope, inverseSpectrum, spectrum, transformSize } from '../../../science/signal/spectrum.ts';

export interface Envelope extends Signal {
  /** The standard deviation of the trace's noise. */
  noise: number;
}

export interface Peak {
  time: number;
  value: number;
}

/** Noise alone seldom lifts an envelope this many standard deviations. */
export const CLEAR_OF_NOISE = 5;
/** The lower quartile of a Rayleigh distribution, which is what the envelope of noise follows. */
const RAYLEIGH_QUARTILE = 0.7585;

/** Band-passed, then differentiated `order` times: a negative order integrates. */
export function conditioned(signal: Signal, band: Band, order = 0): Signal {
  const samples = bandPass(signal.samples, signal.sampleInterval, band);
  if (order === 0) return { ...signal, samples };
  const transform = spectrum(samples, transformSize(1.25 * samples.length));
  const [cos, sin] = [Math.cos((order * Math.PI) / 2), Math.sin((order * Math.PI) / 2)];
  for (let k = 0; k < transform.real.length; k++) {
    const frequency = k / (transform.size * signal.sampleInterval);
    // Held level below the band, where integration would only lift drift.
    const gain = (2 * Math.PI * Math.max(frequency, band.low ?? 0)) ** order;
    const [real, imaginary] = [transform.real[k], transform.imaginary[k]];
    transform.real[k] = gain * (real * cos - imaginary * sin);
    transform.imaginary[k] = gain * (real * sin + imaginary * cos);
  }
  return { ...signal, samples: inverseSpectrum(transform, samples.length) };
}

export function envelopeOf(signal: Signal): Envelope {
  const samples = envelope(signal.samples);
  return { ...signal, samples, noise: quantiles(samples, [0.25])[0] / RAYLEIGH_QUARTILE };
}

/** Null where the record holds none of the window. */
export function highestPeak(signal: Signal, from: number, to: number): Peak | null {
  const [first, end] = samplesBetween(signal, from, to);
  return end > first ? peakAt(signal, indexOfMaximum(signal.samples, first, end)) : null;
}

/** The summits clear of the noise, each the highest point within half a period, in order of time. */
export function summits(signal: Envelope, from: number, to: number, period: number): Peak[] {
  const [first, end] = samplesBetween(signal, from, to);
  const { samples, noise } = signal;
  const reach = Math.ceil(period / 2 / signal.sampleInterval);
  const found: Peak[] = [];
  for (let i = Math.max(first, reach); i < Math.min(end, samples.length - reach); i++) {
    if (samples[i] <= CLEAR_OF_NOISE * noise || samples[i] < samples[i - 1] || samples[i] < samples[i + 1]) continue;
    if (indexOfMaximum(samples, i - reach, i + reach + 1) === i) found.push(peakAt(signal, i));
  }
  return found;
}

function samplesBetween(signal: Signal, from: number, to: number): [number, number] {
  const end = Math.min(signal.samples.length, Math.floor(indexAt(signal, to)) + 1);
  return [Math.max(0, Math.ceil(indexAt(signal, from))), end];
}

function peakAt(signal: Signal, index: number): Peak {
  const { position, value } = parabolicPeak(signal.samples, index);
  return { time: timeOf(signal, position), value };
}
