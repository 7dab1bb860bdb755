import type { Column, Table } from '../types.ts';
import { checkTableSize } from './assemble.ts';
import { ColumnBuilder } from './column-builder.ts';

export interface Rows {
  file: string;
  format: string;
  headings: readonly { name: string; unit: string }[];
  rows: readonly (readonly string[])[];
  /** The file's line number of each row. */
  lines: readonly number[];
}

/** The table of a format that says itself where its headings and rows are, and writes decimal points. */
export function tableFromRows({ file, format, headings, rows, lines }: Rows): Table {
  const filled = rows.reduce((count, cells) => count + cells.length, 0);
  checkTableSize(rows.length, headings.length, filled, file);
  const columns = headings.flatMap(({ name, unit }, column): Column[] => {
    const heading = { name, unit, heading: unit ? `${name} (${unit})` : name };
    const builder = new ColumnBuilder(heading, { mark: 'point', inDoubt: false }, rows.length);
    const text = (row: number): string => rows[row][column] ?? '';
    for (let row = 0; row < rows.length; row++) builder.set(row, text(row));
    return builder.finish(rows.length, text);
  });
  return { file, format, rowCount: rows.length, columns, lineOf: (row) => lines[row], metadata: {}, warnings: [] };
}
