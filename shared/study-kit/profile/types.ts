import type { Bounds, ElasticLayer, SiteClass, SiteCode, Vs30 } from '../../science/site/types.ts';
import type { VelocityLayer } from '../../science/travel-times/types.ts';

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
