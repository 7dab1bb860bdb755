import type { Numbers } from '../../core/statistics.ts';
import { inverseSpectrum, spectrum, transformSize, type Spectrum } from './spectrum.ts';

export interface Lag {
  /** In samples. Positive where the second signal is later. */
  lag: number;
  /** The correlation there, over the root of both whole signals' energies: 1 for the same shape, 0 for silence. */
  coefficient: number;
  /** The greatest value is at an end of the range, so the true peak may lie outside it. */
  atEdge: boolean;
}

/** Σ a(n)·b(n + lag). */
export function dot(a: Numbers, b: Numbers, lag = 0): number {
  let total = 0;
  const end = Math.min(a.length, b.length - lag);
  for (let i = Math.max(0, -lag); i < end; i++) total += a[i] * b[i + lag];
  return total;
}

/** conj(A)·B, whose phase is −2πf times the delay of the second signal. */
export function crossSpectrum(a: Spectrum, b: Spectrum): Spectrum {
  const real = new Float64Array(a.real.length);
  const imaginary = new Float64Array(a.real.length);
  for (let k = 0; k < real.length; k++) {
    real[k] = a.real[k] * b.real[k] + a.imaginary[k] * b.imaginary[k];
    imaginary[k] = a.real[k] * b.imaginary[k] - a.imaginary[k] * b.real[k];
  }
  return { real, imaginary, size: a.size };
}

/** Σ a(n)·b(n + lag) for each whole lag from `minLag` to `maxLag`. */
export function crossCorrelate(a: Numbers, b: Numbers, minLag: number, maxLag: number): Float64Array {
  const values = new Float64Array(maxLag - minLag + 1);
  const size = transformSize(a.length + b.length);
  const directIsCheaper = values.length * Math.min(a.length, b.length) < 8 * size * Math.log2(size);
  if (directIsCheaper) return sumDirectly(a, b, minLag, values);
  const circular = inverseSpectrum(crossSpectrum(spectrum(a, size), spectrum(b, size)));
  for (let lag = Math.max(minLag, 1 - a.length); lag <= Math.min(maxLag, b.length - 1); lag++) {
    values[lag - minLag] = circular[(lag + size) % size];
  }
  return values;
}

/** Where `a` lies wholly within `b`, four lags go at once, so that no addition waits for the one before. */
function sumDirectly(a: Numbers, b: Numbers, minLag: number, values: Float64Array): Float64Array {
  for (let done = 0; done < values.length;) {
    const lag = minLag + done;
    if (lag < 0 || lag + 3 + a.length > b.length || done + 4 > values.length) {
      values[done++] = dot(a, b, lag);
      continue;
    }
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let i = 0, j = lag; i < a.length; i++, j++) {
      first += a[i] * b[j];
      second += a[i] * b[j + 1];
      third += a[i] * b[j + 2];
      fourth += a[i] * b[j + 3];
    }
    values[done++] = first;
    values[done++] = second;
    values[done++] = third;
    values[done++] = fourth;
  }
  return values;
}

/** The top of the parabola through a local maximum and its neighbours. Anywhere else, the sample itself. */
export function parabolicPeak(values: Numbers, index: number): { position: number; value: number } {
  const [before, at, after] = [values[index - 1], values[index], values[index + 1]];
  const curvature = before - 2 * at + after;
  if (!(at >= before && at >= after && curvature < 0)) return { position: index, value: at };
  const offset = (before - after) / (2 * curvature);
  return { position: index + offset, value: at - ((before - after) * offset) / 4 };
}

/** The index of the greatest value from `from` up to but not including `to`. */
export function indexOfMaximum(values: Numbers, from = 0, to = values.length): number {
  let best = Math.min(values.length - 1, Math.max(0, Math.ceil(from)));
  for (let i = best + 1; i < Math.min(to, values.length); i++) if (values[i] > values[best]) best = i;
  return best;
}

/** The delay of `b` behind `a` within a range of lags, to a fraction of a sample. */
export function bestLag(a: Numbers, b: Numbers, minLag: number, maxLag: number): Lag {
  const first = Math.floor(minLag);
  const values = crossCorrelate(a, b, first, Math.ceil(maxLag));
  const index = indexOfMaximum(values);
  const { position, value } = parabolicPeak(values, index);
  const energy = Math.sqrt(dot(a, a) * dot(b, b));
  return {
    lag: first + position,
    coefficient: energy > 0 ? Math.min(1, value / energy) : 0,
    atEdge: index === 0 || index === values.length - 1,
  };
}
