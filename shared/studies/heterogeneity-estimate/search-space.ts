import { Random } from '../../core/random.ts';

export type Range = readonly [low: number, high: number];

/** The prior: COV is uniform over its range, and the correlation length is uniform in its logarithm. */
export interface SearchSpace {
  cov: Range;
  correlationLength: Range;
}

/** A place in the search space, with each coordinate from 0 to 1. The prior is uniform in them. */
export interface Point {
  covFraction: number;
  lengthFraction: number;
}

export const COV_STEPS = 48;
export const LENGTH_STEPS = 20;

/** The middles of the cells on which the posterior is worked out, with COV changing fastest. */
export const NODES: readonly Point[] = Array.from({ length: COV_STEPS * LENGTH_STEPS }, (_, node) => ({
  covFraction: ((node % COV_STEPS) + 0.5) / COV_STEPS,
  lengthFraction: (Math.floor(node / COV_STEPS) + 0.5) / LENGTH_STEPS,
}));

export function covAt({ cov: [low, high] }: SearchSpace, fraction: number): number {
  return low + (high - low) * fraction;
}

export function lengthAt({ correlationLength: [low, high] }: SearchSpace, fraction: number): number {
  return low * (high / low) ** fraction;
}

/** The real root of x³ = x + 1. Steps of its inverse powers fill a square evenly from the first points on. */
const PLASTIC_NUMBER = 1.324717957244746;

export function ensemblePoint(seed: number, index: number): Point {
  const start = new Random(seed, 'ensemble');
  return {
    covFraction: (start.uniform() + index / PLASTIC_NUMBER) % 1,
    lengthFraction: (start.uniform() + index / PLASTIC_NUMBER ** 2) % 1,
  };
}

export function nodeOf({ covFraction, lengthFraction }: Point): number {
  return Math.floor(lengthFraction * LENGTH_STEPS) * COV_STEPS + Math.floor(covFraction * COV_STEPS);
}
