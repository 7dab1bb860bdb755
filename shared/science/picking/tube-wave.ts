import { theilSenSlope } from '../../core/line-fit.ts';
import { median } from '../../core/statistics.ts';
import { evenly } from '../../core/subsample.ts';
import { dot } from '../signal/correlation.ts';
import { bandPass, movingAverage, peakOf } from '../signal/filters.ts';
import { usualPeriod } from '../signal/levels.ts';
import { excerpt } from '../signal/resample.ts';
import type { ArrivalGather } from './gather.ts';

/** In m/s: the range in plastic casing. A faster one cannot be told from the P-wave of saturated soil. */
const [SLOWEST, FASTEST] = [300, 1100];
/** No wave crosses from the source to the top of the hole more slowly, in m/s. */
const SLOWEST_SURFACE_WAVE = 100;
/** Each search spans a doubling of depth, and ends at this share of the hole. The ground's waves may hide it in the others. */
const BAND_BOTTOMS = [1, 0.7, 0.5];
const [FEWEST_TRACES, MOST_TRACES, MOST_MOVEOUTS] = [4, 40, 200];
const LEAST_SEMBLANCE = 0.85;
/** A body wave's amplitude falls at least as distance⁻¹. A tube wave does not spread, and falls more slowly than this power. */
const STEEPEST_DECAY = -0.7;
/** Traces that were scaled alike hide decay. Recorded ones are at least this much stronger at the top of the hole. */
const LEAST_RANGE = 4;

/** A wave in the hole's fluid. Positions are in the gather's samples. */
export interface TubeWave {
  /** In m/s. */
  velocity: number;
  /** Where its wavelet would start at depth zero, and how much later for each metre. */
  intercept: number;
  moveout: number;
  /** At the recorded amplitude. */
  wavelet: Float64Array;
}

interface RecordedTrace {
  depth: number;
  samples: Float64Array;
}

interface LinearEvent {
  moveout: number;
  /** The position of its middle at depth zero. */
  centre: number;
  semblance: number;
}

/**
 * A tube wave keeps one speed, one shape and nearly one amplitude down the hole, so it is sought by the semblance
 * (Σu)² / (N·Σu²) of the recorded amplitudes along straight lines. The traces must run down the hole.
 */
export function findTubeWave(gather: ArrivalGather): TubeWave | undefined {
  const { sampleInterval, sourceOffset, startTime } = gather;
  const some = evenly(gather.traces, MOST_TRACES, 'middles');
  const [top, foot] = [some.slice(0, 3), some.slice(-3)].map((ends) => median(ends.map(({ scale = 1 }) => scale)));
  if (top < LEAST_RANGE * foot) return undefined;
  const period = usualPeriod(evenly(some, 7, 'middles').map(({ samples }) => samples));
  const traces = some.map(({ depth, samples, scale = 1 }) => ({
    depth,
    samples: bandPass(samples, 1, { high: 4 / period }).map((value) => value * scale),
  }));
  const trigger = -startTime / sampleInterval;
  const latest = trigger + sourceOffset / SLOWEST_SURFACE_WAVE / sampleInterval + period;
  let best: { semblance: number; found?: TubeWave } = { semblance: LEAST_SEMBLANCE };
  for (const share of BAND_BOTTOMS) {
    const bottom = share * traces[traces.length - 1].depth;
    const below = traces.filter(({ depth }) => depth >= bottom / 2);
    const band = below.filter(({ depth }) => depth <= bottom);
    if (band.length < FEWEST_TRACES) continue;
    for (const { moveout, centre, semblance } of linearEvents(band, period, sampleInterval, [trigger, latest])) {
      const cut = ({ depth, samples }: RecordedTrace, before: number, after: number): Float64Array =>
        excerpt(samples, Math.round(centre + moveout * depth - before * period), Math.ceil((before + after) * period));
      const stack = (before: number, after: number): Float64Array => {
        const cuts = band.map((trace) => cut(trace, before, after));
        return cuts[0].map((_, i) => median(cuts.map((samples) => samples[i])));
      };
      const shape = stack(0.5, 0.5);
      const decay = theilSenSlope(
        below.map(({ depth }) => Math.log(Math.hypot(depth, sourceOffset))),
        below.map((trace) => Math.log(Math.abs(dot(cut(trace, 0.5, 0.5), shape)))),
      );
      if (!(decay > STEEPEST_DECAY && semblance > best.semblance)) continue;
      const velocity = 1 / (moveout * sampleInterval);
      best = { semblance, found: { velocity, intercept: centre - period, moveout, wavelet: stack(1, 0.5) } };
    }
  }
  return best.found;
}

/** The greatest amplitude that the tube wave has reached at a depth by a position. */
export function tubeWaveHeight({ intercept, moveout, wavelet }: TubeWave, depth: number, position: number): number {
  return peakOf(wavelet.subarray(0, Math.max(0, position - intercept - moveout * depth)));
}

/** The moveouts at which semblance over one period peaks. A peak at the end of the range is another wave's flank. */
function linearEvents(
  band: readonly RecordedTrace[],
  period: number,
  sampleInterval: number,
  [earliest, latest]: readonly [number, number],
): LinearEvent[] {
  const [least, most] = [FASTEST, SLOWEST].map((velocity) => 1 / (velocity * sampleInterval));
  const span = band[band.length - 1].depth - band[0].depth;
  const count = Math.min(MOST_MOVEOUTS, Math.ceil((24 * span * (most - least)) / period));
  const [first, half] = [Math.round(earliest - period / 2), Math.round(period / 2)];
  const length = Math.ceil(latest - earliest) + 2 * half + 1;
  const events = Array.from({ length: count }, (_, k): LinearEvent => {
    const moveout = least + ((most - least) * k) / count;
    const [sums, squares] = [new Float64Array(length), new Float64Array(length)];
    for (const { depth, samples } of band) {
      excerpt(samples, first + Math.round(moveout * depth), length).forEach((value, i) => {
        sums[i] += value;
        squares[i] += value * value;
      });
    }
    const [coherent, total] = [sums.map((value) => value * value), squares].map((power) => movingAverage(power, half));
    const best = { moveout, centre: first, semblance: 0 };
    for (let i = half; i < length - half; i++) {
      const semblance = coherent[i] / (band.length * total[i]);
      if (semblance > best.semblance) Object.assign(best, { centre: first + i, semblance });
    }
    return best;
  });
  return events.filter(
    ({ semblance }, k) => semblance > events[k - 1]?.semblance && semblance >= events[k + 1]?.semblance,
  );
}
