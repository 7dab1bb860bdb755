import { mean } from '../../../../core/statistics.ts';
import type { Gather } from '../gather.ts';
import { visitResiduals } from './sources.ts';
import type { Evidence, State } from './state.ts';

/** No trace is believed to better than this share of its own amplitude. */
const LEAST_ERROR = 0.015;
/** Residual power is averaged over this many frequencies, and this many receivers, to either side. */
const [FREQUENCY_REACH, RECEIVER_REACH] = [3, 2];

function powerOf(spectrum: Float64Array): Float64Array {
  const power = new Float64Array(spectrum.length / 2);
  for (let f = 0; f < power.length; f++) power[f] = (spectrum[2 * f] ** 2 + spectrum[2 * f + 1] ** 2) / 2;
  return power;
}

function smoothed(power: Float64Array): Float64Array {
  const smooth = new Float64Array(power.length);
  for (let f = 0; f < power.length; f++) {
    let count = 0;
    for (let g = Math.max(0, f - FREQUENCY_REACH); g <= Math.min(power.length - 1, f + FREQUENCY_REACH); g++) {
      const weight = FREQUENCY_REACH + 1 - Math.abs(g - f);
      smooth[f] += weight * power[g];
      count += weight;
    }
    smooth[f] /= count;
  }
  return smooth;
}

/** Before anything is fitted, every trace counts alike, and most where it is strongest. */
export function firstWeights({ blows, frequencies, reference }: Gather): Evidence['weights'] {
  return blows.map(({ traces }) => {
    const level = mean(traces.map(({ spectrum }) => mean(powerOf(spectrum))));
    return traces.map(() => Float64Array.from(frequencies, (hertz) => 10 / level / (1 + (hertz / reference) ** 4)));
  });
}

/**
 * Weighs each trace and frequency by the misfit that is left there, be it noise, hum or what flat layers cannot explain.
 * A trace has its own level, and shares the shape of its spectrum with its neighbours. Returns the sum of ln variance,
 * by which two fits of the same traces are compared.
 */
export function reweigh(state: State, evidence: Evidence): number {
  const { blows } = evidence.gather;
  const byComponent: { b: number; t: number; power: Float64Array; level: number }[][] = [[], [], []];
  visitResiduals(state, evidence, (b, t, residual) => {
    const recorded = smoothed(powerOf(blows[b].traces[t].spectrum));
    const usual = mean(recorded);
    const floor = recorded.map((value) => LEAST_ERROR ** 2 * (value + 0.02 * usual));
    const power = smoothed(powerOf(residual)).map((value, f) => value + floor[f]);
    byComponent[blows[b].traces[t].component].push({ b, t, power, level: Math.exp(mean(power.map(Math.log))) });
  });
  let score = 0;
  for (const traces of byComponent) {
    traces.forEach(({ b, t, power, level }, i) => {
      const near = traces.slice(Math.max(0, i - RECEIVER_REACH), i + RECEIVER_REACH + 1);
      evidence.weights[b][t] = power.map((own, f) => {
        const shared = near.reduce((total, other) => total + other.power[f] / other.level, 0) / near.length;
        const variance = (own + 2 * level * shared) / 3;
        score += 2 * Math.log(variance);
        return 1 / variance;
      });
    });
  }
  return score;
}
