import { hasColumns } from '../../../../formats/columns.ts';
import type { OpenedFile, Table } from '../../../../formats/types.ts';
import type { Proposal } from '../../../../study-kit/study.ts';
import { BLOW_TIME_ROLES, PICK_COLUMNS, waveNamedBy } from './columns.ts';
import { mayShareHole } from './file-names.ts';

const S_ROLES = ['sTime', ...BLOW_TIME_ROLES];

function has(table: Table, role: string): boolean {
  return hasColumns(
    table,
    PICK_COLUMNS.map((spec) => (spec.role === role ? { ...spec, optional: false } : spec)),
  );
}

/** A downhole survey for every table of depths and times: one, a pair whose names say S and P, or one for each hole. */
export function proposePicks(files: readonly OpenedFile[]): Proposal | undefined {
  const tables = files.flatMap(({ table }) =>
    table && ['time', 'pTime', ...S_ROLES].some((role) => has(table, role)) ? [table] : [],
  );
  if (tables.length === 0) return undefined;
  const ofP = tables.find(
    (table) => waveNamedBy(table) === 'p' || (has(table, 'pTime') && !S_ROLES.some((role) => has(table, role))),
  );
  const main = tables.find((table) => table !== ofP) ?? tables[0];
  const others = tables.filter((table) => table !== main).map(({ file }) => file);
  const isPair = others.length === 1 && others[0] === ofP?.file && mayShareHole(main.file, ofP.file);
  const more = isPair ? { pPicks: others[0] } : others.length > 0 && { morePicks: others };
  return {
    survey: { kind: 'downhole', picks: main.file, ...more },
    // Many tables have a depth and a time. An offset makes this one sure.
    confidence: has(main, 'offset') ? 0.85 : 0.6,
  };
}
