import { median } from '../../core/statistics.ts';
import { isUnit } from '../units.ts';
import { extentOf, filledCount, isComment, isNumberCell, isTextCell } from './cells.ts';
import type { Grid } from './grid.ts';
import { isUsualHeading } from './headings.ts';

/** What the data rows look like. */
export interface Body {
  width: number;
  /** How many cells a typical row fills. */
  filled: number;
  isNumeric: boolean[];
  /** A typical row. */
  model: number;
}

export interface Row {
  index: number;
  cells: string[];
}

const HEAD_ROWS = 1000;
const HEAD_CELLS = 30_000;

/** The first rows of a grid, which are enough to tell its layout, without the rules drawn between them. */
export function headRows(grid: Grid): Row[] {
  const rows: Row[] = [];
  let cellCount = 0;
  for (let index = 0; index < grid.rowCount && rows.length < HEAD_ROWS; index++) {
    const cells = grid.cells(index);
    const isRule = cells.every((cell) => /^[-=_*+:#]*$/.test(cell));
    const numbersColumns = cells.length > 1 && cells.every((cell, column) => cell === `(${column + 1})`);
    if (isRule || numbersColumns) continue;
    // Joined, a comment's numbers cannot pass for data. `fitHeadings` parts it again if it proves to be the header.
    const isRemark = isComment(cells, grid.separator) && grid.separator === ' ';
    rows.push({ index, cells: isRemark ? [cells.join(' ')] : cells });
    if ((cellCount += cells.length) > HEAD_CELLS && rows.length > 12) break;
  }
  return rows;
}

/** The run of rows, unbroken by a row of words, that holds the most numbers. One under usual headings counts for more. */
export function mainBlock(rows: Row[]): { start: number; end: number } | undefined {
  let best: { start: number; end: number } | undefined;
  let [start, weight, most] = [0, 0, 0];
  for (const [at, { cells }] of rows.entries()) {
    const numbers = cells.filter(isNumberCell).length;
    if (!numbers && filledCount(cells) > 1) [start, weight] = [at + 1, 0];
    weight += (numbers * numbers * filledCount(cells)) / (1 + Number(isTextCell(cells[0] ?? '')));
    const headed = rows.slice(Math.max(0, start - 2), start).some((row) => row.cells.slice(0, 20).some(isUsualHeading));
    const score = weight * (headed ? 4 : 1);
    if (numbers && score >= most) [best, most] = [{ start, end: at + 1 }, score];
  }
  return best;
}

export function describeBody(block: Row[]): Body {
  const withNumbers = block.filter(({ cells }) => cells.some(isNumberCell));
  // The later half, since a preamble with no header under it belongs to the block too.
  const rows = withNumbers.slice(withNumbers.length > 3 ? withNumbers.length >> 1 : 0);
  const middle = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
  const width = middle(rows.map(({ cells }) => extentOf(cells)));
  const votes = new Array<number>(rows.reduce((most, row) => Math.max(most, extentOf(row.cells)), 0)).fill(0);
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries())
      if (cell) votes[column] += isNumberCell(cell) ? 1 : isTextCell(cell) ? -0.99 : 0;
  }
  return {
    width,
    filled: median(rows.map(({ cells }) => filledCount(cells))),
    isNumeric: votes.map((vote) => vote > 0),
    model: (rows.find(({ cells }) => extentOf(cells) === width) as Row).index,
  };
}

/** How many numbers and words a row has in the columns where numbers belong. */
export function tally(cells: readonly string[], body: Body): { numbers: number; words: number } {
  const numeric = cells.filter((_, column) => body.isNumeric[column]);
  return { numbers: numeric.filter(isNumberCell).length, words: numeric.filter(isTextCell).length };
}

export function isUnitsRow(cells: readonly string[], body: Body): boolean {
  const filled = cells.filter((cell, column) => body.isNumeric[column] && cell !== '' && cell !== '-');
  // Beside "P", an "S" is a wave and not seconds.
  if (filled.some((cell) => /^[([]?P[)\]]?$/i.test(cell))) return false;
  const units = filled.filter((cell) => isUnit(cell) || /^[([].*\D.*[)\]]$/.test(cell));
  return units.length > 0 && units.length >= filled.length / 2 && !filled.some(isNumberCell);
}
