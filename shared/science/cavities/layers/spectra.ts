import { hannRise } from '../../signal/filters.ts';
import { indexAt, timeOf, type Signal } from '../gather.ts';
import type { Fan } from '../scattering/simulator.ts';

/** A trace, and the times between which it holds the waves that the model has. */
export interface Trace {
  signal: Signal;
  from: number;
  to: number;
}

export interface RecordedFan extends Fan {
  traces: Trace[];
}

/** The share of a window over which each end fades. */
const FADE = 0.08;

/** Σ u(t)·exp(iωt − αt) for every trace, fan after fan, real then imaginary. */
export function dampedSpectra(
  fans: readonly RecordedFan[],
  frequencies: readonly number[],
  alpha: number,
): Float64Array[] {
  const traces = fans.flatMap((fan) => fan.traces);
  const spectra = frequencies.map(() => new Float64Array(2 * traces.length));
  traces.forEach(({ signal, from, to }, ray) => {
    const first = Math.max(0, Math.ceil(indexAt(signal, from)));
    const damped = signal.samples.slice(first, Math.max(first, indexAt(signal, to))).map((value, i) => {
      const time = timeOf(signal, first + i);
      return value * Math.exp(-alpha * time) * hannRise(Math.min(time - from, to - time) / (FADE * (to - from)));
    });
    frequencies.forEach((frequency, bin) => {
      const [start, turn] = [timeOf(signal, first), signal.sampleInterval].map((t) => 2 * Math.PI * frequency * t);
      const [turnCos, turnSin] = [Math.cos(turn), Math.sin(turn)];
      let [cos, sin] = [Math.cos(start), Math.sin(start)];
      for (const value of damped) {
        spectra[bin][2 * ray] += value * cos * signal.sampleInterval;
        spectra[bin][2 * ray + 1] += value * sin * signal.sampleInterval;
        const next = cos * turnCos - sin * turnSin;
        sin = sin * turnCos + cos * turnSin;
        cos = next;
      }
    });
  });
  return spectra;
}

/** Where each fan's rays start and end in a spectrum. */
export function spansOf(fans: readonly Fan[]): [number, number][] {
  let end = 0;
  return fans.map(({ receivers }) => [end, (end += 2 * receivers.length)]);
}

/** The complex factor that best turns `modelled` into `recorded` over one fan: the source's spectrum. */
export function sourceFactor(
  recorded: Float64Array,
  modelled: Float64Array,
  [from, to]: [number, number],
): [number, number] {
  let [re, im, power] = [0, 0, 0];
  for (let at = from; at < to; at += 2) {
    re += recorded[at] * modelled[at] + recorded[at + 1] * modelled[at + 1];
    im += recorded[at + 1] * modelled[at] - recorded[at] * modelled[at + 1];
    power += modelled[at] ** 2 + modelled[at + 1] ** 2;
  }
  return power > 0 ? [re / power, im / power] : [0, 0];
}
