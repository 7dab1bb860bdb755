import { loadStudy } from '../../shared/studies/registry.ts';
import type { Studies } from './context.ts';

export const REGISTERED_STUDIES: Studies = {
  check: async (draft) => (await import('../../shared/survey/parse.ts')).checkSurvey(draft),
  load: loadStudy,
};
