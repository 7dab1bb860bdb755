import { hannRise } from '../signal/filters.ts';
import { indexAt, timeOf, type Signal } from './gather.ts';

/** The direct wave as recorded, with its envelope's peak at time 0. Its spectrum peaks at 1. */
export interface Pulse {
  frequency: number;
  /** At multiples of `frequency` / 16, with time factor exp(+iωt). */
  real: number[];
  imaginary: number[];
}

const STEPS_PER_FREQUENCY = 16;
const STEPS = 3 * STEPS_PER_FREQUENCY + 2;
/** Periods either side of the peak that are kept whole, and that fade. */
const [WHOLE, FADE] = [1.25, 1];

/**
 * Where a wave is looked for, in seconds after the source pulse's peak. It is wide enough for layered ground and for
 * waves that creep round a cavity. Measured and simulated traces share it.
 */
export function arrivalWindow(travelTime: number, frequency: number): [number, number] {
  return [0.78 * travelTime - 1 / frequency, 1.25 * travelTime + 2 / frequency];
}

export function pulseAt({ frequency, real, imaginary }: Pulse, at: number): [number, number] {
  const position = (at / frequency) * STEPS_PER_FREQUENCY;
  const below = Math.floor(position);
  if (below + 1 >= real.length) return [0, 0];
  const between = (values: number[]): number =>
    values[below] + (position - below) * (values[below + 1] - values[below]);
  return [between(real), between(imaginary)];
}

/** Stacks arrivals at their envelope peaks, each turned to one phase, so that polarity does not matter. */
export function stackPulse(arrivals: readonly { signal: Signal; time: number }[], frequency: number): Pulse {
  const real = new Array<number>(STEPS).fill(0);
  const imaginary = new Array<number>(STEPS).fill(0);
  for (const { signal, time } of arrivals) {
    const bins = real.map((_, step) => transformAt(signal, time, frequency, step / STEPS_PER_FREQUENCY));
    const [peakRe, peakIm] = bins.reduce((total, bin) => [total[0] + bin[0], total[1] + bin[1]]);
    const power = peakRe ** 2 + peakIm ** 2;
    bins.forEach(([re, im], step) => {
      real[step] += (re * peakRe + im * peakIm) / power;
      imaginary[step] += (im * peakRe - re * peakIm) / power;
    });
  }
  const largest = Math.max(...real.map((re, step) => Math.hypot(re, imaginary[step])));
  return { frequency, real: real.map((re) => re / largest), imaginary: imaginary.map((im) => im / largest) };
}

function transformAt(signal: Signal, peakTime: number, frequency: number, multiple: number): [number, number] {
  const reach = (WHOLE + FADE) / frequency;
  const last = Math.min(signal.samples.length - 1, indexAt(signal, peakTime + reach));
  if (multiple * frequency * signal.sampleInterval >= 0.5) return [0, 0];
  let [real, imaginary] = [0, 0];
  for (let i = Math.max(0, Math.ceil(indexAt(signal, peakTime - reach))); i <= last; i++) {
    const periods = (timeOf(signal, i) - peakTime) * frequency;
    const value = signal.samples[i] * hannRise((WHOLE + FADE - Math.abs(periods)) / FADE);
    real += value * Math.cos(2 * Math.PI * multiple * periods);
    imaginary -= value * Math.sin(2 * Math.PI * multiple * periods);
  }
  return [real, imaginary];
}
