import { checkSurvey } from '../../shared/app/survey/parse.ts';
import { InputError } from '../../shared/core/errors.ts';
import type { SurveyFiles } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { surveyFiles } from '../../shared/study-kit/survey/files.ts';
import type { Supplement } from '../views/view.ts';
import { inWords } from './controls.ts';

/** Throws what is wrong with a survey, or the first file that it lacks, before anything is uploaded. */
export async function checkComplete(draft: SurveyDraft, files: SurveyFiles): Promise<void> {
  const { study, survey } = await checkSurvey(draft);
  const missing = (await study.inputs(survey, files)).find((name) => !files.has(name));
  // Reading it gives the error, with any near name.
  if (missing !== undefined) await files.read(missing);
}

/** The survey and its files with what the form itself has made. Throws if that is not ready. */
export function withSupplement(
  draft: SurveyDraft,
  files: SurveyFiles,
  supplement?: Supplement,
): { draft: SurveyDraft; files: SurveyFiles } {
  if (!supplement) return { draft, files };
  if (supplement.problem) throw supplement.problem;
  const setting = supplement.required.find((key) => draft[key] === undefined);
  if (setting) {
    throw new InputError({
      file: 'survey.json',
      setting,
      reason: `${inWords(setting)} is needed`,
      remedy: 'Give it under Settings',
    });
  }
  const made = new Map(supplement.files.map(({ name, bytes }) => [name, bytes]));
  const fields = Object.entries({ ...draft, ...supplement.fields }).filter(([, value]) => value !== undefined);
  return {
    draft: Object.fromEntries(fields),
    files: surveyFiles(
      [...files.names, ...made.keys()],
      async (name) => made.get(name) ?? (await files.read(name)).bytes,
    ),
  };
}
