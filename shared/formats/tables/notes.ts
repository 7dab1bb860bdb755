import { meaningOf } from '../vocabulary/meaning.ts';
import { termsOf } from '../vocabulary/words.ts';
import { filledCount } from './cells.ts';
import type { Grid } from './grid.ts';

/** A row as a line of prose, with tabs between its cells. */
export function noteOf(grid: Grid, row: number): string {
  if (grid.separator === ' ') return grid.line?.(row).trim() ?? '';
  const line = grid.cells(row).slice(0, 60).filter(Boolean).join('\t');
  // In a file parted by commas, "Abstand: 2,5 m" has been cut at its decimal mark.
  return grid.separator === ',' ? line.replace(/([:=] *[-+]?\d+)\t(\d+(?![\d.]))/g, '$1,$2') : line;
}

/** "P, S" over "Source offset, 1.5, 3.5". */
function isByWave(labels: string[], values: string[]): boolean {
  if (filledCount(values) !== 3 || !/\p{L}/u.test(values[0]) || !values.slice(1, 3).every((cell) => /^\d/.test(cell)))
    return false;
  return labels.slice(1, 3).map(meaningOf).sort().join() === 'p,s';
}

/** Title rows as lines. A row of labels over a row of their values gives a line for each pair. */
export function notesOf(grid: Grid, rows: readonly number[]): string[] {
  const notes: string[] = [];
  for (let at = 0; at < rows.length; at++) {
    const [labels, values] = [rows[at], rows[at + 1]].map((row) => (row === undefined ? [] : grid.cells(row)));
    const isPaired =
      grid.separator !== ' ' &&
      filledCount(labels) > 1 &&
      labels.length < 60 &&
      !labels.some((label) => /\d/.test(label)) &&
      labels.filter((label, column) => termsOf(label).size > 0 && /\d/.test(values[column] ?? '')).length > 1;
    if (isByWave(labels, values)) {
      notes.push(...[1, 2].map((column) => `${labels[column]} ${values[0]}\t${values[column]}`));
      at++;
    } else if (!isPaired) notes.push(noteOf(grid, rows[at]));
    else {
      notes.push(...labels.flatMap((label, column) => (label && values[column] ? `${label}\t${values[column]}` : [])));
      at++;
    }
  }
  return notes;
}
