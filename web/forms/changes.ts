import type { Revision } from '../../shared/app/jobs/job.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { isGroup } from './controls.ts';

const LONGEST_VALUE = 200;

/** The top-level fields that differ, and a line for the history on each setting within them. */
export function changesBetween(before: SurveyDraft, after: SurveyDraft): Pick<Revision, 'changes' | 'notes'> {
  const changed = keysOf(before, after)
    .map((key) => ({ key, notes: notesOn(key, before[key], after[key]) }))
    .filter(({ notes }) => notes.length > 0);
  return {
    changes: Object.fromEntries(changed.map(({ key }) => [key, after[key] ?? null])),
    notes: changed.flatMap(({ notes }) => notes),
  };
}

function keysOf(...groups: Record<string, unknown>[]): string[] {
  return [...new Set(groups.flatMap((group) => Object.keys(group)))];
}

function notesOn(path: string, before: unknown, after: unknown): string[] {
  if (isGroup(before) && isGroup(after))
    return keysOf(before, after).flatMap((key) => notesOn(`${path}.${key}`, before[key], after[key]));
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  if (after === undefined) return [`Removed ${path}, which was ${brief(before)}`];
  return [
    before === undefined
      ? `Set ${path} to ${brief(after)}`
      : `Changed ${path} from ${brief(before)} to ${brief(after)}`,
  ];
}

function brief(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
