import type { Wave } from '../picking/types.ts';

export const WAVES: readonly Wave[] = ['s', 'p'];

export const REDUCTION_TITLES = {
  direct: 'Direct',
  interval: 'Interval',
  modifiedInterval: 'Modified interval',
  refractedRay: 'Refracted ray',
  meanRefractedRay: 'Mean refracted ray',
} as const;

export type ReductionName = keyof typeof REDUCTION_TITLES;

export const REDUCTION_NAMES = Object.keys(REDUCTION_TITLES) as ReductionName[];

/** A slant travel time from the source to a receiver. */
export interface TimePick {
  depth: number;
  time: number;
  /** One standard deviation in seconds, where it is known. */
  error?: number;
  /** Error relative to the other picks, where only that is known. The pick's weight is its inverse square. */
  relativeError?: number;
  /** From 0, worthless, to 1. */
  quality?: number;
  /** Set where this pick's source offset differs from the hole's. */
  offset?: number;
}

/** A recommended time after manual edits, beside what the layers make of it. */
export interface FittedPick extends TimePick {
  /** As stated, or else estimated from the scatter about the layers. */
  error: number;
  /** The time along the Snell ray through the layers. */
  fitted: number;
  /** An `outlier` was left out of the fit by the product, and a `rejected` pick by the user. */
  status: 'used' | 'moved' | 'outlier' | 'rejected';
}

export interface VelocityLayer {
  top: number;
  bottom: number;
  velocity: number;
}

/** One step of a reduction. An impossible interval has no velocity, and `flag` says why. */
export interface Interval {
  top: number;
  bottom: number;
  velocity: number | null;
  flag?: string;
}

export type Profiles = Record<ReductionName, Interval[]>;

/** `shared`: the P-wave layers take the S-wave boundaries that their times can resolve, and add their own. */
export type BoundarySource = 'automatic' | 'given' | 'shared';

/** Where the picks' errors came from. */
export type ErrorSource = 'stated' | 'scatter' | 'assumed';
