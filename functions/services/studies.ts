import { loadStudy } from '../../shared/studies/registry.ts';
import { checkSurvey } from '../../shared/survey/parse.ts';
import type { Studies } from './context.ts';

export const REGISTERED_STUDIES: Studies = { check: checkSurvey, load: loadStudy };
