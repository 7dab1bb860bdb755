import { indexOfMaximum } from '../../signal/correlation.ts';
import { peakOf } from '../../signal/filters.ts';
import { rms } from '../../numerics/statistics.ts';
import { noiseShift, qualityOf, spreadOf, type Arrival, type Readings } from './gather.ts';
import { fallsTo, footOf, lobeBefore, medianWavelet, negated, type Wavelet } from './lobes.ts';

/** A lobe before the main one belongs to the wave if it reaches this share of the wavelet's height. */
const LEAST_FORERUNNER = 0.06;

export interface Onsets {
  readings: Readings;
  /** One standard deviation, in samples, of where this wavelet can be said to start. */
  doubt: number;
}

/**
 * The onset of the wave, after any earlier motion: the foot of each trace's first main lobe, less the lead by which
 * the wavelet starts before that foot. The lead is too faint to see on one trace, so it is measured on the median of
 * the shallower ones, which damping has spread least.
 */
export function pickFirstArrivals(arrivals: readonly Arrival[]): Onsets {
  const shallow = arrivals.slice(0, Math.max(5, Math.ceil(arrivals.length / 3)));
  const { lead, doubt } = leadOf(medianWavelet(spreadOf(shallow, 25)));
  const readings = arrivals.map((arrival) => {
    const { sharp, anchor, period } = arrival;
    const top = indexOfMaximum(sharp, anchor - period / 5, anchor + period / 5);
    const found = footOf(sharp, top, period);
    if (!found) return null;
    const { foot, level } = found;
    // Motion just before the foot, whatever its cause, blurs it.
    const before = sharp.subarray(Math.max(0, foot - lead - period / 2), Math.max(0, foot - lead - period / 10));
    const unrest = before.length > 0 ? rms(before) / (sharp[top] - level) : 0;
    const error = Math.hypot(2 * noiseShift(arrival), Math.min(1, unrest) * (top - foot), period / 200);
    return { position: foot - lead, error, quality: qualityOf(arrival, arrival.likeness) / (1 + (3 * unrest) ** 2) };
  });
  return { readings, doubt };
}

function leadOf({ samples, anchor, period }: Wavelet): { lead: number; doubt: number } {
  const mainTop = indexOfMaximum(samples, anchor - period / 5, anchor + period / 5);
  const main = footOf(samples, mainTop, period);
  if (!main) return { lead: 0, doubt: period / 4 };
  const noise = rms(samples.subarray(Math.max(0, mainTop - 3 * period), mainTop - 1.25 * period));
  const earlier = lobeBefore(samples, mainTop, period);
  const share = earlier === undefined ? 0 : -samples[earlier] / peakOf(samples);
  const isLobe = earlier !== undefined && share > LEAST_FORERUNNER && -samples[earlier] > 4 * noise;
  const forerunner = isLobe ? startOf(negated(samples), earlier, period) : null;
  // Near-field motion has the opposite sign too, but builds up slowly.
  if (isLobe && forerunner && earlier - forerunner.start < 0.6 * period) {
    const lead = main.foot - forerunner.start;
    return { lead, doubt: Math.hypot(forerunner.doubt, lead * Math.min(0.5, 0.04 / share)) };
  }
  const own = startOf(samples, mainTop, period) ?? { start: main.foot, doubt: period / 8 };
  // A lobe hidden in the noise would put the start half a period earlier.
  const hidden = period * Math.min(0.25, Math.max(noise / peakOf(samples), share / 2));
  return { lead: main.foot - own.start, doubt: Math.hypot(own.doubt, hidden) };
}

/** A lobe that starts with a kink starts at its foot. One that creeps up starts earlier, and less surely. */
function startOf(samples: Float64Array, top: number, period: number): { start: number; doubt: number } | null {
  const found = footOf(samples, top, period);
  if (!found) return null;
  const { foot, level } = found;
  const faint = fallsTo(samples, level + 0.04 * (samples[top] - level), top, -1, period) ?? foot;
  const toe = Math.max(0, foot - faint);
  return { start: foot - toe, doubt: Math.hypot(toe, (top - foot) / 10) };
}
