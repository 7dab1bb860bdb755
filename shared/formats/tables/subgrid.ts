import type { Grid } from './grid.ts';

/** Some rows of a grid, in the order given, and of them the columns from `first` up to `end`. */
export function subgrid(grid: Grid, rows: readonly number[], first = 0, end?: number): Grid {
  const { line, spans } = grid;
  const isWhole = first === 0 && end === undefined;
  const cells = (row: number): string[] => grid.cells(row).slice(first, end);
  const kept = isWhole ? rows : rows.filter((row) => cells(row).some(Boolean));
  return {
    ...grid,
    rowCount: kept.length,
    cells: (row) => cells(kept[row]),
    lineOf: (row) => grid.lineOf(kept[row]),
    line: line && isWhole ? (row) => line(kept[row]) : undefined,
    spans: spans && ((row) => spans(kept[row]).map(([from, to]) => [from - first, to - first])),
  };
}
