/** One flat layer. Its velocities hold at a stated frequency, and one damping ratio serves both waves. */
export interface DampedLayer {
  top: number;
  vs: number;
  vp: number;
  damping: number;
  /** In kg/m³. Left out, it follows Vs. */
  density?: number;
}

/** From the surface down. The last layer has no bottom. */
export type Ground = readonly DampedLayer[];

/** The unknowns of layer j are at 4j plus these: ln Vs, ln Vp, ln damping and the depth of its top. */
export const [VS, VP, DAMPING, TOP] = [0, 1, 2, 3];
export const PER_LAYER = 4;

/** Only contrasts of density shape the waves, so a rule serves: 1,700 kg/m³ at 120 m/s, and 2,400 at 1,500 m/s. */
export const DENSITY_EXPONENT = Math.log(2400 / 1700) / Math.log(1500 / 120);

export function densityOf({ vs, density }: DampedLayer): number {
  return density ?? 1700 * (vs / 120) ** DENSITY_EXPONENT;
}

/** Under a constant damping ratio D, velocity goes as frequency to the power atan(2D)/π (Kjartansson 1979). */
export function dispersionExponent(damping: number): number {
  return Math.atan(2 * damping) / Math.PI;
}

export function layerHolding(ground: Ground, depth: number): DampedLayer {
  return ground.findLast(({ top }) => top <= depth) ?? ground[0];
}
