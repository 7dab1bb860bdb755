import type { SurveyFiles } from '../../studies/study.ts';
import type { RecordSettings } from './fields.ts';
import { readSheet } from './sheet.ts';

/** Every file that a survey's waveforms need. A sheet's records are known only once the sheet has arrived. */
export async function recordInputs(survey: RecordSettings, files: SurveyFiles): Promise<string[]> {
  const { sheet, traces, records = [] } = survey;
  const listed = sheet !== undefined && files.has(sheet) ? (await readSheet(sheet, survey, files)).rows : [];
  const names = [sheet, traces, ...records, ...listed.map(({ file }) => file)];
  return [...new Set(names.filter((name) => name !== undefined))];
}
