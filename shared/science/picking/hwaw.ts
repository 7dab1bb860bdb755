import { crossSpectrum, indexOfMaximum } from '../signal/correlation.ts';
import { powerOf, spectrum, type Spectrum } from '../signal/spectrum.ts';
import { windowedPair, type Delay, type WindowShape } from './chain.ts';
import { mainBand } from './cross-spectrum.ts';
import type { Arrival } from './gather.ts';

const BANDS = 6;
/** Each band's upper edge over its lower: an octave, as in Newland's harmonic wavelets. */
const BAND_RATIO = 2;

interface BandPeak {
  position: number;
  phase: number;
  /** The phase's rate there, in radians a sample. */
  angular: number;
  height: number;
}

/**
 * Harmonic wavelet analysis of waves (Park and Kim 2001, as Bang, Lee, Kim and Kim 2007 use it). In each band, the
 * phase at each trace's energy peak tg gives a phase time tg − θ/ω; the differences are averaged by energy over the main band.
 */
export function hwawDelay(above: Arrival, below: Arrival, shape: WindowShape): Delay | null {
  const pair = windowedPair(above, below, shape, 2);
  const spectra = [spectrum(pair.above), spectrum(pair.below)];
  const [first, last] = mainBand(powerOf(crossSpectrum(spectra[0], spectra[1])).map(Math.sqrt));
  const span = (shape.before + shape.after + 2 * shape.ramp) * pair.period;
  const bands = Array.from({ length: BANDS }, (_, band) => {
    const centre = first + ((last - first) * (band + 0.5)) / BANDS;
    const [a, b] = spectra.map((transform) => bandPeak(transform, centre, span, pair.period / 8));
    const angular = (a.angular + b.angular) / 2;
    if (!(angular > 0)) return { lag: 0, angular: 0, weight: 0 };
    const turn = angular * (b.position - a.position - pair.expected) - (b.phase - a.phase);
    const lag = pair.expected + Math.atan2(Math.sin(turn), Math.cos(turn)) / angular;
    return { lag, angular, weight: a.height * b.height };
  });
  const weight = bands.reduce((sum, band) => sum + band.weight, 0);
  if (weight === 0) return null;
  const lag = bands.reduce((sum, band) => sum + band.weight * band.lag, 0) / weight;
  const agreement = bands.reduce((sum, band) => sum + band.weight * Math.cos(band.angular * (band.lag - lag)), 0);
  return { delay: pair.shift + lag, correlation: agreement / weight };
}

/** A band has only a few bins, so its analytic signal is summed directly, every `step` samples. */
function bandPeak({ real, imaginary, size }: Spectrum, centre: number, span: number, step: number): BandPeak {
  const first = Math.max(1, Math.floor(centre / Math.sqrt(BAND_RATIO)));
  const last = Math.min(real.length - 1, Math.ceil(centre * Math.sqrt(BAND_RATIO)));
  const at = (position: number): BandPeak => {
    let [x, y, rateX, rateY] = [0, 0, 0, 0];
    // Each bin's phase is one turn on from the last, which spares a sine and a cosine.
    const turn = (2 * Math.PI * position) / size;
    const turnCos = Math.cos(turn);
    const turnSin = Math.sin(turn);
    let cos = Math.cos(first * turn);
    let sin = Math.sin(first * turn);
    for (let k = first; k <= last; k++) {
      const angular = (2 * Math.PI * k) / size;
      const termX = real[k] * cos - imaginary[k] * sin;
      const termY = real[k] * sin + imaginary[k] * cos;
      x += termX;
      y += termY;
      rateX += angular * termX;
      rateY += angular * termY;
      const nextCos = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = nextCos;
    }
    const energy = x * x + y * y;
    const angular = energy > 0 ? (x * rateX + y * rateY) / energy : 0;
    return { position, phase: Math.atan2(y, x), angular, height: Math.sqrt(energy) };
  };
  const points = Array.from({ length: Math.ceil(span / step) }, (_, i) => at(i * step));
  return points[indexOfMaximum(points.map(({ height }) => height))];
}
