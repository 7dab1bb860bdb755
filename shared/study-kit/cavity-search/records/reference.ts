import { clamp, mean, quantiles, sum } from '../../../core/statistics.ts';
import type { Stated } from './stated.ts';

/** One source's ln(measured / modelled amplitude) against ln(distance). */
export interface Excess {
  values: number[];
  distances: number[];
}

export interface Reference {
  /** ln(shot strength), for each source. */
  gains: number[];
  extraDecay: number;
}

/** Traces above this share of the reference count as unshadowed. */
const LIT = 0.75;
/** Damping only ever adds to the decay; `auto` also leaves room for a source that favours slant rays. */
const LEAST_DECAY = { '2d': 0, '3d': 0.5, auto: -0.5 };
const MOST_DECAY = 5;

/**
 * Fits what the 2-D elastic model cannot know, ln A = gain − extraDecay·ln R, to the unshadowed traces alone. It starts
 * from the bright end of each curve, because a shadow may cover most of a string.
 */
export function fitReference(fans: readonly Excess[], spreading: Stated['spreading'] = 'auto'): Reference {
  let extraDecay = Math.max(0, LEAST_DECAY[spreading]);
  const levelled = ({ values, distances }: Excess): number[] =>
    values.map((value, i) => value + extraDecay * distances[i]);
  let gains = fans.map((fan) => quantiles(levelled(fan), [0.8])[0]);
  for (let pass = 0; pass < 6; pass++) {
    const lit = fans.map((fan, index): Excess => {
      const kept = levelled(fan).map((value) => value >= gains[index] + Math.log(LIT));
      if (!kept.includes(true)) return fan;
      return { values: fan.values.filter((_, i) => kept[i]), distances: fan.distances.filter((_, i) => kept[i]) };
    });
    extraDecay = clamp(commonDecay(lit), LEAST_DECAY[spreading], MOST_DECAY);
    gains = lit.map((fan) => mean(levelled(fan)));
  }
  return { gains, extraDecay };
}

export function commonDecay(fans: readonly Excess[]): number {
  let moment = 0;
  // Where the distances hardly differ, this holds the decay near zero.
  let spread = 0.002;
  for (const { values, distances } of fans) {
    const centre = mean(distances);
    moment -= sum(distances.map((distance, i) => (distance - centre) * values[i]));
    spread += sum(distances.map((distance) => (distance - centre) ** 2));
  }
  return moment / spread;
}
