import { readTables } from '../../formats/table.ts';
import { statedProfiles } from '../../study-kit/profile/stated/holes.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import type { ProfileResult } from './result.ts';
import type { ProfileSurvey } from './survey.ts';

export async function loadProfiles(survey: ProfileSurvey, files: SurveyFiles): Promise<ProfileResult> {
  const tables = await readTables(await files.read(survey.table), survey);
  return statedProfiles(tables, survey, { ...survey, errors: { s: survey.velocityError, p: survey.velocityError } });
}
