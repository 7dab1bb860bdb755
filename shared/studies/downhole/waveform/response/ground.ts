/** One flat layer. Its velocities hold at a stated frequency, and one damping ratio serves both waves. */
export interface DampedLayer {
  top: number;
  vs: number;
  vp: number;
  damping: number;
  density: number;
}

/** From the surface down. The last layer has no bottom. */
export type Ground = readonly DampedLayer[];

/** The unknowns of layer j are at 5j plus these: ln Vs, ln Vp, ln damping, ln density and the depth of its top. */
export const [VS, VP, DAMPING, DENSITY, TOP] = [0, 1, 2, 3, 4];
export const PER_LAYER = 5;

/** Under a constant damping ratio D, velocity goes as frequency to the power atan(2D)/π (Kjartansson 1979). */
export function dispersionExponent(damping: number): number {
  return Math.atan(2 * damping) / Math.PI;
}

export function layerHolding(ground: Ground, depth: number): DampedLayer {
  return ground.findLast(({ top }) => top <= depth) ?? ground[0];
}
