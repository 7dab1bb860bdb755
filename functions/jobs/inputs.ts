import { holeOfFolder } from '../../shared/app/project/layout.ts';
import { projectName } from '../../shared/app/project/names.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import type { Context } from '../services/context.ts';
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

/** Says that a survey means to use an input, before any record of its own does. */
export interface Claim {
  survey: string;
  at: number;
}

/**
 * Returns the key. The claim keeps a deletion from taking an input that this survey is about to use. Even a new input needs
 * one: a deletion that is delivered twice may come back for bytes that it has already removed once.
 */
export async function keepBytes({ store, now }: Context, survey: string, bytes: Uint8Array): Promise<string> {
  const key = keys.input(hashOf(bytes));
  await store.put(keys.claims(key) + hashOf(survey), jsonBytes({ survey, at: now() } satisfies Claim));
  if (!(await store.has(key))) await store.put(key, bytes, { ifAbsent: true });
  return key;
}

export function keepJson(context: Context, survey: string, value: JobFile[] | SurveyDraft): Promise<string> {
  return keepBytes(context, survey, jsonBytes(value));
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

/** A survey in a project's subfolder is of the hole that the folder names, unless it says otherwise. */
export function withHole(survey: string, draft: SurveyDraft): SurveyDraft {
  return survey.includes('/') ? { hole: holeOfFolder(survey), ...draft } : draft;
}

/** What the job list shows of a survey, which may not have been checked yet. */
export function headingOf(
  survey: string,
  draft: SurveyDraft = {},
): Pick<JobRecord, 'name' | 'kind' | 'hole' | 'site' | 'project'> {
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 200) : undefined;
  const { name, kind, hole, site, project } = withHole(survey, draft);
  return {
    name: text(name) || survey,
    kind: text(kind),
    hole: text(hole),
    site: text(site),
    project: projectName(project),
  };
}
