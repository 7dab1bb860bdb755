import { readTable } from '../../formats/table.ts';
import { readCores } from '../../study-kit/strength/cores.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import type { CalibrationSurvey } from './survey.ts';

export async function loadCores(
  survey: CalibrationSurvey,
  files: SurveyFiles,
): Promise<ReturnType<typeof readCores> & { file: string }> {
  const table = await readTable(await files.read(survey.table), survey);
  return { ...readCores(table, survey), file: table.file };
}
