import type { OpenedFile } from '../../formats/types.ts';
import type { Proposal } from '../../study-kit/study.ts';
import { proposeRecords } from './input/records/propose.ts';
import { proposePicks } from './input/tables/propose.ts';

const TABLE_ENDING = /\.(csv|tsv|xlsx?|ods)$/i;

/** The likelier of a survey of records and one of pick tables. It lists the tables that it leaves out, to be warned of. */
export function proposeDownhole(files: readonly OpenedFile[]): Proposal | undefined {
  const [records, picks] = [proposeRecords(files), proposePicks(files)];
  const best = (records?.confidence ?? 0) > (picks?.confidence ?? 0) ? records : picks;
  if (!best) return undefined;
  const used = new Set(Object.values(best.survey).flat());
  // A sheet's records may be text traces, which only the sheet names.
  const passedOver = files
    .filter(({ waveforms }) => !(waveforms && best.survey.sheet))
    .filter(({ name, table }) => (table || TABLE_ENDING.test(name)) && !used.has(name))
    .map(({ name }) => name);
  return passedOver.length > 0 ? { ...best, survey: { ...best.survey, passedOver } } : best;
}
