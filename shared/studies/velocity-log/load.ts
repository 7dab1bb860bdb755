import { readTable } from '../../formats/table.ts';
import { readLog } from '../../study-kit/logs/read-log.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import { readSpecimens } from './laboratory.ts';
import type { VelocityLogSurvey } from './survey.ts';

interface Loaded {
  log: ReturnType<typeof readLog>;
  tested?: ReturnType<typeof readSpecimens>;
}

export async function loadLog(survey: VelocityLogSurvey, files: SurveyFiles): Promise<Loaded> {
  const log = readLog(await readTable(await files.read(survey.table), survey), survey);
  if (!survey.laboratory) return { log };
  return { log, tested: readSpecimens(await readTable(await files.read(survey.laboratory), survey), survey) };
}
