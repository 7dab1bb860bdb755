import { extent } from '../../core/statistics.ts';

/**
 * Rebuilds, in place, peaks that the recorder cut flat, as the cubic that keeps the slopes on both sides.
 * Returns how many samples were rebuilt.
 */
export function restoreClipping(samples: Float64Array): number {
  const [low, high] = extent(samples);
  const runs = [...flatRuns(samples, low), ...flatRuns(samples, high)];
  const count = runs.reduce((total, [from, to]) => total + to - from, 0);
  if (count < 3) return 0;
  // A weak signal in whole counts has flat tops too, but it steps onto them by a count or two.
  const least = Math.max(4 * smallestStep(samples), 0.002 * (high - low));
  const steep = runs.filter(([from, to]) => {
    const drops = [samples[from - 2], samples[to + 1]].map((value) => Math.abs(value - samples[from]));
    return Math.min(...drops) > least;
  });
  if (!steep.some(([from, to]) => to - from >= 2)) return 0;
  for (const [from, to] of steep) bridge(samples, from, to);
  return count;
}

function flatRuns(samples: Float64Array, level: number): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (let from = samples.indexOf(level); from >= 0;) {
    let to = from + 1;
    while (samples[to] === level) to++;
    if (from >= 2 && to + 2 <= samples.length && level !== 0) runs.push([from, to]);
    from = samples.indexOf(level, to);
  }
  return runs;
}

function smallestStep(samples: Float64Array): number {
  let smallest = Infinity;
  for (let i = 1; i < samples.length; i++) {
    const step = Math.abs(samples[i] - samples[i - 1]);
    if (step > 0 && step < smallest) smallest = step;
  }
  return smallest;
}

function bridge(samples: Float64Array, from: number, to: number): void {
  const level = samples[from];
  const outward = Math.sign(level - samples[from - 1]);
  const span = to - from + 1;
  const [start, end] = [samples[from - 1], samples[to]];
  const [rise, fall] = [span * (start - samples[from - 2]), span * (samples[to + 1] - end)];
  for (let i = from; i < to; i++) {
    const u = (i - from + 1) / span;
    const value = start + (end - start) * u * u * (3 - 2 * u) + u * (1 - u) * (rise * (1 - u) - fall * u);
    if ((value - level) * outward > 0) samples[i] = value;
  }
}
