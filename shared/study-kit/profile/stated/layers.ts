import { NORMAL_90 } from '../../../core/normal.ts';
import { FOOT } from '../../../core/units.ts';
import { UNMEASURED_ERROR } from '../ground.ts';
import type { StatedLayer } from './types.ts';

/** ASCE 7 averages the top 100 ft, a little more than Vs30 does. */
const CLASSED_DEPTH = 100 * FOOT;
/** A profile that starts below this depth, in metres, says too little of the ground above to be continued up. */
export const DEEPEST_START = 15;
const MOST_LAYERS = 200;

export interface BoundedLayer extends StatedLayer {
  low: number;
  high: number;
  /** Where its interval is from. A `gap` was not measured at all. */
  basis: 'stated' | 'assumed' | 'gap';
}

function withError(layer: StatedLayer, error: number, basis: BoundedLayer['basis']): BoundedLayer {
  const spread = Math.exp(NORMAL_90 * error);
  return { ...layer, low: layer.velocity / spread, high: layer.velocity * spread, basis };
}

/** Unbroken layers with intervals. `error` is one standard deviation of ln(velocity), for those that state none. */
export function completeLayers(stated: readonly StatedLayer[], error: number): BoundedLayer[] {
  const layers: BoundedLayer[] = [];
  for (const layer of stated) {
    const above = layers.at(-1);
    const reached = above?.bottom ?? (layer.top > DEEPEST_START ? layer.top : 0);
    if (layer.top > reached + 1e-6) {
      const velocity = 2 / (1 / layer.velocity + 1 / (above ?? layer).velocity);
      layers.push(
        withError(
          { top: reached, bottom: layer.top, velocity, density: layer.density },
          Math.hypot(error, UNMEASURED_ERROR),
          'gap',
        ),
      );
    }
    const { low, high, top, bottom } = layer;
    // A half-space is said to go on, so it reaches the depth that the codes ask for.
    const closed = {
      ...layer,
      top: layers.at(-1)?.bottom ?? reached,
      bottom: Number.isFinite(bottom) ? bottom : Math.max(CLASSED_DEPTH, 1.2 * top),
    };
    const own: BoundedLayer =
      low && high ? { ...closed, low, high, basis: 'stated' } : withError(closed, error, 'assumed');
    const last = layers.at(-1);
    if (last && (['velocity', 'low', 'high', 'density'] as const).every((key) => last[key] === own[key]))
      last.bottom = own.bottom;
    else layers.push(own);
  }
  return layers.length > MOST_LAYERS ? blocked(layers) : layers;
}

/** A long log in blocks that keep its travel time: of 0.25 m through the depth that is classed, and coarser below. */
function blocked(layers: readonly BoundedLayer[]): BoundedLayer[] {
  const coarse = (layers[layers.length - 1].bottom - layers[0].top) / (MOST_LAYERS / 2);
  const blocks: BoundedLayer[] = [];
  for (const layer of layers) {
    const last = blocks.at(-1);
    const [held, added] = [last ? last.bottom - last.top : Infinity, layer.bottom - layer.top];
    const size = (last ?? layer).top < CLASSED_DEPTH ? 0.25 : Math.max(0.25, coarse);
    if (!last || held >= size - 1e-6 || added >= size) {
      blocks.push({ ...layer });
      continue;
    }
    for (const key of ['velocity', 'low', 'high'] as const)
      last[key] = (held + added) / (held / last[key] + added / layer[key]);
    if (last.density && layer.density) last.density = (held * last.density + added * layer.density) / (held + added);
    last.bottom = layer.bottom;
  }
  return blocks;
}
