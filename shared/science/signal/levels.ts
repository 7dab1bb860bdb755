import { mean, median, quantiles, rms, standardDeviation, type Numbers } from '../../core/statistics.ts';
import { indexOfMaximum, parabolicPeak } from './correlation.ts';
import { peakOf } from './filters.ts';
import { analyticSignal, spectrum, transformSize, type Spectrum } from './spectrum.ts';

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
    const usual = median(envelope.filter((_, i) => i % Math.ceil(period / 4) === 0));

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
  const centre = size / period;
  for (let k = Math.ceil(centre / 4); k < Math.min(real.length, 4 * centre); k++) {
    const gain = Math.exp(-2 * Math.log2(k / centre) ** 2);
    band.real[k] = gain * real[k];
    band.imaginary[k] = gain * imaginary[k];
  }
  const signal = analyticSignal(band, count);
  return signal.real.map((value, i) => Math.sqrt(value ** 2 + signal.imaginary[i] ** 2));
}

/** The level about which a trace rests: the median of the means of its sixteenths, which a brief wave does not move. */
export function baselineOf(samples: Float64Array): number {
  const length = Math.ceil(samples.length / 16);
  const means: number[] = [];
  for (let i = 0; i < samples.length; i += length) means.push(mean(samples.subarray(i, i + length)));
  return median(means);
}
