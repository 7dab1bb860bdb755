// Where a wave starts: by Akaike's criterion in noise, by the foot of a known lobe, or by a threshold before a known peak.
import { mean, type Numbers } from '../../core/statistics.ts';
import { valueAt } from './resample.ts';

/**
 * The sample between `from` and `to` where the variance changes: the least of Akaike's criterion in Maeda's form,
 * k·ln var(before) + (n − k)·ln var(after). Valid for a window that holds noise and then one arrival.
 * Variances are raised by `floor`, so that motion far below the arrival's does not count as its start.
 */
export function varianceChange(samples: Numbers, from: number, to: number, floor: number): number {
  const first = Math.max(0, Math.round(from));
  const count = Math.min(samples.length, Math.round(to)) - first;
  const sums = new Float64Array(Math.max(0, count) + 1);
  const squares = new Float64Array(sums.length);
  for (let i = 0; i < count; i++) {
    sums[i + 1] = sums[i] + samples[first + i];
    squares[i + 1] = squares[i] + samples[first + i] ** 2;
  }
  let best = { index: first, cost: Infinity };
  for (let k = 2; k < count - 1; k++) {
    const level = sums[k] / k;
    const before = Math.max(0, squares[k] / k - level ** 2);
    // About the level before, since an arrival's first lobe is a departure from it.
    const after = (squares[count] - squares[k] - 2 * level * (sums[count] - sums[k])) / (count - k) + level ** 2;
    const cost = k * Math.log(before + floor) + (count - k) * Math.log(after + floor);
    if (after > before && cost < best.cost) best = { index: first + k, cost };
  }
  return best.index;
}

/** For each sample, the mean energy of the `ahead` samples from it over that of up to `behind` samples before it. */
export function energyRatio(samples: Numbers, ahead: number, behind: number, floor: number): Float64Array {
  const count = samples.length;
  const totals = new Float64Array(count + 1);
  for (let i = 0; i < count; i++) totals[i + 1] = totals[i] + samples[i] ** 2;
  const [forward, back] = [ahead, behind].map((length) => Math.max(2, Math.round(length)));
  const ratios = new Float64Array(count);
  for (let i = 2; i < count; i++) {
    const from = Math.max(0, i - back);
    const after = (totals[Math.min(count, i + forward)] - totals[i]) / forward;
    // A few samples can be quiet by chance, so a short past is trusted less.
    const before = ((totals[i] - totals[from]) / (i - from)) * (1 + forward / (i - from));
    ratios[i] = after / (before + floor);
  }
  return ratios;
}

/**
 * How much each sample looks like the first arrival: the log of its energy ratio, less `discount` times that of the
 * clearest jump more than `gap` samples earlier. Later waves are often the strongest, and this marks them down.
 */
export function firstJumpScores(ratios: Float64Array, earliest: number, gap: number, discount: number): Float64Array {
  const scores = new Float64Array(ratios.length).fill(-1e3);
  const back = Math.round(gap);
  let clearest = Math.E - 1;
  let penalty = 0;
  for (let i = Math.ceil(earliest); i < ratios.length; i++) {
    if (i - back >= earliest && ratios[i - back] > clearest) {
      clearest = ratios[i - back];
      penalty = discount * (Math.log1p(clearest) - 1);
    }
    scores[i] = Math.log1p(ratios[i]) - penalty;
  }
  return scores;
}

/** Where the trace, followed from `start` in `direction` (±1), first falls to `level`. Null if not within `reach`. */
export function fallsTo(
  samples: Float64Array,
  level: number,
  start: number,
  direction: number,
  reach: number,
): number | null {
  for (let i = Math.round(start); Math.abs(i - start) <= reach; i += direction) {
    const next = samples[i + direction];
    if (samples[i] > level && next <= level) return i + (direction * (samples[i] - level)) / (samples[i] - next);
  }
  return null;
}

/**
 * The foot of a positive lobe: where the chord through `chord` and 3.5 times that share of its rise meets the level just before it.
 * That level is measured, because near-field motion leaves the trace off zero when the shear wave comes.
 */
export function footOf(
  samples: Float64Array,
  top: number,
  period: number,
  chord: number,
): { foot: number; level: number } | null {
  const height = valueAt(samples, top);
  let found: { foot: number; level: number } | null = null;
  let level = 0;
  for (let pass = 0; pass < 3 && height > level; pass++) {
    const upper = fallsTo(samples, level + 3.5 * chord * (height - level), top, -1, period);
    const lower = upper === null ? null : fallsTo(samples, level + chord * (height - level), upper + 1, -1, period);
    if (upper === null || lower === null) break;
    const foot = lower - 0.4 * (upper - lower);
    found = { foot, level };
    const before = samples.subarray(Math.max(0, foot - 0.3 * period), Math.max(0, foot - 0.1 * period));
    if (before.length > 0) level = mean(before);
  }
  return found;
}

/** The earliest sample above `level` that leads on to `peak` with no quiet stretch longer than `gap` samples. */
export function thresholdOnset(magnitudes: Numbers, peak: number, level: number, gap: number): number {
  let onset = peak;
  for (let i = peak; i >= Math.max(0, onset - gap); i--) if (magnitudes[i] > level) onset = i;
  return onset;
}
