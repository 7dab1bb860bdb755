import type { OpenedFile } from '../../../../formats/types.ts';
import type { Proposal } from '../../../../study-kit/study.ts';
import { describesItself, hasDepthHeadings } from './described-shots.ts';
import { offsetInHeaders } from './read-records.ts';
import { isSheet } from './sheet.ts';

/** A downhole survey for records that came without one. The source offset is left for the user unless the headers hold it. */
export function proposeRecords(files: readonly OpenedFile[]): Proposal | undefined {
  const names = files.map(({ name }) => name);
  const sheet = files.find(({ table }) => table && isSheet(table, names));
  const records = files.flatMap((file) => (file === sheet ? [] : (file.waveforms ?? [])));
  if (records.length === 0) return undefined;
  const traces = records.flatMap((record) => record.traces);
  const sourceOffset = offsetInHeaders(traces);
  const proposal = (fields: object, confidence: number): Proposal => ({
    survey: { kind: 'downhole', ...fields, ...(sourceOffset !== undefined && { sourceOffset }) },
    confidence,
  });
  if (sheet) return proposal({ sheet: sheet.name }, 0.95);
  // A source down a hole makes it a crosshole survey.
  if (traces.some(({ source }) => source && source.depth > 0.5)) return undefined;
  const described = records.filter(describesItself);
  if (described.length === 1 && hasDepthHeadings(described[0])) return proposal({ traces: described[0].file }, 0.9);
  if (described.length > 0) return proposal({ records: described.map(({ file }) => file) }, 0.8);
  // Bare field records are most likely a downhole survey whose sheet is still to come.
  const bare = files.filter(({ table, waveforms }) => waveforms && !table).map(({ name }) => name);
  return bare.length > 0 ? proposal({ records: bare }, 0.2) : undefined;
}
