import type { Numbers } from '../../core/statistics.ts';
import { inverseSpectrum, spectrum, transformSize } from './spectrum.ts';

/** Corner frequencies in Hz. Leave one out for a low-pass or a high-pass. */
export interface Band {
  low?: number;
  high?: number;
}

/**
 * Zero-phase band-pass with the gain of a second-order Butterworth filter run forward and back:
 * 1 / (1 + (low/f)⁴) / (1 + (f/high)⁴), which is one half at each corner. Peaks keep their times; a sharp onset
 * spreads earlier by about a quarter of 1/high.
 */
export function bandPass(samples: Numbers, sampleInterval: number, { low, high }: Band): Float64Array {
  const size = transformSize(1.25 * samples.length);
  const transform = spectrum(bridged(samples, size), size);
  for (let k = 0; k < transform.real.length; k++) {
    const frequency = k / (size * sampleInterval);
    const gain = (low ? rollOff(low / frequency) : 1) * (high ? rollOff(frequency / high) : 1);
    transform.real[k] *= gain;
    transform.imaginary[k] *= gain;
  }
  return inverseSpectrum(transform, samples.length);
}

function rollOff(ratio: number): number {
  const square = ratio * ratio;
  return 1 / (1 + square * square);
}

/** The transform wraps round, so the padding leads smoothly from the mirrored end back to the mirrored start. */
function bridged(samples: Numbers, size: number): Float64Array {
  const padded = new Float64Array(size);
  padded.set(samples);
  const last = samples.length - 1;
  const gap = size - samples.length;
  for (let i = 1; i <= gap; i++) {
    const share = hannRise(i / (gap + 1));
    padded[last + i] = (1 - share) * samples[Math.max(0, last - i)] + share * samples[Math.min(last, gap + 1 - i)];
  }
  return padded;
}

/** Rises smoothly from 0 to 1 as `fraction` does, and is flat outside. */
export function hannRise(fraction: number): number {
  if (fraction <= 0) return 0;
  return fraction >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * fraction);
}

/** A copy that is whole from sample `from` to `to` and fades to zero over `ramp` samples either side. Fractions count. */
export function taper(samples: Numbers, from: number, to: number, ramp: number): Float64Array {
  const tapered = new Float64Array(samples.length);
  const end = Math.min(samples.length - 1, to + ramp);
  for (let i = Math.max(0, Math.ceil(from - ramp)); i <= end; i++) {
    const outside = Math.max(from - i, i - to);
    tapered[i] = outside <= 0 ? samples[i] : samples[i] * hannRise(1 - outside / ramp);
  }
  return tapered;
}

/** The centred mean over 2·halfWidth + 1 samples, or over those of them that exist. */
export function movingAverage(samples: Numbers, halfWidth: number): Float64Array {
  const reach = Math.max(0, Math.round(halfWidth));
  const totals = new Float64Array(samples.length + 1);
  for (let i = 0; i < samples.length; i++) totals[i + 1] = totals[i] + samples[i];
  const averages = new Float64Array(samples.length);
  for (let i = 0; i < samples.length; i++) {
    const from = Math.max(0, i - reach);
    const to = Math.min(samples.length, i + reach + 1);
    averages[i] = (totals[to] - totals[from]) / (to - from);
  }
  return averages;
}

/** The greatest magnitude. */
export function peakOf(samples: Numbers): number {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
  return peak;
}

/** Two one-pole high-passes with their corner at `low` cycles a sample. Being causal, they put nothing before an onset. */
export function causalHighPass(samples: Numbers, low: number): Float64Array {
  const share = 1 - Math.exp(-2 * Math.PI * low);
  const filtered = Float64Array.from(samples);
  for (let pass = 0; pass < 2; pass++) {
    let slow = filtered[0];
    for (let i = 0; i < filtered.length; i++) {
      slow += share * (filtered[i] - slow);
      filtered[i] -= slow;
    }
  }
  return filtered;
}
