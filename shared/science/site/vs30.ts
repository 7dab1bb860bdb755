import { groundOf, verticalTime, type LayeredGround } from '../travel-times/rays.ts';
import type { VelocityLayer } from '../travel-times/types.ts';

export const VS30_DEPTH = 30;

/** The time-averaged velocity d / ∫ dz/V from the surface to depth d, in m/s. */
export function averageVelocity(ground: LayeredGround, depth: number): number {
  return depth / verticalTime(ground, depth);
}

/**
 * Vs30 = 30 / Σ(h/Vs) over the top 30 m, in m/s. The layers must start at the surface and leave no gap. Those that end
 * above 30 m are continued at their last velocity, which reads low in ground that stiffens with depth.
 */
export function vs30Of(layers: readonly VelocityLayer[]): number {
  return averageVelocity(groundOf(layers), VS30_DEPTH);
}
