import type { Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { distance } from '../../../science/cavities/section.ts';
import type { AmplitudeCurve } from '../../../science/cavities/types.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { commonDecay } from '../records/reference.ts';
import { Candidates } from './candidates.ts';
import type { Fit } from './search.ts';

export interface Levelled {
  curves: AmplitudeCurve[];
  /** To be added to the first reference's decay with distance. */
  addedDecay: number;
}

/**
 * The curves over a reference that is fitted together with the cavity. The first reference takes the brightest traces
 * as unshadowed, so it comes out too low where a wide shadow dims a whole string, and the 50% edges fall inside the W.
 */
export function levelled(acoustics: Acoustics, fans: readonly MeasuredFan[], fit: Fit): Levelled {
  const { misfit, simulate } = new Candidates(acoustics, fans);
  const { ratios, residuals } = simulate(fit.parameters);
  const simulated = ratios.map((ratio, ray) => misfit.withNoise(ratio, ray));
  const factors = misfit.fitted(residuals).map((fitted, ray) => fitted / simulated[ray]);
  const curves = fans.map((fan, index) => ({
    source: fan.source,
    receivers: fan.receivers.map((receiver, at) => {
      const ray = misfit.starts[index] + at;
      return { ...receiver, measured: fan.ratios[at] / factors[ray], simulated: simulated[ray] };
    }),
  }));
  const excesses = fans.map(({ source, receivers }, index) => ({
    values: receivers.map((_, at) => Math.log(factors[misfit.starts[index] + at])),
    distances: receivers.map((receiver) => Math.log(distance(source, receiver))),
  }));
  return { curves, addedDecay: commonDecay(excesses) };
}
