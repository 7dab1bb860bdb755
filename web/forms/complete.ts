import type { SurveyFiles } from '../../shared/studies/study.ts';
import type { SurveyDraft } from '../../shared/survey/fields.ts';
import { checkSurvey } from '../../shared/survey/parse.ts';

/** Throws what is wrong with a survey, or the first file that it lacks, before anything is uploaded. */
export async function checkComplete(draft: SurveyDraft, files: SurveyFiles): Promise<void> {
  const { study, survey } = await checkSurvey(draft);
  const missing = (await study.inputs(survey, files)).find((name) => !files.has(name));
  // Reading it gives the error, with any near name.
  if (missing !== undefined) await files.read(missing);
}
