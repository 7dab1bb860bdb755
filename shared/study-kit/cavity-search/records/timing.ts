import type { Warning } from '../../../core/errors.ts';
import { NORMAL_90 } from '../../../core/normal.ts';
import { extent, median } from '../../../core/statistics.ts';
import { indexAt } from '../../../science/cavities/gather.ts';
import type { DelayEstimate } from '../../../science/cavities/types.ts';
import { thresholdOnset } from '../../../science/signal/onset.ts';
import type { Arrival, Ray } from './arrivals.ts';
import { interceptTime, type TimedPath } from './moveout.ts';
import type { Stated } from './stated.ts';

/** Travel time is the time of the envelope's peak less the delay of that peak at the source. */
export interface Timing {
  estimates: DelayEstimate[];
  delays: { main: number; other: number };
  /** The standard deviation of those delays. */
  deviation: number;
  warnings: Warning[];
}

const ONSET_LEVEL = 0.05;
const CLEAR_ONSET = 100;
/** Periods from onset to peak beyond which a pulse has no sharp start. */
const EMERGENT = 0.65;
/** Noise above this share of the pulse's height hides its first lobe. */
const HIDING_LEVEL = 0.25;
/** In recorded periods: a little more than the delay of a Ricker wavelet, the slowest source to start. */
const LONGEST_DELAY = 1.9;
/** In periods. A stated wavelet and the moveout can agree and both be off, unless the stated velocities confirm them. */
const LEAST_UNCERTAINTY = { confirmed: 0.1, alone: 0.25 };
/** Uncertainty in the delay is reported when it moves the velocities by more than this. */
const NOTABLE = 0.03;

export const DELAY_METHODS: Record<DelayEstimate['method'], string> = {
  onset: 'its onset',
  wavelet: 'the stated wavelet',
  'p-moveout': 'the growth of P time with distance',
  's-moveout': 'the growth of S time with distance',
  'p-velocity': 'the stated Vp',
  's-velocity': 'the stated Vs',
};

/**
 * Each way to find the delay can mislead: an onset where the source starts quietly, a wavelet where the trigger is off,
 * moveout where the ground is anisotropic. So the median of all that apply is taken, and their spread is its error.
 */
export function timePulse(rays: readonly Ray[], wave: 'p' | 's', frequency: number, stated: Stated): Timing {
  const period = 1 / frequency;
  const [main, other] = (['main', 'other'] as const).map((which) =>
    rays.flatMap((ray) => (ray[which] ? [{ ...ray[which], length: ray.length }] : [])),
  );
  const { lead: onset, share } = usualOnset(main, period);
  // Noise hides the onset of a weak wave, which then borrows the main wave's.
  const otherLag =
    median(other.map((arrival) => arrival.signalToNoise)) > CLEAR_ONSET ? usualOnset(other, period).lead - onset : 0;
  const shifted = other.map(({ length, time }) => ({ length, time: time - otherLag }));
  const estimates = estimatesOf(
    wave === 'p' ? { p: main, s: shifted } : { p: shifted, s: main },
    onset,
    period,
    stated,
  );
  const delays = estimates.map((estimate) => estimate.delay);
  const delay = median(delays);
  const spread = extent(delays.map((one) => Math.abs(one - delay)))[1];
  const byOnsetAlone = estimates.length === 1 && estimates[0].method === 'onset';
  const isEmergent = byOnsetAlone && (onset > EMERGENT * period || share > HIDING_LEVEL);
  const silence = isEmergent ? Math.max(LONGEST_DELAY * period - onset, 0.5 * onset) : 0;
  const least =
    period * LEAST_UNCERTAINTY[estimates.some(({ method }) => method === 'p-velocity') ? 'confirmed' : 'alone'];
  const deviation = Math.max(Math.max(spread, silence) / NORMAL_90, byOnsetAlone ? 0.5 * onset : 0, least);
  const travelTime = median(main.map(({ time }) => time)) - delay;
  const warnings: Warning[] = [];
  if (isEmergent) warnings.push(emergent(silence / travelTime));
  if (spread > NOTABLE * travelTime && spread > 0.5 * period)
    warnings.push(disagreement(estimates, spread / travelTime));
  return { estimates, delays: { main: delay, other: delay + otherLag }, deviation, warnings };
}

function estimatesOf(
  paths: Record<'p' | 's', TimedPath[]>,
  onset: number,
  period: number,
  { source, ground }: Stated,
): DelayEstimate[] {
  const estimates: DelayEstimate[] =
    source?.wavelet && source.frequency
      ? [{ method: 'wavelet', delay: (source.wavelet === 'ricker' ? 1.5 : 0.25) / source.frequency }]
      : [{ method: 'onset', delay: onset }];
  const isPlausible = (delay: number): boolean => Math.abs(delay - estimates[0].delay) < 1.5 * period;
  for (const wave of ['p', 's'] as const) {
    const delay = interceptTime(paths[wave], period);
    if (delay !== null && isPlausible(delay)) estimates.push({ method: `${wave}-moveout`, delay });
  }
  if (!ground?.vp || !ground.vs) return estimates;
  // Stated velocities count only where P and S, unprompted, give the same delay.
  const implied = (all: TimedPath[], velocity: number): number =>
    median(all.map(({ time, length }) => time - length / velocity));
  const [p, s] = [implied(paths.p, ground.vp), implied(paths.s, ground.vs)];
  if (Math.abs(p - s) < 0.2 * period && isPlausible(p)) {
    estimates.push({ method: 'p-velocity', delay: p }, { method: 's-velocity', delay: s });
  }
  return estimates;
}

/**
 * `lead` is how long the clearest arrivals take to climb from their onset to the envelope's peak. `share` is the level
 * at which the onset could be read, over the pulse's height.
 */
function usualOnset(arrivals: readonly Arrival[], period: number): { lead: number; share: number } {
  const clearest = [...arrivals].sort((a, b) => b.signalToNoise - a.signalToNoise).slice(0, 15);
  const onsets = clearest.map(({ raw, time }) => {
    const sizes = raw.samples.map(Math.abs);
    const peak = Math.round(indexAt(raw, time));
    const half = Math.ceil(period / 2 / raw.sampleInterval);
    const height = extent(sizes.subarray(Math.max(0, peak - half), peak + half))[1];
    const level = Math.max(ONSET_LEVEL * height, 4.5 * median(sizes));
    const onset = thresholdOnset(sizes, peak, level, half);
    return { lead: (indexAt(raw, time) - onset + 0.5) * raw.sampleInterval, share: level / height };
  });
  return { lead: median(onsets.map(({ lead }) => lead)), share: median(onsets.map(({ share }) => share)) };
}

function emergent(share: number): Warning {
  return {
    code: 'emergent-onset',
    message: `The pulse builds up slowly, or noise hides its start, and travel times take it to begin at the trigger. If the source was silent at first, as a Ricker wavelet is, the velocities are up to ${(100 * share).toFixed(0)}% too low. State source.wavelet and source.frequency if they are known.`,
  };
}

function disagreement(estimates: readonly DelayEstimate[], share: number): Warning {
  const each = estimates.map(({ method, delay }) => `${(1e3 * delay).toFixed(2)} ms by ${DELAY_METHODS[method]}`);
  return {
    code: 'pulse-delay',
    message: `The source pulse peaks after the trigger at ${each.join(', ')}. The median is used, and the velocities are uncertain by ${(100 * share).toFixed(0)}%. Check the trigger; anisotropy has the same effect.`,
  };
}
