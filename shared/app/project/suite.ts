import { Random } from '../../core/random.ts';
import { sum } from '../../core/statistics.ts';
import { logVelocities, totalSigma } from './design.ts';
import type { ProjectResult } from './result.ts';

export interface SuiteOptions {
  count: number;
  seed: number;
}

export const USUAL_SUITE: SuiteOptions = { count: 30, seed: 1 };
export const MOST_SUITE_PROFILES = 1000;

/**
 * Monte Carlo draws of the design layers' Vs in m/s, indexed [profile][layer]:
 * ln Vᵢ = μᵢ + Σₕ zₕ rₕᵢ / √(nᵢ − 1) + σᵢ εᵢ, where rₕᵢ is hole h's departure from the mean μᵢ, σᵢ is the holes' own
 * uncertainty, and z and ε are standard normal. All layers share each zₕ, so they are correlated as in the holes.
 * Where one hole reaches there are no departures, so σᵢ takes in the spread between holes too.
 */
export function drawSuite({ holes, design }: ProjectResult, { count, seed }: SuiteOptions): number[][] {
  const counted = holes.filter(({ inDesign }) => inDesign);
  const departures = design.layers.map((layer) =>
    logVelocities(counted, layer).map((log) =>
      log === undefined || layer.holeCount < 2 ? 0 : (log - Math.log(layer.velocity)) / Math.sqrt(layer.holeCount - 1),
    ),
  );
  return Array.from({ length: count }, (_, index) => {
    const random = new Random(seed, 'suite', index);
    const weights = counted.map(() => random.normal());
    return design.layers.map((layer, i) => {
      const between = sum(departures[i].map((departure, hole) => weights[hole] * departure));
      const own = layer.holeCount < 2 ? totalSigma(layer) : (layer.sigmaWithin ?? 0);
      return layer.velocity * Math.exp(between + random.normal(0, own));
    });
  });
}
