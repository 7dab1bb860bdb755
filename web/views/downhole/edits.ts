import type { Units } from '../../../shared/presentation/units.ts';
import type { Wave } from '../../../shared/science/picking/types.ts';
import { editsFor, SAME_DEPTH, type BoundaryEdit, type PickEdit } from '../../../shared/science/travel-times/edits.ts';
import { WAVES } from '../../../shared/science/travel-times/types.ts';
import { describeBoundaries } from './boundary-notes.ts';
import type { ReviewedHole } from './reviewed.ts';

/** The survey fields that a review changes. They hold every hole's edits. */
export interface Edits {
  edits: readonly PickEdit[];
  boundaryEdits: readonly BoundaryEdit[];
  /** Where the fit had each wave's boundaries when the user first changed one. It is not saved. */
  fitted?: Partial<Record<Wave, number[]>>;
}

/** Whose edits are meant. `hole` is absent in a survey of one hole, so that renaming it does not lose them. */
export interface Scope {
  hole?: string;
  wave: Wave;
}

function inScope(edit: Scope, { hole, wave }: Scope): boolean {
  return edit.wave === wave && (hole === undefined || edit.hole === hole);
}

export function isAt(depth: number): (other: { depth: number }) => boolean {
  return (other) => Math.abs(other.depth - depth) < SAME_DEPTH;
}

export type PickChange = Pick<PickEdit, 'time' | 'rejected'>;

export function pickEditOf({ edits }: Edits, scope: Scope, depth: number): PickChange {
  const own = edits.filter((edit) => inScope(edit, scope)).filter(isAt(depth));
  const time = own.findLast((edit) => edit.time !== undefined)?.time;
  return { time, rejected: own.findLast((edit) => edit.rejected !== undefined)?.rejected };
}

/** Keeps one edit for the depth, or none if nothing is left of it. An undefined field is cleared. */
export function withPickEdit(all: Edits, scope: Scope, depth: number, change: PickChange): Edits {
  const { time, rejected } = { ...pickEditOf(all, scope, depth), ...change };
  const others = all.edits.filter((edit) => !(inScope(edit, scope) && isAt(depth)(edit)));
  if (time === undefined && rejected === undefined) return { ...all, edits: others };
  const edit = { ...scope, depth, ...(time !== undefined && { time }), ...(rejected !== undefined && { rejected }) };
  return { ...all, edits: [...others, edit] };
}

export function boundariesOf({ boundaryEdits }: Edits, scope: Scope): number[] | undefined {
  return boundaryEdits.findLast((edit) => inScope(edit, scope))?.layerBottoms;
}

/** Undefined gives the boundaries back to the survey's own settings. */
export function withBoundaries(all: Edits, scope: Scope, layerBottoms: number[] | undefined): Edits {
  const others = all.boundaryEdits.filter((edit) => !inScope(edit, scope));
  return { ...all, boundaryEdits: layerBottoms ? [...others, { ...scope, layerBottoms }] : others };
}

/** What differs between the saved edits and the present ones, a sentence each, for the survey's history. */
export function describeChanges(
  saved: Edits,
  now: Edits,
  hole: ReviewedHole,
  isOneOfMany: boolean,
  units: Units,
  sharesBoundaries = false,
): string[] {
  return WAVES.flatMap((wave) => {
    const scope = { wave, ...(isOneOfMany && { hole: hole.id }) };
    const name = `${wave.toUpperCase()}-wave`;
    const where = isOneOfMany ? ` in hole ${hole.id}` : '';
    const depths = new Set(editsFor([...saved.edits, ...now.edits], hole.id, wave).map(({ depth }) => depth));
    const picks = [...depths]
      .sort((a, b) => a - b)
      .flatMap((depth) => {
        const [before, after] = [saved, now].map((edits) => pickEditOf(edits, scope, depth));
        const picked = hole[wave]?.unedited.find(isAt(depth))?.time;
        return describePick(
          before,
          after,
          picked,
          `the ${name} pick at ${units.format('length', depth)}${where}`,
          units,
        );
      });
    const whose = sharesBoundaries ? '' : where;
    const [before, after] = [saved, now].map((edits) => boundariesOf(edits, sharesBoundaries ? { wave } : scope));
    if (String(before) === String(after)) return picks;
    if (!after) {
      const listed = before?.map((depth) => units.format('length', depth, 2)).join(', ') || 'none';
      return [...picks, `Gave the ${name} boundaries${whose} back to the fit. They were ${listed}.`];
    }
    const fitted = now.fitted?.[wave];
    return [
      ...picks,
      ...describeBoundaries(fitted ?? before ?? [], after, fitted !== undefined, `${name} boundary${whose}`, units),
    ];
  });
}

function describePick(
  before: PickChange,
  after: PickChange,
  picked: number | undefined,
  pick: string,
  units: Units,
): string[] {
  const notes: string[] = [];
  if (before.time !== after.time) {
    const [from, to] = [before.time ?? picked, after.time ?? picked].map(
      (time) => time && units.format('time', time, 2),
    );
    if (from && to) notes.push(`Moved ${pick} from ${from} to ${to}.`);
    else notes.push(to ? `Added ${pick}, at ${to}.` : `Removed ${pick}.`);
  }
  if (before.rejected !== after.rejected) {
    if (after.rejected === undefined)
      notes.push(before.rejected ? `Restored ${pick}.` : `Stopped forcing ${pick} into the fit.`);
    else notes.push(after.rejected ? `Rejected ${pick}.` : `Kept ${pick}, though it looks like an outlier.`);
  }
  return notes;
}
