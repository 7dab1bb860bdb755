import { PROFILE_COLUMNS } from '../../study-kit/profile/stated/columns.ts';
import type { Study } from '../../study-kit/study.ts';
import { loadProfiles } from './load.ts';
import { propose } from './propose.ts';
import type { ProfileResult } from './result.ts';
import { schema, type ProfileSurvey } from './survey.ts';

export const study: Study<ProfileSurvey, null, null, ProfileResult> = {
  schema,
  tables: { table: PROFILE_COLUMNS },
  propose,
  inputs: async ({ table }) => [table],
  plan: async (survey, files) => ({
    result: await loadProfiles(survey, files),
    plan: null,
    realizations: 0,
    secondsEach: 0,
  }),
  realize: () => null,
  summarize: (_plan, result) => ({ result }),
};
