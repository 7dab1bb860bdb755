import { isUnit, unitFactor } from '../units.ts';
import { describeBody, headRows, isUnitsRow, mainBlock, tally, type Body, type Row } from './body.ts';
import { filledCount, isEvenlySpaced, isNumberCell, splitUnit } from './cells.ts';
import type { Grid } from './grid.ts';
import { isAxisHeading, isUsualHeading, splitHeading } from './headings.ts';
import { fitHeadings } from './spaced.ts';

/** Where the parts of a table are, among titles and notes. */
export interface Layout {
  body: Body;
  preamble: Row[];
  names?: Row;
  /** Rows between the names and the data: units, or the rest of the names. */
  subheadings: Row[];
  firstData: number;
}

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
    ({ cells }) => !isUnitsRow(cells, body) && !isAzimuthRow(cells) && (isDataLike(cells, body) || /\d/.test(cells[0])),
  );
  return {
    body,
    preamble: above.slice(0, named),
    names: above[named],
    subheadings: dirty < 0 ? between : between.slice(0, dirty),
    firstData: (between[dirty] ?? top).index,
  };
}

/** "m, 0°, 5°, 10°" under "Depth, Amp, Amp, Amp" finishes the names, though it is mostly numbers. */
function isAzimuthRow([first, ...rest]: readonly string[]): boolean {
  return isUnit(first) && isEvenlySpaced([first, ...rest.map((cell) => splitUnit(cell)?.number ?? cell)], 8);
}

/** The first row with numbers where they belong. Above the main block's header, it needs a like header of its own. */
function firstCleanRow(rows: Row[], blockStart: number, body: Body): number {
  // A line of settings such as "Time, 12:30" has a usual heading too, but also a value.
  const isHeader = (cells: string[] = []): boolean =>
    filledCount(cells) >= 0.8 * body.filled &&
    cells.slice(0, 20).some(isUsualHeading) &&
    !cells.some((cell) => /^[\d:./-]+$/.test(cell));
  const isHeaded = (at: number): boolean =>
    isHeader(rows[at - 1]?.cells) || (at > 1 && isUnitsRow(rows[at - 1].cells, body) && isHeader(rows[at - 2].cells));
  const blockIsHeaded = isHeaded(blockStart);
  const found = rows.findIndex(({ cells }, at) => {
    const { numbers, words } = tally(cells, body);
    if (!numbers || words || /[:=]$|^#\s/.test(cells[0])) return false;
    // A log often starts with depths that have no readings yet.
    const isFull = filledCount(cells) > body.filled / 2;
    if (!isFull && !isHeaded(at) && !(cells.length >= body.width && isNumberCell(cells[0]))) return false;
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
    !(cells.length === 1 ? /[:=]/ : /[:=]$/).test(cells[0]) &&
    !isUnitsRow(cells, body);
  const isUsual = (cells: string[]): boolean => {
    const { numbers, words } = tally(cells, body);
    const { name, unit } = splitHeading(cells[0]);
    const isTimeAxis = /^(time|t|시간)$/i.test(name) && unitFactor('time', unit) !== undefined;
    const isSetting = numbers > 0 && cells.length <= 3 && filledCount(cells) === 2 && !isTimeAxis;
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
    // A cell merged downward, as "Depth" often is, leaves a blank or its unit in the row below.
    const under = above[plain].cells.at(upper.findIndex(isAxisHeading)) ?? '';
    if (upper.some(isAxisHeading) && isWide(upper) && !upper.some(isNumberCell) && (!under || isUnit(under)))
      return plain - 1;
    const isSecondRow = !isUsual(above[plain].cells) && !isEvenlySpaced(above[plain].cells, 3) && isWide(upper);
    return isSecondRow && upper.filter(isUsualHeading).length > filledCount(upper) / 2 ? plain - 1 : plain;
  }
  const choices = [
    nearest((cells) => isWide(cells) && tally(cells, body).words > tally(cells, body).numbers),
    // An image export names only its depth and its first value: "Depth, Amplitude".
    nearest((cells) => filledCount(cells) > 1 && !cells.some(isNumberCell) && isUsual(cells), 2),
    nearest((cells) => filledCount(cells) >= Math.min(2, body.filled) && isUnitsRow(cells, body), 1),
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
