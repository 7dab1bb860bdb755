import type { Warning } from '../core/errors.ts';
import type { Table } from './types.ts';

/** A warning of the rows that a study could not use, if any. `fault` follows "the rows", as in "have no depth". */
export function rowsPassedOver(table: Table, isLost: readonly boolean[], code: string, fault: string): Warning[] {
  const count = isLost.filter(Boolean).length;
  if (count === 0) return [];
  const message = `${table.file}: ${count} of the rows, the first on line ${table.lineOf(isLost.indexOf(true))}, ${fault} and were passed over.`;
  return [{ code, message }];
}
