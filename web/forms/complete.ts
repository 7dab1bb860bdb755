import { checkSurvey } from '../../shared/app/survey/parse.ts';
import type { SurveyFiles } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';

/** Throws what is wrong with a survey, or the first file that it lacks, before anything is uploaded. */
export async function checkComplete(draft: SurveyDraft, files: SurveyFiles): Promise<void> {
  const { study, survey } = await checkSurvey(draft);
  const missing = (await study.inputs(survey, files)).find((name) => !files.has(name));
  // Reading it gives the error, with any near name.
  if (missing !== undefined) await files.read(missing);
}
