import FFT from 'fft.js';
import { indexOfMaximum, parabolicPeak } from '../../signal/correlation.ts';
import { transformSize } from '../../signal/spectrum.ts';
import { arrivalWindow, pulseAt, type Pulse } from '../pulse.ts';

/** The envelope's peak on each ray, fan after fan, and its time after the source pulse's own peak. */
export interface Peaks {
  amplitudes: Float64Array;
  times: Float64Array;
}

/**
 * Sends the pulse along each ray and measures it as a record is measured. `field` holds each ray's response at each of
 * the frequencies `bins` / `period`, real then imaginary, with time factor exp(−iωt).
 */
export function envelopePeaks(
  field: Float64Array,
  rays: readonly { travelTime: number }[],
  bins: readonly number[],
  period: number,
  pulse: Pulse,
): Peaks {
  // Positive frequencies alone give the analytic signal, whose smooth envelope needs few samples.
  const size = transformSize(2 * bins[bins.length - 1]);
  const step = period / size;
  const fft = new FFT(size);
  const [input, output, envelope] = [2 * size, 2 * size, size].map((length) => new Float64Array(length));
  // The pulse was recorded far from the source, so it already holds the 1/√k of a cylindrical wave.
  const weights = bins.flatMap((bin) =>
    pulseAt(pulse, bin / period).map((part) => (part * Math.sqrt(bin / period)) / period),
  );
  const peaks = { amplitudes: new Float64Array(rays.length), times: new Float64Array(rays.length) };
  rays.forEach(({ travelTime }, ray) => {
    for (let index = 0; index < bins.length; index++) {
      // The pulse has the opposite time factor, so it is conjugated.
      const at = 2 * (index * rays.length + ray);
      input[2 * bins[index]] = weights[2 * index] * field[at] + weights[2 * index + 1] * field[at + 1];
      input[2 * bins[index] + 1] = weights[2 * index] * field[at + 1] - weights[2 * index + 1] * field[at];
    }
    fft.transform(output, input);
    const [from, to] = arrivalWindow(travelTime, pulse.frequency);
    const first = Math.ceil(from / step);
    const count = Math.floor(to / step) - first + 1;
    for (let i = 0; i < count; i++) {
      const at = 2 * ((first + i) & (size - 1));
      envelope[i] = Math.sqrt(output[at] * output[at] + output[at + 1] * output[at + 1]);
    }
    const peak = parabolicPeak(envelope.subarray(0, count), indexOfMaximum(envelope, 0, count));
    peaks.amplitudes[ray] = peak.value;
    peaks.times[ray] = (first + peak.position) * step;
  });
  return peaks;
}
