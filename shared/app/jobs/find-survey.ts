import type { SurveyFiles } from '../../study-kit/study.ts';
import type { SurveyDraft } from '../../study-kit/survey/fields.ts';
import { surveyFiles } from '../../study-kit/survey/files.ts';
import { parseSurvey } from '../survey/parse.ts';

/** The survey of an upload: its survey.json, a survey file under another name, or a guess from what its files hold. */
export async function findSurvey(files: SurveyFiles, uploadName: string, stated?: SurveyDraft): Promise<SurveyDraft> {
  return (
    (await readSurveyFile(files)) ?? (await import('../survey/propose.ts')).requireSurvey(files, uploadName, stated)
  );
}

export async function readSurveyFile(files: SurveyFiles): Promise<SurveyDraft | undefined> {
  if (files.has('survey.json')) return parseSurvey(await files.read('survey.json'));
  const candidates = files.names.filter((name) => /\.json$/i.test(name));
  if (candidates.length !== 1) return undefined;
  const draft = parseSurvey(await files.read(candidates[0]));
  // Among other files it may be an instrument's notes, or an earlier result.
  return files.names.length === 1 || ('kind' in draft && !('formatVersion' in draft)) ? draft : undefined;
}

/** Finds the files that a survey names, whose letter case or folder may differ, without loading them. */
export async function storedNames(stored: readonly string[], named: readonly string[]): Promise<string[]> {
  const files = surveyFiles(stored, async () => new Uint8Array());
  return Promise.all(named.map(async (name) => (await files.read(name)).name));
}
