import { filledCount, isNumberCell, splitRange } from './cells.ts';
import type { Grid } from './grid.ts';
import { isAxisHeading, isUsualHeading } from './headings.ts';

const MOST_ROWS = 60;
const FEWEST_VALUES = 4;

/**
 * A table whose depths run along a row, turned so that they run down. Bands that repeat the same labels, as on a narrow
 * page, continue one another. Any other grid is kept. Every turned row has the line of its band's depths.
 */
export function turnedUpright(grid: Grid): Grid {
  if (grid.rowCount > MOST_ROWS || grid.separator === ' ') return grid;
  const rows = Array.from({ length: grid.rowCount }, (_, row) => ({ cells: grid.cells(row), line: grid.lineOf(row) }));
  const [first, last] = [
    rows.findIndex(({ cells }) => isSeries(cells)),
    rows.findLastIndex(({ cells }) => isSeries(cells)),
  ];
  const series = rows.slice(first, last + 1).filter(({ cells }) => filledCount(cells) > 0);
  const labels = [...new Set(series.map(({ cells }) => cells[0]))];
  const isBanded = series.every(({ cells }, at) => cells[0] === labels[at % labels.length] && !isNumberCell(cells[0]));
  const hasOtherData = rows.some(({ cells }) => isNumberCell(cells[0] ?? ''));
  if (first < 0 || !isBanded || hasOtherData || series.length % labels.length > 0) return grid;
  const axis = labels.findIndex(isAxisHeading);
  if (axis < 0 || labels.filter(isUsualHeading).length < 2) return grid;
  const body = series.flatMap(({ cells, line }, at) => {
    if (at % labels.length !== axis) return [];
    const band = series.slice(at - axis, at - axis + labels.length);
    return cells.slice(1).map((_, column) => ({ cells: band.map((row) => row.cells[column + 1] ?? ''), line }));
  });
  const turned = [...rows.slice(0, first), { cells: labels, line: rows[first].line }, ...body, ...rows.slice(last + 1)];
  return {
    file: grid.file,
    separator: grid.separator,
    size: grid.size,
    rowCount: turned.length,
    cells: (row) => turned[row].cells,
    lineOf: (row) => turned[row].line,
  };
}

/** A label, then mostly values. */
function isSeries([label = '', ...cells]: string[]): boolean {
  const values = cells.filter((cell) => isNumberCell(cell) || splitRange(cell)).length;
  return /\p{L}/u.test(label) && values >= FEWEST_VALUES && values > 0.7 * filledCount(cells);
}
