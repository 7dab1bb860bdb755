import type { Moduli } from '../../science/site/moduli.ts';
import type { ProfileHole } from '../../study-kit/profile/types.ts';
import type { StudyResult } from '../../study-kit/study.ts';
import type { InputName, Method } from './equations.ts';

export const METHOD_TITLES: Record<Method, string> = {
  gassmann: 'Gassmann',
  wood: 'Wood, 2013 form',
  foti: 'Foti',
  woodMixture: 'Wood, true mixture',
  woodSuspension: 'Wood, without shear',
};

export const INPUT_TITLES: Record<InputName, string> = {
  vp: 'Vp',
  vs: 'Vs',
  fluidModulus: 'Fluid modulus',
  grainDensity: 'Grain density',
  fluidDensity: 'Fluid density',
  grainModulus: 'Grain modulus',
  density: 'Bulk density',
  skeletonPoisson: 'Skeleton Poisson’s ratio',
  skeletonModulus: 'Skeleton modulus',
};

export const INPUT_NAMES = Object.keys(INPUT_TITLES) as InputName[];

/** Why a row has no void ratio. Each is also the code of a warning. */
export type Reason =
  'rock' | 'unsaturated' | 'missing-velocity' | 'impossible-velocities' | 'no-root' | 'ambiguous-root';

/** A 90% interval. `high` is null where over 5% of the realizations are too slow for any root. */
export interface Band {
  low: number | null;
  high: number | null;
}

export interface LogRow extends Moduli {
  depth: number;
  /** Set where the row stands for a layer. */
  top?: number;
  bottom?: number;
  vp: number | null;
  vs: number | null;
  /** Measured. The moduli use `impliedDensity` without it. */
  density: number | null;
  /** That of saturated soil at the chosen method's void ratio. */
  impliedDensity: number | null;
  voidRatio: Record<Method, number | null>;
  porosity: Record<Method, number | null>;
  reason: Record<Method, Reason | null>;
  /** Of the void ratio. Null without a void ratio or without realizations. */
  band: Record<Method, Band | null> | null;
}

export type ElasticMedians = Moduli & Pick<LogRow, 'vp' | 'vs' | 'density'>;

/** A stretch of like velocity. */
export interface Zone extends ElasticMedians {
  top: number;
  bottom: number;
  rowCount: number;
}

export interface ErrorNormCurve {
  input: InputName;
  /** (reference − result) / result at each scale, or null where the scaled input gives no void ratio. */
  errors: (number | null)[];
  /** The percent change in void ratio for one percent of the input. */
  sensitivity: number;
}

export interface ErrorNorms {
  depth: number;
  scales: number[];
  /** Each method's inputs, the one that matters most first. Empty where it has no void ratio at this depth. */
  methods: Record<Method, ErrorNormCurve[]>;
}

/** What one input's uncertainty does alone. */
export interface Contribution {
  input: InputName;
  /** Half the 90% band of void ratio, at a typical depth. Null where that band is open. */
  halfBand: number | null;
  /** Of the variance of porosity, over all the inputs. */
  share: number;
}

export interface LaboratoryComparison {
  samples: { depth: number; voidRatio: number; estimates: Record<Method, number | null> }[];
  /** Estimate minus laboratory. Null for a method with no estimate at any sample. */
  errors: Record<Method, { count: number; bias: number; rms: number; meanRelative: number } | null>;
}

export interface VelocityLogResult extends StudyResult {
  /** The method that the headline, the moduli and the borehole logs follow. */
  method: Method;
  rows: LogRow[];
  /** Of the whole log, which an overview's rows are thinned from. */
  summary: {
    rowCount: number;
    soilRows: number;
    voidRatio: number | null;
    vp: number | null;
    vs: number | null;
    rockRows?: number;
  } & Partial<ElasticMedians>;
  /** Missing, like the optional medians, only from results that an earlier version stored. */
  zones?: Zone[];
  errorNorms: ErrorNorms | null;
  realizations: number;
  /** The largest first: that input is the one worth measuring better. */
  contributions: Record<Method, Contribution[]> | null;
  laboratory: LaboratoryComparison | null;
  /** The log as a profile, with Vs30 and the site class. Absent from older results. */
  holes?: ProfileHole[];
}
