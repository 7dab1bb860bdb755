import { groundOf, type LayeredGround } from '../travel-times/rays.ts';
import type { VelocityLayer } from '../travel-times/types.ts';
import { averageVelocity, VS30_DEPTH } from './vs30.ts';

/** A last layer this thick, in metres, is continued as it is. A thinner one may be one bad pick. */
const TRUSTED_THICKNESS = 3;
/** Fitted by least squares on 69 profiles from the north of San Francisco Bay (Shi and Asimaki 2018), cut at 5 to 28 m. */
const STIFFENING = { exponent: 0.217, perLogVelocity: -0.11, referenceVelocity: 300 };

/**
 * The slowness, in s/m, that the foot of a hole supports: the least-squares slope of vertical time against depth over
 * the last layer, or over 6 m less its thickness if it is under 3 m. That slope is the mean of slowness under a
 * parabolic weight, whose integral is 3u² − 2u³, so the very last interval counts for little.
 */
export function footSlowness({ boundaries, slowness }: LayeredGround, explored: number): number {
  const edges = [0, ...boundaries.filter((depth) => depth < explored), explored];
  const last = explored - edges[edges.length - 2];
  const span = Math.min(explored, Math.max(last, 2 * TRUSTED_THICKNESS - last));
  const weights = edges.map((depth) => Math.max(0, 1 - (explored - depth) / span)).map((u) => u * u * (3 - 2 * u));
  return weights.slice(1).reduce((total, weight, k) => total + (weight - weights[k]) * slowness[k], 0);
}

/** The ground with a half-space below the depth explored, `ratio` times as fast as the foot of the hole. */
export function continuedGround(ground: LayeredGround, explored: number, ratio = 1): LayeredGround {
  const boundaries = ground.boundaries.filter((depth) => depth < explored);
  return {
    boundaries: [...boundaries, explored],
    slowness: [...ground.slowness.slice(0, boundaries.length + 1), footSlowness(ground, explored) / ratio],
  };
}

/**
 * The same where ground stiffens as it usually does: from the foot at depth d to 30 m, the time-averaged velocity is
 * V·(30/d)^n, with n = 0.217 − 0.11·ln(V / 300 m/s) and V that of the foot. Fitted for d ≥ 5 m in sediments; a
 * shallower hole is given the stiffening of one 5 m deep.
 */
export function stiffeningGround(ground: LayeredGround, explored: number): LayeredGround {
  const { exponent, perLogVelocity, referenceVelocity } = STIFFENING;
  const power = Math.max(0, exponent - perLogVelocity * Math.log(footSlowness(ground, explored) * referenceVelocity));
  return continuedGround(ground, explored, Math.max(1, VS30_DEPTH / Math.max(5, explored)) ** power);
}

/** Vs30 in m/s of layers that end above 30 m, at the constant velocity of their foot and with the usual stiffening. */
export function extrapolatedVs30(layers: readonly VelocityLayer[]): { constant: number; fitted: number } {
  const [ground, explored] = [groundOf(layers), layers[layers.length - 1].bottom];
  return {
    constant: averageVelocity(continuedGround(ground, explored), VS30_DEPTH),
    fitted: averageVelocity(stiffeningGround(ground, explored), VS30_DEPTH),
  };
}
