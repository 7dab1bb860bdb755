import type { Warning } from '../../core/errors.ts';
import type { Column } from '../types.ts';

const USUAL_NULLS = new Set([
  -999, -999.25, -999.9, -999.99, -999.999, -9999, -9999.25, -9999.9, -9999.99, -9999.999, -99999, -99999.25, -999999,
]);
const HUGE = 1e30;

/** Blanks values such as -9999 that loggers write for "no reading" without saying so. `raw` keeps them. */
export function blankUndeclaredNulls(columns: Column[], file: string, lineOf: (row: number) => number): Warning[] {
  const found = columns.flatMap((column) => blankColumn(column) ?? []);
  if (!found.length) return [];
  const { column, row } = found[0];
  const count = found.reduce((total, each) => total + each.count, 0);
  const where = `${column.name || 'an unnamed column'}${found.length > 1 ? ` and ${found.length - 1} more columns` : ''}`;
  const message =
    `${file} has ${count} values such as ${column.raw?.[row]} in ${where}, first on line ${lineOf(row)}. ` +
    'They look like nulls that the file does not declare, so they are left out of any analysis.';
  return [{ code: 'undeclared-null', message }];
}

function blankColumn(column: Column): { column: Column; row: number; count: number } | undefined {
  const raw = column.numbers;
  const isUsual = (value: number): boolean => (value <= -999 && USUAL_NULLS.has(value)) || Math.abs(value) >= HUGE;
  if (!raw.some(isUsual)) return undefined;
  // Among elevations or counts that reach as low, -999 is a value like any other.
  const reachesLow = raw.some((value) => value < -900 && !isUsual(value));
  const isNull = (value: number): boolean => isUsual(value) && !(value === -999 && reachesLow);
  const row = raw.findIndex(isNull);
  if (row < 0) return undefined;
  column.raw = raw;
  column.numbers = raw.map((value) => (isNull(value) ? NaN : value));
  return { column, row, count: raw.reduce((count, value) => count + Number(isNull(value)), 0) };
}
