import type { Numbers } from '../numerics/statistics.ts';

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
  for (let i = 0; i < count; i++) {
    const position = first + i * step;
    const nearest = Math.round(position);
    if (nearest < 0 || nearest > last) continue;
    if (Math.abs(position - nearest) < 1e-6) {
      result[i] = samples[nearest];
      continue;
    }
    let weights = 0;
    for (let k = Math.ceil(position - LOBES); k <= position + LOBES; k++) {
      const angle = Math.PI * (position - k);
      const weight = (Math.sin(angle) * Math.sin(angle / LOBES)) / angle ** 2;
      result[i] += weight * samples[Math.max(0, Math.min(last, k))];
      weights += weight;
    }
    result[i] /= weights;
  }
  return result;
}

/** `count` samples from index `first`, with zeros where the signal has none. */
export function excerpt(samples: Float64Array, first: number, count: number): Float64Array {
  const result = new Float64Array(count);
  const from = Math.max(0, first);
  const to = Math.min(samples.length, first + count);
  if (to > from) result.set(samples.subarray(from, to), from - first);
  return result;
}
