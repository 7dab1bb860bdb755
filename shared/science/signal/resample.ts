import { sum, type Numbers } from '../../core/statistics.ts';

const LOBES = 6;

/** The value between samples, on the line through its two neighbours. Zero outside the signal. */
export function valueAt(samples: Numbers, position: number): number {
  if (!(position >= 0 && position <= samples.length - 1)) return 0;
  const below = Math.floor(position);
  const fraction = position - below;
  return fraction === 0 ? samples[below] : samples[below] * (1 - fraction) + samples[below + 1] * fraction;
}

/**
 * `count` values from position `first` in steps of `step` samples, by Lanczos's windowed sinc. Nothing guards against
 * aliasing, so `step` should be at most 1. Positions outside the signal give zero.
 */
export function resample(samples: Numbers, first: number, step: number, count: number): Float64Array {
  const result = new Float64Array(count);
  const last = samples.length - 1;
  let kernel = { fraction: 0, weights: weightsAt(0) };
  for (let i = 0; i < count; i++) {
    const position = first + i * step;
    if (position < -0.5 || position > last + 0.5) continue;
    const below = Math.floor(position);
    if (Math.abs(position - below - kernel.fraction) > 1e-9) {
      kernel = { fraction: position - below, weights: weightsAt(position - below) };
    }
    for (let k = 0; k < 2 * LOBES; k++) {
      result[i] += kernel.weights[k] * samples[Math.max(0, Math.min(last, below + 1 - LOBES + k))];
    }
  }
  return result;
}

function weightsAt(fraction: number): number[] {
  const weights = [];
  for (let k = 0; k < 2 * LOBES; k++) {
    const angle = Math.PI * (fraction + LOBES - 1 - k);
    weights.push(Math.abs(angle) < 1e-9 ? 1 / LOBES : (Math.sin(angle) * Math.sin(angle / LOBES)) / angle ** 2);
  }
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** `count` samples from index `first`, with zeros where the signal has none. */
export function excerpt(samples: Float64Array, first: number, count: number): Float64Array {
  const result = new Float64Array(count);
  const from = Math.max(0, first);
  const to = Math.min(samples.length, first + count);
  if (to > from) result.set(samples.subarray(from, to), from - first);
  return result;
}
