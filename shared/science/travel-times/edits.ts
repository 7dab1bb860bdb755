import type { Wave } from '../picking/types.ts';
import type { TimePick } from './types.ts';

/** Without `hole`, an edit applies to every hole. */
export interface PickEdit {
  hole?: string;
  wave: Wave;
  depth: number;
  /** The time that the pick was moved to. */
  time?: number;
  /** True leaves the pick out. False keeps it, even if it looks like an outlier. */
  rejected?: boolean;
}

export interface BoundaryEdit {
  hole?: string;
  wave: Wave;
  /** These replace the survey's `layerBottoms`. An empty list makes one layer. */
  layerBottoms: number[];
}

export interface EditedPick extends TimePick {
  edit?: 'moved' | 'kept' | 'rejected';
}

/** Depths closer than this, in metres, are one station. */
export const SAME_DEPTH = 1e-3;

export function editsFor<Edit extends PickEdit | BoundaryEdit>(
  edits: readonly Edit[] | undefined,
  hole: string,
  wave: Wave,
): Edit[] {
  return (edits ?? []).filter((edit) => edit.wave === wave && (edit.hole ?? hole) === hole);
}

/** Later edits win. A time at a depth that has no pick adds one, as uncertain as the worst of the others. */
export function applyEdits(picks: readonly TimePick[], edits: readonly PickEdit[]): EditedPick[] {
  const edited: EditedPick[] = picks.map((pick) => ({ ...pick }));
  for (const { depth, time, rejected } of edits) {
    const matches = edited.filter((pick) => Math.abs(pick.depth - depth) < SAME_DEPTH);
    if (matches.length === 0 && time !== undefined) {
      matches.push({ depth, time, ...worstError(picks) });
      edited.push(matches[0]);
    }
    for (const pick of matches) {
      if (time !== undefined) Object.assign(pick, { time, edit: 'moved' });
      if (rejected) pick.edit = 'rejected';
      else if (rejected === false && pick.edit !== 'moved') pick.edit = 'kept';
    }
  }
  return edited.sort((a, b) => a.depth - b.depth);
}

function worstError(picks: readonly TimePick[]): Pick<TimePick, 'error'> {
  const error = picks.reduce((worst, pick) => Math.max(worst, pick.error ?? 0), 0);
  return error > 0 ? { error } : {};
}
