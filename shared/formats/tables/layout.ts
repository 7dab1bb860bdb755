import { median } from '../../numerics/statistics.ts';
import { isUnit } from '../units.ts';
import { extentOf, filledCount, isEvenlySpaced, isNumberCell, isTextCell } from './cells.ts';
import type { Grid } from './grid.ts';
import { isUsualHeading } from './headings.ts';
import { fitHeadings } from './spaced.ts';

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

/** Where the parts of a table are, among titles and notes. */
export interface Layout {
  body: Body;
  preamble: Row[];
  names?: Row;
  /** Rows between the names and the data: units, or the rest of the names. */
  subheadings: Row[];
  firstData: number;
}

const HEAD_ROWS = 1000;
const HEAD_CELLS = 100_000;
const HEADER_REACH = 8;

/** Finds the data by its numbers, then looks above it for the header. */
export function findLayout(grid: Grid): Layout | undefined {
  const rows = headRows(grid);
  const block = mainBlock(rows);
  if (!block) return undefined;
  const body = describeBody(rows.slice(block.start, block.end));
  const first = firstCleanRow(rows, block.start, body);
  const above = rows
    .slice(0, first)
    .map((row, at) => (at >= first - HEADER_REACH ? fitHeadings(grid, row, body) : row));

  const [top, next] = [rows[first], rows[first + 1]];
  const named = findNames(above, body);
  const hasEmptyCorner = named < 0 && top.cells[0] === '' && Boolean(next?.cells[0]) && isEvenlySpaced(top.cells, 2);
  if (next && (hasEmptyCorner || (isEvenlySpaced(top.cells, 8) && !isEvenlySpaced(next.cells, 8) && named < 0))) {
    return { body, preamble: above, names: top, subheadings: [], firstData: next.index };
  }
  if (named < 0) return { body, preamble: above, subheadings: [], firstData: firstUnnamed(above, top, body) };
  const between = above.slice(named + 1);
  const dirty = between.findIndex(
    ({ cells }) => !isUnitsRow(cells, body) && (isDataLike(cells, body) || /\d/.test(cells[0])),
  );
  return {
    body,
    preamble: above.slice(0, named),
    names: above[named],
    subheadings: dirty < 0 ? between : between.slice(0, dirty),
    firstData: (between[dirty] ?? top).index,
  };
}

export function isUnitsRow(cells: readonly string[], body: Body): boolean {
  const filled = cells.filter((cell, column) => body.isNumeric[column] && cell !== '' && cell !== '-');
  const units = filled.filter((cell) => isUnit(cell) || /^[([].*\D.*[)\]]$/.test(cell));
  return units.length > 0 && units.length >= filled.length / 2 && !filled.some(isNumberCell);
}

/** A remark such as "# pump off" or "// shot again". A "#" alone or before a number may be a heading or a name. */
export function isComment(cells: readonly string[], separator: string): boolean {
  if (separator === ' ') return /^(#(?!\d|[A-Z/0]+[!?]$|N\/A)|%|\/\/|!)/.test(cells[0]);
  return /^(#[\s#=-]|%\s|\/\/)/.test(cells[0]) || (cells[0]?.[0] === '#' && filledCount(cells) === 1);
}

function headRows(grid: Grid): Row[] {
  const rows: Row[] = [];
  let cellCount = 0;
  for (let index = 0; index < grid.rowCount && rows.length < HEAD_ROWS; index++) {
    const cells = grid.cells(index);
    const isRule = cells.every((cell) => /^[-=_*+:#]*$/.test(cell));
    if (isRule) continue;
    // Joined, a comment's numbers cannot pass for data. `fitHeadings` parts it again if it proves to be the header.
    const isRemark = isComment(cells, grid.separator) && grid.separator === ' ';
    rows.push({ index, cells: isRemark ? [cells.join(' ')] : cells });
    if ((cellCount += cells.length) > HEAD_CELLS && rows.length > 12) break;
  }
  return rows;
}

/** The run of rows, unbroken by a row of words, that holds the most numbers. One under usual headings counts for more. */
function mainBlock(rows: Row[]): { start: number; end: number } | undefined {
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

function describeBody(block: Row[]): Body {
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

function tally(cells: readonly string[], body: Body): { numbers: number; words: number } {
  const numeric = cells.filter((_, column) => body.isNumeric[column]);
  return { numbers: numeric.filter(isNumberCell).length, words: numeric.filter(isTextCell).length };
}

/** The first row with numbers where they belong. Above the main block's header, it needs a like header of its own. */
function firstCleanRow(rows: Row[], blockStart: number, body: Body): number {
  const isHeader = (row: Row | undefined): boolean =>
    row !== undefined && filledCount(row.cells) >= 0.8 * body.filled && row.cells.slice(0, 20).some(isUsualHeading);
  const isHeaded = (at: number): boolean =>
    isHeader(rows[at - 1]) || (at > 1 && isUnitsRow(rows[at - 1].cells, body) && isHeader(rows[at - 2]));
  const blockIsHeaded = isHeaded(blockStart);
  const found = rows.findIndex(({ cells }, at) => {
    const { numbers, words } = tally(cells, body);
    if (!numbers || words || filledCount(cells) <= body.filled / 2 || /[:=]$|^#\s/.test(cells[0])) return false;
    return at >= blockStart || !blockIsHeaded || isHeaded(at);
  });
  return found < 0 ? rows.findIndex((row) => row.index === body.model) : found;
}

/** The place of the row of column names among the rows above the data, or -1. */
function findNames(above: Row[], body: Body): number {
  const nearest = (test: (cells: string[]) => boolean, reach = HEADER_REACH): number =>
    above.findLastIndex(({ cells }, at) => at >= above.length - reach && test(cells));
  const isWide = (cells: string[]): boolean =>
    filledCount(cells) >= Math.max(Math.min(2, body.filled), body.filled / 2) &&
    !/[:=]$/.test(cells[0]) &&
    !isUnitsRow(cells, body);
  const isUsual = (cells: string[]): boolean => {
    const { numbers, words } = tally(cells, body);
    const isSetting = numbers > 0 && cells.length <= 3 && filledCount(cells) === 2;
    return (
      !isSetting &&
      cells.slice(0, 50).some((cell, column) => isUsualHeading(cell) && (words > numbers || body.isNumeric[column]))
    );
  };

  const plain = nearest(
    (cells) => isWide(cells) && (isUsual(cells) || isEvenlySpaced(cells, 3) || !isDataLike(cells, body)),
  );
  if (plain >= 0) {
    const upper = above[plain - 1]?.cells ?? [];
    const isSecondRow = !isUsual(above[plain].cells) && !isEvenlySpaced(above[plain].cells, 3) && isWide(upper);
    return isSecondRow && upper.filter(isUsualHeading).length > filledCount(upper) / 2 ? plain - 1 : plain;
  }
  const choices = [
    nearest((cells) => isWide(cells) && tally(cells, body).words > tally(cells, body).numbers),
    // An image export names only its depth and its first value: "Depth, Amplitude".
    nearest((cells) => filledCount(cells) > 1 && !cells.some(isNumberCell) && isUsual(cells), 2),
    nearest((cells) => filledCount(cells) > 1 && isUnitsRow(cells, body), 1),
  ];
  return choices.find((at) => at >= 0) ?? -1;
}

/** A row with digits where numbers belong, or with no words there, is data however dirty. */
function isDataLike(cells: readonly string[], body: Body): boolean {
  return cells.some((cell, column) => body.isNumeric[column] && /\d/.test(cell)) || !tally(cells, body).words;
}

/** With no header, full rows just above the first clean one are data with a fault, which must not vanish. */
function firstUnnamed(above: Row[], top: Row, body: Body): number {
  const isData = ({ cells }: Row): boolean => {
    const { numbers, words } = tally(cells, body);
    return numbers > words || (numbers > 0 && !words);
  };
  return (above[above.findLastIndex((row) => !isData(row)) + 1] ?? top).index;
}
