import { readTable } from '../formats/table.ts';
import type { Study } from '../studies/study.ts';
import { calibrateOrRefuse, calibrationWarnings } from './calibrate.ts';
import { CORE_COLUMNS, isCoreTable, readCores } from './cores.ts';
import type { CalibrationResult } from './result.ts';
import { schema, type CalibrationSurvey } from './schema.ts';

export const study: Study<CalibrationSurvey, null, null, CalibrationResult> = {
  schema,
  tables: { table: CORE_COLUMNS },

  propose(files) {
    const cores = files.find(({ table }) => table && isCoreTable(table));
    return cores && { survey: { kind: 'strength-calibration', table: cores.name }, confidence: 0.8 };
  },

  inputs: async (survey) => [survey.table],

  async plan(survey, files) {
    const table = await readTable(await files.read(survey.table), survey);
    const { cores, warnings } = readCores(table, survey);
    const calibration = calibrateOrRefuse(cores, survey.predictor, table.file);
    const result = { ...calibration, warnings: [...warnings, ...calibrationWarnings(calibration)] };
    return { result, plan: null, realizations: 0, secondsEach: 0 };
  },

  realize: () => null,
  summarize: (_plan, result) => ({ result }),
};
