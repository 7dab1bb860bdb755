import { NORMAL_90 } from '../../core/normal.ts';
import { clamp, median, sum } from '../../core/statistics.ts';
import { groundOf, layerAt, verticalTime, type LayeredGround } from '../travel-times/rays.ts';
import type { VelocityLayer } from '../travel-times/types.ts';
import { averageVelocity, VS30_DEPTH } from './vs30.ts';

/** Where a hole's measurements end, in metres. */
export interface Foot {
  depth: number;
  /** The stretch that rests on the last measurement alone. Zero for layers that are taken as they are. */
  lastInterval: number;
}

/** The metres of ground that outvote one bad pick. */
const SLOPE_SPAN = 6;
/** In metres. A layer under twice the first may be pick error however close the picks, and one of twice the second is not. */
const [SHORTEST_INTERVAL, LONGEST_INTERVAL] = [0.75, 1.5];
/** Fitted by least squares on 69 profiles from the north of San Francisco Bay (Shi and Asimaki 2018), cut at 5 to 28 m. */
const STIFFENING = { exponent: 0.217, perLogVelocity: -0.11, referenceVelocity: 300 };

export function footOfLayers(layers: readonly VelocityLayer[], lastInterval = 0): Foot {
  return { depth: layers[layers.length - 1].bottom, lastInterval };
}

export function lastSlowness({ boundaries, slowness }: LayeredGround, { depth }: Foot): number {
  return slowness[layerAt(boundaries, depth)];
}

/**
 * The slowness, in s/m, that the foot of a hole supports: the median of the last interval's, that of the interval
 * before, and the slope of the last few metres. So a layer that spans two intervals is continued as it is, and one
 * that rests on the last pick alone is outvoted.
 */
export function footSlowness(ground: LayeredGround, foot: Foot): number {
  const { depth, lastInterval } = foot;
  if (lastInterval === 0) return lastSlowness(ground, foot);
  const step = Math.min(depth / 2, clamp(lastInterval, SHORTEST_INTERVAL, LONGEST_INTERVAL));
  const meanAbove = (bottom: number): number =>
    (verticalTime(ground, bottom) - verticalTime(ground, bottom - step)) / step;
  return median([meanAbove(depth), meanAbove(depth - step), slopeAbove(ground, depth)]);
}

/** The least-squares slope of vertical time on depth: slowness under a parabolic weight, whose integral is 3u² − 2u³. */
function slopeAbove({ boundaries, slowness }: LayeredGround, bottom: number): number {
  const edges = [0, ...boundaries.filter((depth) => depth < bottom), bottom];
  const span = Math.min(bottom, SLOPE_SPAN);
  const weights = edges.map((depth) => Math.max(0, 1 - (bottom - depth) / span)).map((u) => u * u * (3 - 2 * u));
  return sum(weights.slice(1).map((weight, k) => (weight - weights[k]) * slowness[k]));
}

/** The ground with a half-space below the foot of the hole, `ratio` times as fast as the foot. */
export function continuedGround(ground: LayeredGround, foot: Foot, ratio = 1): LayeredGround {
  const boundaries = ground.boundaries.filter((depth) => depth < foot.depth);
  return {
    boundaries: [...boundaries, foot.depth],
    slowness: [...ground.slowness.slice(0, boundaries.length + 1), footSlowness(ground, foot) / ratio],
  };
}

/**
 * One realization of that half-space, from a standard normal deviate. A last layer that was outvoted may yet be real,
 * so on its side the 90% interval reaches past its velocity.
 */
export function realizedContinuation(ground: LayeredGround, foot: Foot, deviate: number): LayeredGround {
  const towardLast = Math.log(lastSlowness(ground, foot) / footSlowness(ground, foot));
  const error = Math.hypot(extrapolationError(foot.depth), towardLast * deviate > 0 ? towardLast / NORMAL_90 : 0);
  return continuedGround(ground, foot, Math.exp(-deviate * error));
}

/**
 * One standard deviation of ln(mean slowness from the deepest pick to 30 m / that of the foot). It is set so that the
 * interval holds the measured Vs30 nine times in ten when the deep USGS holes of Boore (2003) are cut short.
 */
function extrapolationError(explored: number): number {
  return Math.max(0.25, 0.58 - 0.016 * explored);
}

/**
 * The half-space where ground stiffens as it usually does: from the foot at depth d to 30 m, the time-averaged velocity
 * is V·(30/d)^n, with n = 0.217 − 0.11·ln(V / 300 m/s) and V that of the foot. Fitted for d ≥ 5 m in sediments; a
 * shallower hole is given the stiffening of one 5 m deep.
 */
export function stiffeningGround(ground: LayeredGround, foot: Foot): LayeredGround {
  const { exponent, perLogVelocity, referenceVelocity } = STIFFENING;
  const power = Math.max(0, exponent - perLogVelocity * Math.log(footSlowness(ground, foot) * referenceVelocity));
  return continuedGround(ground, foot, Math.max(1, VS30_DEPTH / Math.max(5, foot.depth)) ** power);
}

/**
 * Vs30 in m/s of layers that end above 30 m, at the constant velocity of their foot and with the usual stiffening.
 * Layers that were fitted to picks give `lastInterval`, the distance in metres between the last two.
 */
export function extrapolatedVs30(
  layers: readonly VelocityLayer[],
  lastInterval = 0,
): { constant: number; fitted: number } {
  const [ground, foot] = [groundOf(layers), footOfLayers(layers, lastInterval)];
  return {
    constant: averageVelocity(continuedGround(ground, foot), VS30_DEPTH),
    fitted: averageVelocity(stiffeningGround(ground, foot), VS30_DEPTH),
  };
}
