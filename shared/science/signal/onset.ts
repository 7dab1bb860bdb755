import type { Numbers } from '../../core/statistics.ts';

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
