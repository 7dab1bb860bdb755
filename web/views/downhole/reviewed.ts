import { travelTime } from '../../../shared/science/travel-times/rays.ts';
import type { HoleResult, WaveResult } from '../../../shared/studies/downhole/result.ts';
import type { MeasuredWave } from '../../../shared/study-kit/profile/types.ts';

/** What the review needs of one wave at one hole's receivers. The source is at the surface unless `timeAt` says otherwise. */
export type ReviewedWave = Pick<MeasuredWave, 'layers' | 'band'> &
  Pick<WaveResult, 'recommended' | 'unedited' | 'picks' | 'rmsResidual'> &
  (Pick<WaveResult, 'sourceOffset'> | { timeAt(depth: number): number });

export interface ReviewedHole extends Pick<HoleResult, 'id' | 'vs30' | 'flags' | 'pickVs30'> {
  s: ReviewedWave | null;
  p: ReviewedWave | null;
}

/** The arrival that the layers give at a depth. */
export function arrivalAt(wave: ReviewedWave, depth: number): number {
  return 'timeAt' in wave ? wave.timeAt(depth) : travelTime(wave.layers, wave.sourceOffset, depth);
}
