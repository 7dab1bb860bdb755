import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { hashOf, keys } from '../services/keys.ts';
import { getRequired, jsonBytes, parseJson, type Store } from '../services/store.ts';
import type { JobRecord } from './record.ts';

export const SURVEY_FILE = 'survey.json';

/** A file that a job uses is copied under inputs/, so that a later upload cannot change it. Others stay in the inbox. */
export interface JobFile {
  name: string;
  size: number;
  key: string;
}

/** Returns the key. */
export async function keepBytes(store: Store, bytes: Uint8Array): Promise<string> {
  const key = keys.input(hashOf(bytes));
  if (!(await store.has(key))) await store.put(key, bytes, { ifAbsent: true });
  return key;
}

export function keepJson(store: Store, value: JobFile[] | SurveyDraft): Promise<string> {
  return keepBytes(store, jsonBytes(value));
}

export async function filesOf(store: Store, job: JobRecord): Promise<JobFile[]> {
  return job.files ? parseJson(await getRequired(store, job.files)) : [];
}

export async function draftAt(store: Store, key: string | undefined): Promise<SurveyDraft | undefined> {
  return key ? parseJson(await getRequired(store, key)) : undefined;
}

export function isSurveyFile({ name }: { name: string }): boolean {
  return name.toLowerCase() === SURVEY_FILE;
}

/** What the job list shows of a survey, which may not have been checked yet. */
export function headingOf(survey: string, draft: SurveyDraft = {}): Pick<JobRecord, 'name' | 'kind' | 'hole' | 'site'> {
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 200) : undefined;
  return { name: text(draft.name) || survey, kind: text(draft.kind), hole: text(draft.hole), site: text(draft.site) };
}
