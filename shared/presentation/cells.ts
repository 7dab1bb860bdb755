import type { Cell, DataTable } from './content.ts';
import type { Units } from './units.ts';

type Column = DataTable['columns'][number];

export function headingOf(column: Column, units: Units): string {
  return column.quantity ? units.label(column.title, column.quantity) : column.title;
}

/** Rounded for reading. */
export function shownCell(cell: Cell, column: Column, units: Units): string {
  return typeof cell === 'string' ? cell : units.number(column.quantity ?? 'ratio', cell, column.decimals);
}

/** In display units, with only the noise of the conversion rounded away. */
export function exportedCell(cell: Cell, column: Column, units: Units): Cell {
  if (typeof cell !== 'number') return cell;
  return Number.isFinite(cell) ? Number(units.value(column.quantity ?? 'ratio', cell).toPrecision(12)) : null;
}

/** Which columns hold numbers, and so align right. */
export function numericColumns(table: DataTable): boolean[] {
  return table.columns.map((column, i) => !!column.quantity || table.rows.some((row) => typeof row[i] === 'number'));
}
