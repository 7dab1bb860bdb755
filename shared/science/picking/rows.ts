import { median, rms } from '../../core/statistics.ts';
import { evenly } from '../../core/subsample.ts';
import { bandPass, causalHighPass, peakOf } from '../signal/filters.ts';
import { quietLevel, usualPeriod } from '../signal/levels.ts';
import { resample } from '../signal/resample.ts';
import type { ArrivalGather, Row } from './gather.ts';
import { compressionGuide, shearGuide } from './guide.ts';

/** Coarser records are interpolated, so that a parabola through three samples finds a peak. */
const LEAST_SAMPLES_PER_PERIOD = 24;
/** The signal-to-noise ratio at which filtering stops paying. */
const CLEAN = 40;
/** Corners, in multiples of the arrival's frequency. */
const HIGH_CUT = 3;
const LOW_CUT = 0.2;

/** Finds the wave roughly on each trace, and filters the trace for it. The rows may be more finely sampled than the gather. */
export function rowsOf(gather: ArrivalGather): { rows: Row[]; sampleInterval: number } {
  const { traces, sourceOffset, sourceDepth = 0 } = gather;
  const wanted = (samples: Float64Array, interval: number): Float64Array =>
    gather.band ? bandPass(samples, interval, gather.band) : samples;
  const given = traces.map(({ samples }) => Float64Array.from(samples));
  const coarse = usualPeriod(evenly(given, 7, 'middles').map((samples) => wanted(samples, gather.sampleInterval)));
  const factor = Math.ceil(LEAST_SAMPLES_PER_PERIOD / coarse);
  const sampleInterval = gather.sampleInterval / factor;
  const raw = factor > 1 ? given.map((samples) => resample(samples, 0, 1 / factor, factor * samples.length)) : given;
  const findGuide = gather.wave === 's' ? shearGuide : compressionGuide;
  const seen = raw.map((samples) => wanted(samples, sampleInterval));
  const { positions, periods } = findGuide(seen, coarse * factor, -gather.startTime / sampleInterval);
  const places = raw.map((samples, i) => ({ samples, guide: positions[i], period: periods[i] }));
  // One band for all depths, so that the filter moves every wavelet alike.
  const frequency = 1 / median(periods);
  const low = hasSwell(places, frequency) ? LOW_CUT * frequency : undefined;
  const rows = places.map((place, i) => {
    const { samples, guide, period } = place;
    const smooth = gather.band ? seen[i] : bandPass(samples, 1, { low, high: HIGH_CUT * frequency });
    const distance = Math.hypot(sourceOffset, traces[i].depth - sourceDepth);
    const noise = noiseBefore({ ...place, samples: smooth });
    return { trace: traces[i], distance, smooth, sharp: leastFiltered(place, low), period, guide, noise };
  });
  return { rows, sampleInterval };
}

interface Place {
  samples: Float64Array;
  guide: number;
  period: number;
}

function noiseBefore({ samples, guide, period }: Place): number {
  const before = samples.subarray(Math.max(0, guide - 8 * period), Math.max(0, guide - 1.5 * period));
  const quiet = quietLevel(samples, 2 * period);
  if (before.length < 2 * period) return before.length < period / 2 ? quiet : Math.min(quiet, 2 * rms(before));
  // An earlier wave is brief, and is not the noise under this one.
  return Math.min(rms(before), 1.5 * Math.max(quiet, quietLevel(before, period)));
}

function clarity(place: Place): number {
  const { samples, guide, period } = place;
  const height = peakOf(samples.subarray(Math.max(0, guide - period / 2), guide + period / 2));
  return height / (noiseBefore(place) || Number.MIN_VALUE);
}

/** Whether motion much slower than the wave is most of the noise, and enough to matter. */
function hasSwell(places: readonly Place[], frequency: number): boolean {
  const high = HIGH_CUT * frequency;
  const votes = evenly(places, 7, 'middles').map((place) => {
    const [plain, cut] = [{ high }, { low: LOW_CUT * frequency, high }].map((band) =>
      clarity({ ...place, samples: bandPass(place.samples, 1, band) }),
    );
    return plain < CLEAN && cut > 1.5 * plain;
  });
  return votes.filter(Boolean).length > votes.length / 3;
}

function leastFiltered(place: Place, low: number | undefined): Float64Array {
  const steady = low ? causalHighPass(place.samples, low / 2) : place.samples;
  let samples = steady;
  // The gentle cuts hardly smear an onset, so they are used more freely than the last.
  for (const [multiple, enough] of [
    [12, 8 * CLEAN],
    [6, 4 * CLEAN],
    [HIGH_CUT, CLEAN],
  ]) {
    const now = clarity({ ...place, samples });
    if (now >= enough) break;
    const filtered = bandPass(steady, 1, { high: multiple / place.period });
    if (clarity({ ...place, samples: filtered }) > 1.15 * now) samples = filtered;
  }
  return samples;
}
