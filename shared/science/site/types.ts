/** A 90% interval. Both ends are null until there are realizations. */
export interface Bounds {
  low: number | null;
  high: number | null;
}

export interface Vs30 extends Bounds {
  value: number | null;
  extrapolated: boolean;
  /** How the ground below the deepest pick was filled in. Null where the picks reach 30 m. */
  method: 'constant-velocity' | null;
  /** Beside an extrapolated value: Vs30 if the ground below stiffens as it usually does. */
  fitted?: number;
  /** Beside an extrapolated value: the stretch, in metres, that rests on the last measurement alone. */
  lastInterval?: number;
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
