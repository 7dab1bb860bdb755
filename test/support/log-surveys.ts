import { runStudy } from '../../shared/app/run.ts';
import { proposeSurvey } from '../../shared/app/survey/propose.ts';
import type { StudyResult } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';

/** Runs text files. Without a `kind` among the fields, the survey is proposed from the files. */
export async function runTexts<Result extends StudyResult>(texts: Record<string, string>, fields: SurveyDraft = {}) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
  const proposed = fields.kind ? {} : await proposeSurvey(filesInMemory(files));
  return runStudy<Result>({ ...proposed, ...fields }, files);
}

export const codesOf = ({ warnings }: StudyResult) => warnings.map(({ code }) => code);
