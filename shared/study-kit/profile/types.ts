import type { Bounds, ElasticLayer, SiteClass, SiteCode, Vs30 } from '../../science/site/types.ts';
import type { LayeredGround } from '../../science/travel-times/rays.ts';
import type { BoundarySource, VelocityLayer } from '../../science/travel-times/types.ts';

export interface ProfileLayer extends VelocityLayer, Bounds {
  /** The 90% interval of the boundary at `bottom`. Null for the end of the hole. */
  bottomLow?: number | null;
  bottomHigh?: number | null;
  /** A fraction of critical, with its 90% interval. Null where it is unresolved. */
  damping?: number | null;
  dampingLow?: number | null;
  dampingHigh?: number | null;
}

/** What every kind that gives a velocity profile has in its result's `holes`. */
export interface ProfileHole {
  id: string;
  vs30: Vs30;
  siteClass: Record<SiteCode, SiteClass> | null;
  s: { layers: ProfileLayer[] } | null;
  p: { layers: ProfileLayer[] } | null;
  elastic: ElasticLayer[];
}

/** The 90% interval of velocity at each depth, which widens where a boundary is uncertain. */
export type VelocityBand = { top: number; bottom: number; low: number; high: number }[];

/** One wave's layers, with what their intervals and their figure need. */
export interface MeasuredWave {
  layers: ProfileLayer[];
  boundaries: BoundarySource;
  /** The measurements behind the layers, down the hole. */
  recommended: readonly { depth: number }[];
  band: VelocityBand;
}

export interface MeasuredHole extends ProfileHole {
  s: MeasuredWave | null;
  p: MeasuredWave | null;
}

export interface RealizedGround extends LayeredGround {
  /** A standard normal deviate for the ground below the deepest pick. */
  deviate: number;
}
