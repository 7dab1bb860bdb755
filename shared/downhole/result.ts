import type { StudyResult } from '../studies/study.ts';
import type { PickerName, RecordFlag, TrueInterval, Wave } from './pickers/types.ts';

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

/** A picker, or `given` for the times in a table. */
export type TimeSource = PickerName | 'given';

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

/** A 90% interval. Both ends are null until there are realizations. */
export interface Bounds {
  low: number | null;
  high: number | null;
}

export interface VelocityLayer {
  top: number;
  bottom: number;
  velocity: number;
}

export interface Layer extends VelocityLayer, Bounds {
  /** The 90% interval of the boundary at `bottom`. Null for the end of the hole. */
  bottomLow: number | null;
  bottomHigh: number | null;
}

/** One step of a reduction. An impossible interval has no velocity, and `flag` says why. */
export interface Interval {
  top: number;
  bottom: number;
  velocity: number | null;
  flag?: string;
}

export type Profiles = Record<ReductionName, Interval[]>;

export interface WaveResult {
  /** Horizontal distance from the source to the hole. */
  sourceOffset: number;
  /** The recommended profile, from the surface to the deepest pick. */
  layers: Layer[];
  /** `shared`: the P-wave layers take the S-wave boundaries that their times can resolve, and add their own. */
  boundaries: 'automatic' | 'given' | 'shared';
  /** Unweighted, over every pick that the user has not rejected, outliers too. */
  rmsResidual: number;
  /** One standard deviation of the shift that all the times share. */
  onsetError: number;
  /** Where the picks' errors came from. */
  errors: 'stated' | 'scatter' | 'assumed';
  /** Every picker's times, unedited. */
  picks: Partial<Record<TimeSource, TimePick[]>>;
  /** The times that feed the profile, before manual edits. */
  unedited: TimePick[];
  /** The same after them, down the hole. */
  recommended: FittedPick[];
  trueIntervals: TrueInterval[];
  /** The reductions of the recommended times. */
  profiles: Profiles;
  /** The reductions of each picker's own times. Empty for a table. */
  profilesByPicker: Partial<Record<PickerName, Profiles>>;
  /** The 90% interval of velocity at each depth, which widens where a boundary is uncertain. */
  band: { top: number; bottom: number; low: number; high: number }[];
}

export interface Vs30 extends Bounds {
  value: number | null;
  extrapolated: boolean;
  /** How the ground below the deepest pick was filled in. Null where the picks reach 30 m. */
  method: 'constant-velocity' | null;
}

export type SiteCode = 'asce7-16' | 'asce7-22' | 'eurocode8' | 'kds17';

export interface SiteClass {
  /** The class of the recommended profile. */
  class: string;
  /** The share of realizations in each class of the code. Null until there are realizations. */
  probabilities: Record<string, number> | null;
}

export interface Estimate extends Bounds {
  value: number | null;
}

/** Small-strain elastic constants where Vs, and Vp if it was measured, are both uniform. Moduli are in Pa. */
export interface ElasticLayer {
  top: number;
  bottom: number;
  vs: number;
  vp: number | null;
  density: number | null;
  poissonRatio: Estimate;
  shearModulus: Estimate;
  youngModulus: Estimate;
  bulkModulus: Estimate;
}

export interface HoleResult {
  id: string;
  /** Its value is null without S-wave times. */
  vs30: Vs30;
  /** Null where that wave was not measured, or its times are unusable. */
  s: WaveResult | null;
  p: WaveResult | null;
  siteClass: Record<SiteCode, SiteClass> | null;
  elastic: ElasticLayer[];
  flags: RecordFlag[];
}

export interface DownholeResult extends StudyResult {
  holes: HoleResult[];
  /** How many realizations stand behind each interval. */
  realizations: number;
  /** What was done to the records, for the report. */
  preparation: string[];
  /** Set on an overview, whose holes keep their layers but no picks, reductions or band. */
  abridged?: true;
}
