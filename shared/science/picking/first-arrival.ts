import { clamp, rms, standardDeviation } from '../../core/statistics.ts';
import { evenly } from '../../core/subsample.ts';
import { indexOfMaximum } from '../signal/correlation.ts';
import { peakOf } from '../signal/filters.ts';
import { quietLevel } from '../signal/levels.ts';
import { fallsTo, footOf } from '../signal/onset.ts';
import { noiseShift, qualityOf, type Arrival, type Reading, type Readings } from './gather.ts';
import { lobeBefore, medianWavelet, negated, USUAL_CHORD, type Wavelet } from './lobes.ts';
import type { Wave } from './types.ts';

/** A lobe before the main one belongs to the wave if it reaches this share of the wavelet's height. */
const LEAST_PRECURSOR = 0.06;
/** Near-field motion falls short of this share by the foot of any hole. */
const SURE_PRECURSOR = 0.2;
/** A fainter lobe must keep this much of its greatest share all down the hole. */
const STEADY = 0.75;
const LOWEST_CHORD = 0.025;

export interface Onsets {
  readings: Readings;
  /** One standard deviation, in samples, of where this wavelet can be said to start. */
  uncertainty: number;
}

interface Start {
  start: number;
  uncertainty: number;
}

/**
 * The onset of the wave, after any earlier motion: the foot of each trace's first main lobe, less the lead by which
 * the wavelet starts before that foot. The lead is too faint to see on one trace, so it is measured on the median of
 * the shallower ones, which damping has spread least.
 */
export function pickFirstArrivals(arrivals: readonly Arrival[], wave: Wave): Onsets {
  const shallow = arrivals.slice(0, Math.max(5, Math.ceil(arrivals.length / 3)));
  const wavelet = medianWavelet(evenly(shallow, 25, 'middles'));
  const top = topAt(wavelet.samples, wavelet.anchor, wavelet.period);
  const { start, uncertainty, hasPrecursor } = waveletStart(wavelet, top, wave === 'p' || keepsPrecursor(arrivals));
  const readings = arrivals.map((arrival) => {
    // Nothing comes before a P-wave, so its foot is read as low as the noise allows, where later waves cannot bend it.
    const chord = wave === 'p' && !hasPrecursor ? lowestChord(arrival) : USUAL_CHORD;
    const foot = footOf(wavelet.samples, top, wavelet.period, chord)?.foot ?? start;
    return onsetOf(arrival, chord, foot - start);
  });
  return { readings, uncertainty };
}

function topAt(samples: Float64Array, anchor: number, period: number): number {
  return indexOfMaximum(samples, anchor - period / 5, anchor + period / 5);
}

function lowestChord({ sharp, anchor, period }: Arrival): number {
  const before = sharp.subarray(Math.max(0, anchor - 3 * period), Math.max(0, anchor - 0.75 * period));
  const noise = before.length > period / 2 ? standardDeviation(before) : quietLevel(sharp, period);
  return clamp((5 * noise) / Math.abs(sharp[topAt(sharp, anchor, period)]) || 0, LOWEST_CHORD, USUAL_CHORD);
}

function onsetOf(arrival: Arrival, chord: number, lead: number): Reading | null {
  const { sharp, anchor, period } = arrival;
  const top = topAt(sharp, anchor, period);
  const found = footOf(sharp, top, period, chord);
  if (!found) return null;
  const { foot, level } = found;
  // Motion just before the foot, whatever its cause, blurs it.
  const before = sharp.subarray(Math.max(0, foot - lead - period / 2), Math.max(0, foot - lead - period / 10));
  const unrest = before.length > 0 ? rms(before) / (sharp[top] - level) : 0;
  const blur = Math.min(1, unrest * Math.sqrt(USUAL_CHORD / chord)) * (top - foot);
  const error = Math.hypot(2 * noiseShift(arrival), blur, period / 200);
  return { position: foot - lead, error, quality: qualityOf(arrival, arrival.correlation) / (1 + (3 * unrest) ** 2) };
}

/**
 * Near-field motion and converted waves also put a lobe of opposite sign before the shear wave. They fade with distance
 * or stay near one boundary, while a lobe of the wave itself is as high in each third of the hole.
 */
function keepsPrecursor(arrivals: readonly Arrival[]): boolean {
  const shares = [0, 1, 2].map((third) => {
    const own = arrivals.slice((third * arrivals.length) / 3, Math.ceil(((third + 1) * arrivals.length) / 3));
    const { samples, anchor, period } = medianWavelet(evenly(own, 9, 'middles'));
    return shareOf(samples, lobeBefore(samples, topAt(samples, anchor, period), period));
  });
  return Math.min(...shares) >= Math.min(SURE_PRECURSOR, STEADY * Math.max(...shares));
}

function shareOf(samples: Float64Array, trough: number | undefined): number {
  return trough === undefined ? 0 : -samples[trough] / peakOf(samples);
}

function waveletStart(
  { samples, period }: Wavelet,
  top: number,
  mayHavePrecursor: boolean,
): Start & { hasPrecursor: boolean } {
  const own = lobeStart(samples, top, period) ?? { start: top - period / 4, uncertainty: period / 4 };
  const noise = rms(samples.subarray(Math.max(0, top - 3 * period), top - 1.25 * period)) / peakOf(samples);
  const earlier = lobeBefore(samples, top, period);
  const share = shareOf(samples, earlier);
  if (mayHavePrecursor && earlier !== undefined && share > Math.max(LEAST_PRECURSOR, 4 * noise)) {
    const precursor = lobeStart(negated(samples), earlier, period);
    if (precursor) {
      const uncertainty = Math.hypot(
        precursor.uncertainty,
        (own.start - precursor.start) * Math.min(0.5, 0.04 / share),
      );
      return { start: precursor.start, uncertainty, hasPrecursor: true };
    }
  }
  // A lobe hidden in the noise would put the start half a period earlier.
  const hidden = period * Math.min(0.25, Math.max(noise, share / 2));
  return { start: own.start, uncertainty: Math.hypot(own.uncertainty, hidden), hasPrecursor: false };
}

/** A lobe that starts with a kink starts at its foot. One that creeps up starts earlier, and less surely. */
function lobeStart(samples: Float64Array, top: number, period: number): Start | null {
  const found = footOf(samples, top, period, USUAL_CHORD);
  if (!found) return null;
  const { foot, level } = found;
  const faint = fallsTo(samples, level + 0.04 * (samples[top] - level), top, -1, period) ?? foot;
  const toe = Math.max(0, foot - faint);
  return { start: foot - toe, uncertainty: Math.hypot(2 * toe, (top - foot) / 10) };
}
