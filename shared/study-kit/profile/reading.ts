import type { ColumnReader, UnitClues } from '../../formats/columns.ts';
import type { Measure } from '../../formats/tables/measures.ts';
import { titleOf } from '../../formats/tables/match.ts';
import type { ColumnSpec, Table } from '../../formats/types.ts';
import { says, termsOf } from '../../formats/vocabulary/words.ts';

/** Sentences on which column filled each of these roles, and on any column of depths, times or velocities that was left. */
export function columnsRead(
  table: Table,
  reader: ColumnReader,
  specs: readonly ColumnSpec[],
  roles: readonly string[],
): string[] {
  const used = specs.filter(({ role }) => roles.includes(role) && reader.has(role));
  const columns = used.map(({ role }) => reader.column(role));
  const left = table.columns.filter((column) => {
    const terms = termsOf(column.name);
    return !columns.includes(column) && says(terms, 'time|velocity|depth') && column.numbers.some(Number.isFinite);
  });
  const named = used.map((spec, i) => `"${columns[i].heading}" as the ${titleOf(spec)}`);
  const where = table.sheet ? `${table.file}, sheet "${table.sheet}"` : table.file;
  const unused = left.slice(0, 8).map(({ heading }) => `"${heading}"`);
  return [`${where}: read ${named.join('; ')}.`, ...(unused.length > 0 ? [`Not used: ${unused.join(', ')}.`] : [])];
}

/** A title's measure in SI. One with no unit is in that of the column that fills `role`. */
export function measureIn(
  measure: Measure | undefined,
  reader: ColumnReader,
  role: string,
  clues?: UnitClues,
): number | undefined {
  if (!measure?.lacksUnit) return measure?.value;
  const written = reader.column(role).numbers;
  const row = written.findIndex((value) => Math.abs(value) > 0);
  return row < 0 ? measure.value : (measure.value * reader.numbers(role, clues)[row]) / written[row];
}
