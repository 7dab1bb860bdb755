import type { SurveyFiles } from '../../../../study-kit/study.ts';
import type { RecordSettings } from './fields.ts';
import { readSheet } from './sheet.ts';

/** Every file that a survey's waveforms need. A sheet's records are known only once the sheet has arrived. */
export async function recordInputs(survey: RecordSettings, files: SurveyFiles): Promise<string[]> {
  const { sheet, traces, records = [] } = survey;
  const listed = sheet !== undefined && files.has(sheet) ? (await readSheet(sheet, survey, files)).rows : [];
  // A record that was lost can be rejected, and is then not waited for.
  const rejected = new Set(survey.rejectRecords?.map((record) => record.toLowerCase()));
  const needed = listed.map(({ file }) => file).filter((file) => files.has(file) || !rejected.has(file.toLowerCase()));
  const names = [sheet, traces, ...records, ...needed];
  return [...new Set(names.filter((name) => name !== undefined))];
}
