import { hasColumns } from '../../formats/columns.ts';
import type { OpenedFile, Table } from '../../formats/types.ts';
import type { Proposal } from '../../studies/study.ts';
import { PICK_COLUMNS, waveNamedBy } from './columns.ts';

function has(table: Table, role: string): boolean {
  return hasColumns(
    table,
    PICK_COLUMNS.map((spec) => (spec.role === role ? { ...spec, optional: false } : spec)),
  );
}

/** A downhole survey for a table of depths and times, or for a pair of them whose names say S and P. */
export function proposePicks(files: readonly OpenedFile[]): Proposal | undefined {
  const tables = files.flatMap(({ table }) =>
    table && ['time', 'sTime', 'pTime'].some((role) => has(table, role)) ? [table] : [],
  );
  if (tables.length === 0) return undefined;
  const ofP = tables.find((table) => waveNamedBy(table) === 'p' || (has(table, 'pTime') && !has(table, 'sTime')));
  const main = tables.find((table) => table !== ofP) ?? tables[0];
  return {
    survey: { kind: 'downhole', picks: main.file, ...(ofP && ofP !== main && { pPicks: ofP.file }) },
    // Many tables have a depth and a time. An offset makes this one sure.
    confidence: has(main, 'offset') ? 0.85 : 0.6,
  };
}
