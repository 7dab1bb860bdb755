import { InputError, type Warning } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import type { DecimalMark } from '../text/numbers.ts';
import type { Column, Table } from '../types.ts';
import { says, termsOf } from '../vocabulary/words.ts';
import type { Row } from './body.ts';
import { ColumnBuilder } from './column-builder.ts';
import { DataRows } from './data-rows.ts';
import { decimalMarks, type ColumnMark } from './decimal-mark.ts';
import { readFacts, type Facts } from './facts.ts';
import type { Grid } from './grid.ts';
import { groupRows, readHeadings, readMetadata } from './header.ts';
import { findLayout, type Layout } from './layout.ts';
import { readMeasures } from './measures.ts';
import { notesOf } from './notes.ts';
import { blankUndeclaredNulls } from './nulls.ts';
import { withRangesSplit } from './ranges.ts';

const UNNAMED = { name: '', heading: '', unit: '' };
const MOST_NOTES = 100;
const SAMPLE_CELLS = 60_000;

/** Reads the table in a grid of cells, wherever it starts. */
export function tableFromGrid(grid: Grid, format: string, decimal?: DecimalMark): Table {
  const { file } = grid;
  const layout = findLayout(grid);
  if (!layout) {
    const reason = grid.rowCount ? 'The file has no rows of numbers' : 'The file is empty';
    throw new InputError({ file, reason, remedy: 'Export the table again, with its headings and its data' });
  }
  const rows = new DataRows(grid, layout);
  const { builders, gridRows } = gather(grid, layout, rows, decimal);
  const lineOf = (row: number): number => grid.lineOf(gridRows[row]);
  const cellAt = cachedCells((row) => rows.cells(gridRows[row]));
  const columns = withRangesSplit(
    builders.flatMap((builder, column) => builder.finish(gridRows.length, (row) => cellAt(row, column))),
  );
  const warnings = [...rows.warnings(), ...judgeMarks(columns, file), ...blankUndeclaredNulls(columns, file, lineOf)];
  const metadata = readMetadata(grid, layout);
  const titles = layout.preamble.map(({ index }) =>
    grid
      .cells(index)
      .filter(Boolean)
      .join(grid.separator === ' ' ? ' ' : ', '),
  );
  const notes = readNotes(grid, layout, gridRows.at(-1) ?? grid.rowCount, columns);
  return { file, format, rowCount: gridRows.length, columns, lineOf, metadata, titles, ...notes, warnings };
}

/** What a row of groups says of waves and corrections is about some columns only, so it is no fact of the table. */
function readNotes(
  grid: Grid,
  layout: Layout,
  lastRow: number,
  columns: Column[],
): { notes: string[]; footnotes: string[]; facts: Facts } {
  const groups = groupRows(layout);
  const linesOf = (rows: Row[]): string[] =>
    notesOf(
      grid,
      rows.map(({ index }) => index),
    );
  const notes = linesOf(layout.preamble.filter((row) => !groups.includes(row)).slice(-MOST_NOTES));
  const below = Array.from({ length: Math.min(MOST_NOTES, grid.rowCount - lastRow - 1) }, (_, at) => lastRow + 1 + at);
  const footnotes = notesOf(grid, below);
  const ofGroups = readFacts(linesOf(groups));
  delete ofGroups.wave;
  delete ofGroups.corrected;
  return { notes, footnotes, facts: { ...offsetsIn(columns), ...ofGroups, ...readFacts([...notes, ...footnotes]) } };
}

/** What headings such as "S time (offset 3 m)" give. */
function offsetsIn(columns: Column[]): Facts {
  const headings = columns.slice(0, MOST_NOTES).map(({ name }) => name);
  const measures = readMeasures(
    headings
      .filter((heading) => says(termsOf(heading), 'time offset'))
      // Without this it would be a time offset.
      .map((heading) => heading.replace(/\p{L}+/gu, (word) => (termsOf(word).has('time') ? '' : word))),
  );
  const names = (['offset', 'sOffset', 'pOffset'] as const).filter(
    (name) => measures[name] && !measures[name].lacksUnit,
  );
  return Object.fromEntries(names.map((name) => [name, measures[name]]));
}

/** Looks cells up by row and column, splitting each row once however many of its cells are asked for in turn. */
export function cachedCells(cellsOf: (row: number) => string[]): (row: number, column: number) => string {
  let cached: { row: number; cells: string[] } | undefined;
  return (row, column) => {
    if (cached?.row !== row) cached = { row, cells: cellsOf(row) };
    return (cached.cells[column] ?? '').normalize();
  };
}

/** Refuses a table that is over the limit, or far larger than its content, as one very long row among short ones makes. */
export function checkTableSize(rows: number, columns: number, contentSize: number, file: string): void {
  checkLimit('tableCells', rows * columns, { file });
  if (rows * columns <= 4 * contentSize + 1e6) return;
  const reason = `The table has ${columns} columns, but most of its ${rows} rows fill very few`;
  throw new InputError({ file, reason, remedy: 'Remove the stray cells, or export the table again' });
}

function gather(
  grid: Grid,
  layout: Layout,
  rows: DataRows,
  decimal?: DecimalMark,
): { builders: ColumnBuilder[]; gridRows: Uint32Array } {
  const headings = readHeadings(grid, layout);
  const capacity = grid.rowCount - layout.firstData;
  checkTableSize(capacity, layout.body.width, grid.size, grid.file);
  const marks = marksFor(grid, layout, decimal);
  const builders: ColumnBuilder[] = [];
  const widen = (width: number): void => {
    checkTableSize(capacity, width, grid.size, grid.file);
    for (let column = builders.length; column < width; column++) {
      builders.push(new ColumnBuilder(headings[column] ?? UNNAMED, marks(column), capacity));
    }
  };
  widen(headings.length);

  const gridRows = new Uint32Array(capacity);
  let count = 0;
  for (let row = layout.firstData; row < grid.rowCount; row++) {
    const cells = rows.take(row);
    if (!cells) continue;
    let width = cells.length;
    while (width > builders.length && cells[width - 1] === '') width--;
    if (width > builders.length) widen(width);
    for (let column = 0; column < width; column++) builders[column].set(count, cells[column]);
    gridRows[count++] = row;
  }
  return { builders, gridRows: gridRows.subarray(0, count) };
}

/** A study settles the doubt in its few named columns by their values. In an image or traces nothing can. */
function judgeMarks(columns: Column[], file: string): Warning[] {
  const doubtful = columns.filter((column) => column.otherReading);
  if (doubtful.length <= 4) return [];
  const [column] = doubtful;
  const row = column.numbers.findIndex((value, at) => Number.isFinite(value) && value !== column.otherReading?.[at]);
  const message = `In ${file}, numbers such as "${column.text(Math.max(0, row))}" could have a decimal or a thousands mark. It was read as ${column.numbers[row]}; if that is wrong, set "decimal".`;
  return [{ code: 'decimal-assumed', message }];
}

function marksFor(grid: Grid, { firstData, body }: Layout, stated?: DecimalMark): (column: number) => ColumnMark {
  const fallback = { mark: stated ?? 'point', inDoubt: false };
  if (stated && grid.separator) return () => fallback;
  const stride = Math.ceil(((grid.rowCount - firstData) * body.width) / SAMPLE_CELLS);
  const sample: string[][] = [];
  // The stride wavers, so as not to land only on round values of an evenly stepped column.
  for (let row = firstData; row < grid.rowCount; row += stride + (stride > 1 ? sample.length % 2 : 0))
    sample.push(grid.cells(row));
  const marks = decimalMarks(sample, grid.separator);
  return (column) => (stated && marks[column]?.inDoubt ? fallback : (marks[column] ?? fallback));
}
