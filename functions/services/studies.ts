import { loadStudy } from '../../shared/app/registry.ts';
import { checkSurvey } from '../../shared/app/survey/parse.ts';
import type { Studies } from './context.ts';

export const REGISTERED_STUDIES: Studies = { check: checkSurvey, load: loadStudy };
