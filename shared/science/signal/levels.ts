import { mean, median, quantiles, rms, standardDeviation, type Numbers } from '../../core/statistics.ts';
import { indexOfMaximum, parabolicPeak } from './correlation.ts';
import { peakOf } from './filters.ts';
import { envelopeOf, spectrum, transformSize, type Spectrum } from './spectrum.ts';

/** The RMS of the quieter stretches of a signal, each `span` samples long: its noise, where arrivals are brief. */
export function quietLevel(samples: Float64Array, span: number): number {
  const length = Math.max(2, Math.min(Math.round(span), Math.floor(samples.length / 8)));
  const levels: number[] = [];
  for (let i = 0; i + length <= samples.length; i += length) levels.push(rms(samples.subarray(i, i + length)));
  // Digital silence is padding or a mute, and says nothing of the noise.
  const live = levels.filter((level) => level > 0);
  return live.length > 0 ? 1.25 * quantiles(live, [0.25])[0] : 0;
}

/**
 * The period, in samples, of the strongest brief event: the octave band whose envelope stands highest above its own
 * usual level. Steady noise such as hum or swell has no such peak, however strong it is: undefined without one.
 */
export function transientPeriod(samples: Numbers): number | undefined {
  const transform = spectrum(samples, transformSize(samples.length));
  const periods: number[] = [];
  for (let period = 4; period <= Math.max(4, samples.length / 3); period *= Math.SQRT2) periods.push(period);
  // In a band that holds next to nothing, the record's cut ends would pass for events.
  const least = standardDeviation(samples) / 8;
  const bands = periods.map((period) => {
    const envelope = bandEnvelope(transform, period, samples.length);
    // The ends are left out, where the cut edge of a slow wave looks like an event.
    const peakInside = (periodsIn: number): number => {
      const edge = Math.round(Math.min(periodsIn * period, samples.length / 20));
      return peakOf(envelope.subarray(edge, samples.length - edge));
    };
    const spaced: number[] = [];
    for (let i = 0; i < envelope.length; i += Math.ceil(period / 4)) spaced.push(envelope[i]);
    const usual = median(spaced);
    return {
      height: (peakInside(0.5) - 3 * usual) * period ** 0.25,
      standsOut: peakInside(2) > Math.max(4 * usual, least),
    };
  });
  if (!bands.some(({ standsOut }) => standsOut)) return undefined;
  const heights = bands.map(({ height }) => height);
  return 4 * Math.SQRT2 ** parabolicPeak(heights, indexOfMaximum(heights)).position;
}

/** The median of the signals' transient periods. With none, any period does, as no wave will be found. */
export function usualPeriod(signals: readonly Numbers[]): number {
  const periods = signals.flatMap((samples) => transientPeriod(samples) ?? []);
  return periods.length > 0 ? median(periods) : 32;
}

function bandEnvelope({ real, imaginary, size }: Spectrum, period: number, count: number): Float64Array {
  const band = { real: new Float64Array(real.length), imaginary: new Float64Array(real.length), size };
  const gains = gainsOf(size, period);
  for (let k = 0; k < gains.length; k++) {
    band.real[k] = gains[k] * real[k];
    band.imaginary[k] = gains[k] * imaginary[k];
  }
  return envelopeOf(band, count);
}

const bandGains = new Map<string, Float64Array>();

/** A bell in log frequency about the period's bin. Every trace asks for the same few, so they are kept. */
function gainsOf(size: number, period: number): Float64Array {
  const key = `${size} ${period}`;
  const centre = size / period;
  const gains =
    bandGains.get(key) ??
    new Float64Array(Math.min(size / 2 + 1, Math.ceil(4 * centre))).map((_, k) =>
      k < centre / 4 ? 0 : Math.exp(-2 * Math.log2(k / centre) ** 2),
    );
  bandGains.set(key, gains);
  return gains;
}

/** The level about which a trace rests: the median of the means of its sixteenths, which a brief wave does not move. */
export function baselineOf(samples: Float64Array): number {
  const length = Math.ceil(samples.length / 16);
  const means: number[] = [];
  for (let i = 0; i < samples.length; i += length) means.push(mean(samples.subarray(i, i + length)));
  return median(means);
}
