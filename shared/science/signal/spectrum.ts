import FFT from 'fft.js';
import type { Numbers } from '../../core/statistics.ts';

/** Bins 0 to size/2 of a real signal's transform, X(k) = Σ x(n)·exp(−2πikn/size). Bin k is at k / (size·Δt) Hz. */
export interface Spectrum {
  real: Float64Array;
  imaginary: Float64Array;
  size: number;
}

interface Workspace {
  fft: FFT;
  signal: Float64Array;
  input: Float64Array;
  output: Float64Array;
}

const workspaces = new Map<number, Workspace>();

function workspaceOf(size: number): Workspace {
  let workspace = workspaces.get(size);
  if (!workspace) {
    const [signal, input, output] = [size, 2 * size, 2 * size].map((length) => new Float64Array(length));
    workspace = { fft: new FFT(size), signal, input, output };
    workspaces.set(size, workspace);
  }
  return workspace;
}

/** The least power of two that holds so many samples. */
export function transformSize(count: number): number {
  return 2 ** Math.max(2, Math.ceil(Math.log2(count)));
}

/** The samples are padded with zeros to `size`, a power of two. */
export function spectrum(samples: Numbers, size = transformSize(samples.length)): Spectrum {
  const { fft, signal, output } = workspaceOf(size);
  signal.fill(0, samples.length).set(samples);
  fft.realTransform(output, signal);
  const real = new Float64Array(size / 2 + 1);
  const imaginary = new Float64Array(size / 2 + 1);
  for (let k = 0; k <= size / 2; k++) {
    real[k] = output[2 * k];
    imaginary[k] = output[2 * k + 1];
  }
  return { real, imaginary, size };
}

/** The signal and its Hilbert transform, interleaved, in a buffer that the next transform of this size overwrites. */
function analyticPairs({ real, imaginary, size }: Spectrum): Float64Array {
  const { fft, input, output } = workspaceOf(size);
  input.fill(0, size);
  for (let k = 0; k <= size / 2; k++) {
    const weight = k === 0 || k === size / 2 ? 1 : 2;
    input[2 * k] = weight * real[k];
    input[2 * k + 1] = weight * imaginary[k];
  }
  fft.inverseTransform(output, input);
  return output;
}

function everyOther(pairs: Float64Array, first: number, count: number): Float64Array {
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = pairs[2 * i + first];
  return values;
}

/** The first `count` samples of the signal that has this spectrum, as `real`, and its Hilbert transform. */
export function analyticSignal(
  transform: Spectrum,
  count = transform.size,
): { real: Float64Array; imaginary: Float64Array } {
  const pairs = analyticPairs(transform);
  return { real: everyOther(pairs, 0, count), imaginary: everyOther(pairs, 1, count) };
}

export function inverseSpectrum(transform: Spectrum, count = transform.size): Float64Array {
  return everyOther(analyticPairs(transform), 0, count);
}

export function powerOf({ real, imaginary }: Spectrum): Float64Array {
  const power = new Float64Array(real.length);
  for (let k = 0; k < power.length; k++) power[k] = real[k] ** 2 + imaginary[k] ** 2;
  return power;
}

/** The magnitude of the analytic signal. */
export function envelope(samples: Numbers): Float64Array {
  return envelopeOf(spectrum(samples, transformSize(1.25 * samples.length)), samples.length);
}

export function envelopeOf(transform: Spectrum, count: number): Float64Array {
  const pairs = analyticPairs(transform);
  const sizes = new Float64Array(count);
  for (let i = 0; i < count; i++) sizes[i] = Math.sqrt(pairs[2 * i] ** 2 + pairs[2 * i + 1] ** 2);
  return sizes;
}

/** The mean frequency in Hz, weighted by power squared so that broadband noise counts for little. Zero for silence. */
export function dominantFrequency(samples: Numbers, sampleInterval: number): number {
  const transform = spectrum(samples, transformSize(2 * samples.length));
  const power = powerOf(transform);
  let total = 0;
  let moment = 0;
  for (let k = 1; k < power.length; k++) {
    total += power[k] ** 2;
    moment += k * power[k] ** 2;
  }
  return total > 0 ? moment / total / (transform.size * sampleInterval) : 0;
}
