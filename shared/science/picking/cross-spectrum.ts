import { crossSpectrum, indexOfMaximum } from '../signal/correlation.ts';
import { powerOf, spectrum } from '../signal/spectrum.ts';
import { windowedPair, type Delay, type WindowShape } from './chain.ts';
import type { Arrival } from './gather.ts';

const MAIN_BAND_SHARE = 0.2;

/** The bins about the peak of a magnitude spectrum where it exceeds 0.2 of that peak, both ends included. */
export function mainBand(magnitudes: Float64Array): [first: number, last: number] {
  const peak = indexOfMaximum(magnitudes, 1);
  let [first, last] = [peak, peak];
  while (first > 1 && magnitudes[first - 1] > MAIN_BAND_SHARE * magnitudes[peak]) first--;
  while (magnitudes[last + 1] > MAIN_BAND_SHARE * magnitudes[peak]) last++;
  return [first, last];
}

/**
 * Δt = φ(f) / 2πf from the phase of the cross spectrum, averaged over its main band (Bang, Lee, Kim and Kim 2007).
 * The paper counts the phase's whole turns by hand. Here each trace is first shifted to its followed lobe, which takes
 * them out. The weights are magnitude times f², since a given error in phase is a greater one in time at a low frequency.
 */
export function crossSpectrumDelay(above: Arrival, below: Arrival, shape: WindowShape): Delay | null {
  const pair = windowedPair(above, below, shape, 2);
  const cross = crossSpectrum(spectrum(pair.above), spectrum(pair.below));
  const magnitudes = powerOf(cross).map(Math.sqrt);
  const [first, last] = mainBand(magnitudes);
  const bins = Array.from({ length: last - first + 1 }, (_, i) => {
    const k = first + i;
    const phase = -Math.atan2(cross.imaginary[k], cross.real[k]);
    return { phase, angular: (2 * Math.PI * k) / cross.size, magnitude: magnitudes[k] };
  });
  const total = (term: (bin: (typeof bins)[number]) => number): number =>
    bins.reduce((sum, bin) => sum + bin.magnitude * term(bin), 0);
  const weight = total(({ angular }) => angular ** 2);
  if (weight === 0) return null;
  const lag = total(({ phase, angular }) => phase * angular) / weight;
  const correlation = total(({ phase, angular }) => Math.cos(phase - angular * lag)) / total(() => 1);
  return { delay: pair.shift + lag, correlation };
}
