import type { RecordFlag } from '../../science/picking/types.ts';
import type { FittedPick, Interval, TimePick } from '../../science/travel-times/types.ts';
import type { MeasuredHole, MeasuredWave } from '../../study-kit/profile/types.ts';
import type { StudyResult } from '../../study-kit/study.ts';

/** One depth at which the source and the receivers stood. */
export interface Station {
  /** Along the holes, as the table or the sheet gives it. */
  depth: number;
  /** The same measured vertically. */
  level: number;
  /** From the source to each receiver. */
  distances: number[];
}

export interface CrossholePick extends FittedPick {
  /** An index into the hole's `receivers`. */
  receiver: number;
  distance: number;
  /** The fitted first arrival is a head wave from another layer. */
  refracted: boolean;
}

/** The plain velocities at one depth, beside the recommended one. */
export interface DepthVelocities {
  depth: number;
  /** Distance over time, to each receiver. */
  direct: (number | null)[];
  /** The difference of the distances over that of the times. */
  interval: number | null;
  velocity: number;
  /** A head wave came first at either receiver, so the plain velocities read high. */
  refracted: boolean;
}

export interface CrossholeWave extends MeasuredWave {
  /** Unweighted, over every pick that the user has not rejected. */
  rmsResidual: number;
  /** Whether the times were fitted as first arrivals, head waves among them, or as direct waves alone. */
  arrivals: 'first' | 'direct';
  /** What the trigger adds to every time. `low` and `high` are null unless it was fitted. */
  delay: { value: number; fitted: boolean; low: number | null; high: number | null };
  /** Each receiver's times before manual edits. */
  unedited: TimePick[][];
  recommended: CrossholePick[];
  rows: DepthVelocities[];
  /** The plain velocities as steps about each depth. `direct` is to the nearest receiver that has a time. */
  profiles: Record<'direct' | 'interval', Interval[]>;
}

export interface CrossholeHole extends MeasuredHole {
  /** The names of the receiver holes, the nearer first. */
  receivers: string[];
  stations: Station[];
  /** Whether the distances allow for the holes' drift. */
  surveyed: boolean;
  s: CrossholeWave | null;
  p: CrossholeWave | null;
  flags: (RecordFlag & { receiver: number })[];
}

export interface CrossholeProfileResult extends StudyResult {
  /** One entry: the ground between the holes. */
  holes: CrossholeHole[];
  realizations: number;
  /** Whether the times were picked from records, whose traces are then a part. */
  picked: boolean;
}
