import { meaningOf } from '../vocabulary/meaning.ts';
import { wordingOf } from '../vocabulary/words.ts';
import { filledCount, isComment, isNumberCell, splitRange } from './cells.ts';
import { readFacts } from './facts.ts';
import type { Grid } from './grid.ts';
import { isAxisHeading, splitHeading } from './headings.ts';
import { noteOf } from './notes.ts';
import { subgrid } from './subgrid.ts';

/** Reports are small. A log or an image of more characters or cells than this is one table, and is not searched. */
const LARGEST_REPORT = 4e6;
const WIDEST_REPORT = 500;
const MOST_BLOCKS = 2000;

interface Block {
  titles: number[];
  header: number[];
  body: number[];
}

/** The tables of a sheet, each as a grid with its own titles: those one under another, and within them those side by side. */
export function findBlocks(grid: Grid): Grid[] {
  if (grid.size > LARGEST_REPORT || (grid.rowCount && grid.cells(grid.rowCount >> 1).length > WIDEST_REPORT))
    return [grid];
  const blocks = stackedBlocks(grid);
  if (blocks.length > MOST_BLOCKS) return [grid];
  const grids = blocks.flatMap(({ titles, header, body }) => {
    const rows = [...titles, ...header, ...body];
    const starts = grid.separator === ' ' ? [0] : sideBySide(header.length ? grid.cells(header[0]) : []);
    return starts.map((start, at) => subgrid(grid, rows, start, starts[at + 1]));
  });
  return grids.length > 1 ? grids : [grid];
}

/** A block starts at a new header, or under the same one at a line that names another hole or wave. */
function stackedBlocks(grid: Grid): Block[] {
  const blocks: Block[] = [];
  let gap: number[] = [];
  // Rows of data that wait for a first header hold none, so the gap is searched again only after more text.
  let hasNewText = false;
  for (let row = 0; row < grid.rowCount; row++) {
    const last = blocks.at(-1);
    if (!isData(grid.cells(row), grid.separator, gap.length === 0 && last !== undefined)) {
      gap.push(row);
      hasNewText = true;
      continue;
    }
    const next = hasNewText ? blockAfter(grid, gap, last) : undefined;
    hasNewText = false;
    if (next) blocks.push(next);
    else if (last) last.body.push(...gap.slice(0, 1e4));
    if (next ?? last) {
      blocks[blocks.length - 1].body.push(row);
      gap = [];
    } else gap.push(row);
    if (gap.length > 1000) return [];
  }
  blocks.at(-1)?.body.push(...gap.slice(0, 1e4));
  return blocks;
}

function isData(cells: string[], separator: string, followsData: boolean): boolean {
  const filled = cells.filter(Boolean);
  const isValue = (cell: string): boolean => isNumberCell(cell) || splitRange(cell) !== undefined;
  if (!filled.length || isComment(cells, separator)) return false;
  if (isValue(filled[0])) return filled.length > 1 || followsData;
  // "Offset, 2, Level, 41.5" is a title, and "BH-1, 2, 41.5" is data.
  return !/[:=]/.test(filled[0]) && filled.some((cell, at) => isValue(cell) && isValue(filled[at + 1] ?? ''));
}

/** The block that the rows between two runs of data open, if they open one. A footnote among them goes to `last`. */
function blockAfter(grid: Grid, gap: number[], last: Block | undefined): Block | undefined {
  const isHeader = (row: number): boolean => {
    const cells = grid.cells(row);
    const isNote = cells.some((cell) => /[:=]/.test(cell) || isNumberCell(cell));
    return filledCount(cells) > 1 && !isNote && cells.some(isAxisHeading);
  };
  const isLabel = (row: number): boolean => {
    if (grid.separator !== ' ' && filledCount(grid.cells(row)) > 1 && !/[:=]/.test(grid.cells(row)[0])) return false;
    const line = noteOf(grid, row);
    const { hole, wave, offset } = readFacts([line]);
    // A remark such as "see BH-2" only mentions a hole.
    const isName = hole && !wordingOf(line.replace(hole.value, '')).unknown.length;
    return grid.cells(row)[0] !== '' && Boolean(isName || (wave && !wave.inPassing) || offset);
  };
  const at = gap.findLastIndex(isHeader);
  if (at < 0) {
    const isUnderLabel =
      last !== undefined && gap.some(isLabel) && gap.every((row) => !isNumberCell(grid.cells(row)[0]));
    return isUnderLabel ? { titles: gap, header: last.header, body: [] } : undefined;
  }
  const labels = gap.slice(at + 1).filter((row) => filledCount(grid.cells(row)) === 1 && isLabel(row));
  const header = gap.slice(at).filter((row) => !labels.includes(row));
  const above = gap.slice(0, at);
  const notes = last ? footnoteCount(grid, gap, at) : 0;
  const titles = [...above.slice(notes), ...labels];
  const text = (rows: number[]): string => rows.map((row) => grid.cells(row).join()).join('\n');
  // A header that is only repeated, as on a new page, goes on with the same table.
  if (last && !titles.length && text(header) === text(last.header)) return undefined;
  last?.body.push(...above.slice(0, notes));
  return { titles, header, body: [] };
}

/** The lines that follow data closely and are parted from the next header by a blank, or that start with a star. */
function footnoteCount(grid: Grid, gap: number[], header: number): number {
  const isAfterBlank = (row: number): boolean => grid.lineOf(row) > grid.lineOf(row - 1) + 1;
  const above = gap.slice(0, header + 1);
  const blank = above.findIndex(isAfterBlank);
  if (blank > 0 && blank < header) return blank;
  return above.findIndex((row, at) => at === header || !/^[*†※]/.test(grid.cells(row)[0]));
}

/** The first column of each table in a header that lists the depth several times over, with other columns between. */
function sideBySide(header: string[]): number[] {
  const first = header.findIndex(isAxisHeading);
  if (first < 0) return [0];
  const meaning = (cell: string): string => `${meaningOf(splitHeading(cell).name)} ${splitHeading(cell).unit}`;
  const axes = [...header.keys()].filter((column) => meaning(header[column]) === meaning(header[first]));
  if (axes.some((column, at) => at > 0 && column - axes[at - 1] < 2)) return [0];
  return axes.map((column, at) => {
    let lead = 0;
    while (lead < first && header[column - lead - 1] && header[column - lead - 1] === header[first - lead - 1]) lead++;
    return at === 0 ? 0 : column - lead;
  });
}
