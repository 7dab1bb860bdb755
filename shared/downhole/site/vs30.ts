import { groundOf, verticalTime, type LayeredGround } from '../rays.ts';
import type { VelocityLayer } from '../result.ts';

export const VS30_DEPTH = 30;

/** The time-averaged velocity d / ∫ dz/V from the surface to depth d, in m/s. */
export function averageVelocity(ground: LayeredGround, depth: number): number {
  return depth / verticalTime(ground, depth);
}

/** Vs30 in m/s. Layers that end above 30 m are continued at their last velocity. */
export function vs30Of(layers: readonly VelocityLayer[]): number {
  return averageVelocity(groundOf(layers), VS30_DEPTH);
}
