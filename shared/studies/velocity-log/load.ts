import { readFileTables, readTable } from '../../formats/table.ts';
import { readLog } from '../../study-kit/logs/read-log.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import { holesOf } from './holes.ts';
import { readSpecimens } from './laboratory.ts';
import type { VelocityLogSurvey } from './survey.ts';

interface Loaded {
  log: ReturnType<typeof readLog>;
  profile: ReturnType<typeof holesOf>;
  tested?: ReturnType<typeof readSpecimens>;
}

export async function loadLog(survey: VelocityLogSurvey, files: SurveyFiles): Promise<Loaded> {
  const { table, tables } = await readFileTables(await files.read(survey.table), survey);
  const log = readLog(table, survey);
  const profile = holesOf(
    tables,
    survey,
    log.readings.some(({ vs }) => vs !== null),
  );
  if (!survey.laboratory) return { log, profile };
  return { log, profile, tested: readSpecimens(await readTable(await files.read(survey.laboratory), survey), survey) };
}
