import type { PickerName, RecordFlag, TrueInterval } from '../../science/picking/types.ts';
import type { Bounds, Vs30, SiteCode, SiteClass, ElasticLayer } from '../../science/site/types.ts';
import type {
  BoundarySource,
  ErrorSource,
  TimePick,
  FittedPick,
  VelocityLayer,
  Profiles,
} from '../../science/travel-times/types.ts';
import type { StudyResult } from '../../study-kit/study.ts';

/** A picker, or `given` for the times in a table. */
export type TimeSource = PickerName | 'given';

export interface Layer extends VelocityLayer, Bounds {
  /** The 90% interval of the boundary at `bottom`. Null for the end of the hole. */
  bottomLow: number | null;
  bottomHigh: number | null;
}

export interface WaveResult {
  /** Horizontal distance from the source to the hole. */
  sourceOffset: number;
  /** How far the source is below the top of the hole. Absent where it is level with it. */
  sourceDepth?: number;
  /** The recommended profile, from the surface to the deepest pick. */
  layers: Layer[];
  boundaries: BoundarySource;
  /** Unweighted, over every pick that the user has not rejected, outliers too. */
  rmsResidual: number;
  /** One standard deviation of the shift that all the times share. */
  onsetError: number;
  errors: ErrorSource;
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
