import type { DisplayGather, RecordFlag } from '../../../shared/science/picking/types.ts';
import type { FittedPick } from '../../../shared/science/travel-times/types.ts';
import { isAt } from './edits.ts';
import { arrivalAt, type ReviewedWave } from './reviewed.ts';

/** One depth as the review shows it. */
export interface Station {
  depth: number;
  /** The pick's, or the layers' where there is no pick. */
  time: number;
  status: FittedPick['status'] | 'unpicked';
  pick?: FittedPick;
  flags: RecordFlag[];
}

export const STATUS_TITLES: Record<Station['status'], string> = {
  used: 'used',
  moved: 'moved by hand',
  outlier: 'left out as an outlier',
  rejected: 'rejected',
  unpicked: 'not picked',
};

/** Every depth that has a pick or a trace, down the hole. */
export function depthsOf(saved: ReviewedWave, gather: DisplayGather | undefined): number[] {
  const depths = [...saved.recommended, ...(gather?.rows ?? [])].map(({ depth }) => depth).sort((a, b) => a - b);
  return depths.filter((depth, i) => i === 0 || !isAt(depth)({ depth: depths[i - 1] }));
}

/** `reviewed` is null when the edits leave no pick to fit. */
export function stationsOf(
  depths: number[],
  saved: ReviewedWave,
  reviewed: ReviewedWave | null,
  flags: RecordFlag[],
): Station[] {
  const wave = reviewed ?? saved;
  return depths.map((depth) => {
    const pick = wave.recommended.find(isAt(depth));
    const status = pick ? (reviewed ? pick.status : 'rejected') : 'unpicked';
    const time = pick?.time ?? arrivalAt(wave, depth);
    return { depth, time, status, pick, flags: flags.filter(isAt(depth)) };
  });
}
