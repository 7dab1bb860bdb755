import { crossCorrelate, dot, indexOfMaximum, parabolicPeak } from '../../../../science/signal/correlation.ts';
import { bandPass, movingAverage } from '../../../../science/signal/filters.ts';
import { quietLevel } from '../../../../science/signal/levels.ts';
import { excerpt } from '../../../../science/signal/resample.ts';
import type { CleanRecording } from './clean.ts';

/** A blow seen in the band of its strongest wave. Positions and periods are in samples. */
export interface MeasuredBlow {
  recording: CleanRecording;
  filtered: Float64Array[];
  peak: number;
  /** The RMS over one period there. */
  strength: number;
  noise: number;
}

/** How one blow's waveform stands to another's. */
export interface Comparison {
  verdict: 'alike' | 'opposite' | 'unlike';
  /** How much later it is. */
  lag: number;
}

export function measureBlow(recording: CleanRecording, period: number): MeasuredBlow {
  const filtered = recording.along.map((samples) => bandPass(samples, 1, { low: 0.3 / period, high: 2.5 / period }));
  const noise = Math.hypot(...filtered.map((samples) => quietLevel(samples, period)));
  return { recording, filtered, noise, ...strongestMotion(filtered, period) };
}

export function strongestMotion(
  components: readonly Float64Array[],
  period: number,
): { peak: number; strength: number } {
  const energy = new Float64Array(components[0].length);
  for (const samples of components) for (let i = 0; i < energy.length; i++) energy[i] += samples[i] ** 2;
  const smoothed = movingAverage(energy, period / 2);
  const peak = indexOfMaximum(smoothed);
  return { peak, strength: Math.sqrt(smoothed[peak]) };
}

export function clarityOf({ strength, noise }: MeasuredBlow): number {
  return strength / (noise || Number.MIN_VALUE);
}

/**
 * Compares a blow, times `sign`, with the reference. A late trigger and a reversed blow look much the same when the
 * wave rings, so the plainer story wins unless another fits clearly better.
 */
export function compareBlows(reference: MeasuredBlow, blow: MeasuredBlow, sign: number, period: number): Comparison {
  const reach = Math.ceil(Math.max(2 * period, Math.abs(blow.peak - reference.peak) + period));
  const correlation = correlationByLag(reference, blow, period, reach).map((value) => sign * value);
  const best = (values: Float64Array, within: number): { lag: number; value: number } => {
    const { position, value } = parabolicPeak(values, indexOfMaximum(values, reach - within, reach + within + 1));
    return { lag: position - reach, value };
  };
  const near = best(correlation, period / 4);
  const far = best(correlation, reach);
  const turned = best(
    correlation.map((value) => -value),
    period / 6,
  );
  if (near.value > 0.5 && near.value > Math.max(far.value, turned.value) - 0.1)
    return { verdict: 'alike', lag: near.lag };
  if (turned.value > 0.5 && turned.value > far.value - 0.03) return { verdict: 'opposite', lag: turned.lag };
  return far.value > 0.85 ? { verdict: 'alike', lag: far.lag } : { verdict: 'unlike', lag: 0 };
}

/** The normalised correlation, over all components, of the reference's strongest wave with a blow, from lag −reach. */
function correlationByLag(reference: MeasuredBlow, blow: MeasuredBlow, period: number, reach: number): Float64Array {
  const half = Math.ceil(1.5 * period);
  const products = new Float64Array(2 * reach + 1);
  const squares = new Float64Array(2 * (half + reach) + 1);
  let norm = 0;
  reference.filtered.slice(0, blow.filtered.length).forEach((samples, component) => {
    const wave = excerpt(samples, reference.peak - half, 2 * half + 1);
    const stretch = excerpt(blow.filtered[component], reference.peak - half - reach, squares.length);
    crossCorrelate(wave, stretch, 0, 2 * reach).forEach((value, i) => (products[i] += value));
    stretch.forEach((value, i) => (squares[i] += value * value));
    norm += dot(wave, wave);
  });
  const energies = movingAverage(squares, half);
  // Faint motion far from the wave is not a match, however like it in shape.
  const floor = 0.02 * blow.strength ** 2;
  return products.map((value, i) => value / Math.sqrt(norm * (2 * half + 1) * Math.max(floor, energies[i + half])));
}
