import { calibrateOrRefuse, calibrationWarnings } from '../../study-kit/strength/calibrate.ts';
import { CORE_COLUMNS, isCoreTable } from '../../study-kit/strength/cores.ts';
import type { Study } from '../../study-kit/study.ts';
import { loadCores } from './load.ts';
import type { CalibrationResult } from './result.ts';
import { schema, type CalibrationSurvey } from './survey.ts';

export const study: Study<CalibrationSurvey, null, null, CalibrationResult> = {
  schema,
  tables: { table: CORE_COLUMNS },

  propose(files) {
    const cores = files.find(({ table }) => table && isCoreTable(table));
    return cores && { survey: { kind: 'strength-calibration', table: cores.name }, confidence: 0.8 };
  },

  inputs: async (survey) => [survey.table],

  async plan(survey, files) {
    const { cores, warnings, file } = await loadCores(survey, files);
    const calibration = calibrateOrRefuse(cores, survey.predictor, file);
    const result = { ...calibration, warnings: [...warnings, ...calibrationWarnings(calibration)] };
    return { result, plan: null, realizations: 0, secondsEach: 0 };
  },

  realize: () => null,
  summarize: (_plan, result) => ({ result }),
};
