import type { Random } from '../../core/random.ts';
import { layerAt, type LayeredGround } from '../../science/travel-times/rays.ts';
import type { ProfileLayer } from './types.ts';

/** One standard deviation of ln(mean slowness where nothing was measured / that of the layer beside it). */
export const UNMEASURED_ERROR = 0.3;

/** A ground's layers down to `bottom`, with no intervals yet. */
export function layersOf({ boundaries, slowness }: LayeredGround, bottom: number): ProfileLayer[] {
  return slowness.map((own, k) => ({
    top: k > 0 ? boundaries[k - 1] : 0,
    bottom: boundaries[k] ?? bottom,
    velocity: 1 / own,
    low: null,
    high: null,
    bottomLow: null,
    bottomHigh: null,
  }));
}

/** The layers down to the one that holds a depth. */
export function groundTo({ boundaries, slowness }: LayeredGround, depth: number): LayeredGround {
  const last = layerAt(boundaries, depth);
  return { boundaries: boundaries.slice(0, last), slowness: slowness.slice(0, last + 1) };
}

/** A realization in which the ground above `depth`, where nothing was measured, is slower or faster than was assumed. */
export function withUnmeasuredTop(ground: LayeredGround, depth: number, random: Random): LayeredGround {
  const factor = Math.exp(random.normal(0, UNMEASURED_ERROR));
  if (depth <= 0) return ground;
  const k = layerAt(ground.boundaries, depth);
  return {
    boundaries: ground.boundaries.toSpliced(k, 0, depth),
    slowness: [...ground.slowness.slice(0, k + 1).map((own) => own * factor), ...ground.slowness.slice(k)],
  };
}
