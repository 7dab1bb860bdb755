import type { StudyResult } from '../../study-kit/study.ts';

/** A share of the realizations, with its 90% interval. Null until one has run. */
export interface Rate {
  count: number;
  probability: number | null;
  low: number | null;
  high: number | null;
}

export interface SizeResult {
  radius: number;
  realizations: number;
  /** A cavity was reported, and in the right place. */
  detection: Rate;
  /** A cavity was reported somewhere else. */
  misplaced: Rate;
  /** The analysis could neither show nor rule out a cavity. */
  inconclusive: Rate;
  /** The analysis saw nothing. */
  missed: Rate;
  /** Medians over the detections: the distance between the centres, and the found radius over the true one. */
  positionError: number | null;
  radiusRatio: number | null;
}

export interface DesignResult extends StudyResult {
  wavelength: number;
  /** Depths are below the middle of the survey. */
  layout: { holeSpacing: number; sourceDepths: number[]; receiverDepths: number[] };
  sizes: SizeResult[];
  /** In ground without a cavity. */
  intact: { realizations: number; falseAlarm: Rate; inconclusive: Rate };
  /** The radius from which at least 90% are detected, between the sizes tried. */
  reliableRadius: number | null;
}
