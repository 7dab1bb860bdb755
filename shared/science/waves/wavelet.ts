import type { Pulse, SampledWavelet } from './model.ts';

/**
 * The source's strength at time t, peaking at 1.
 * Ricker: (1 − 2a)·exp(−a) with a = (πf(t − 1.5/f))². Half-sine: sin(2πft) until 1/(2f).
 */
export function waveletAt({ wavelet, frequency }: Pulse, time: number): number {
  if (time < 0) return 0;
  if (wavelet === 'half-sine') return time < 0.5 / frequency ? Math.sin(2 * Math.PI * frequency * time) : 0;
  if (wavelet !== 'ricker') return interpolate(wavelet, time);
  const a = (Math.PI * (frequency * time - 1.5)) ** 2;
  return a > 40 ? 0 : (1 - 2 * a) * Math.exp(-a);
}

/** Catmull–Rom: a straight line between samples would put steps into the force's rate. */
function interpolate({ sampleInterval, samples }: SampledWavelet, time: number): number {
  const index = Math.floor(time / sampleInterval);
  const t = time / sampleInterval - index;
  const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => samples[index + offset] ?? 0);
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

/** When the source has fallen silent. */
export function waveletEnd({ wavelet, frequency }: Pulse): number {
  if (typeof wavelet === 'object') return (wavelet.samples.length + 1) * wavelet.sampleInterval;
  return (wavelet === 'ricker' ? 3.6 : 0.5) / frequency;
}

/** The top of the band that the grid has to carry. Above it either spectrum stays under about 7% of its peak. */
export function highestFrequency({ wavelet, frequency }: Pulse): number {
  return (wavelet === 'half-sine' ? 2.7 : 2.3) * frequency;
}
