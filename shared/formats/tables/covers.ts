import type { Table } from '../types.ts';
import { says, termsOf } from '../vocabulary/words.ts';
import { readFacts, type Facts } from './facts.ts';
import type { Grid } from './grid.ts';
import { headingKey } from './headings.ts';
import { holeLikeName, isHoleLabel } from './hole-names.ts';
import { notesOf } from './notes.ts';
import type { Sheet } from './sheets.ts';

const LONGEST_COVER = 100;

/**
 * A short sheet with no rows of numbers, such as a cover, speaks for each table that is not of another hole. One that
 * lists holes with their offsets or levels speaks for each of those.
 */
export function withCoverFacts(tables: Table[], sheets: Sheet[]): Table[] {
  const short = sheets
    .filter(({ grid, name }) => grid.rowCount <= LONGEST_COVER && !holeLikeName(name))
    .map(({ grid }) => ({ grid, rows: Array.from({ length: grid.rowCount }, (_, row) => row) }))
    .map((sheet) => ({ ...sheet, holes: holesListed(sheet.grid, sheet.rows) }));
  const notes = short.flatMap(({ grid, rows, holes }) => {
    const lines = holes.length ? [] : notesOf(grid, rows);
    return lines.some((line) => /(^|\t)[-\d.,]+\t[-\d.,]+(\t|$)/.test(line)) ? [] : lines;
  });
  const cover = readFacts(notes);
  const listed = new Map(short.flatMap(({ holes }) => holes));
  return tables.map((table) => {
    const own = table.facts?.hole?.value;
    const isOther = own !== undefined && cover.hole && headingKey(own) !== headingKey(cover.hole.value);
    const ofHole = listed.get(headingKey(own ?? table.sheet ?? ''));
    const said = [isOther ? undefined : cover, ofHole, table.facts];
    const unread = said.flatMap((facts) => facts?.unread ?? []);
    return { ...table, facts: { ...said[0], ...ofHole, ...table.facts, ...(unread.length > 0 && { unread }) } };
  });
}

/** What a list with one row for each of several holes says of each, by the key of its name. */
function holesListed(grid: Grid, rows: number[]): [string, Facts][] {
  const header = rows.find((row) => grid.cells(row).some(isHoleLabel) && !/\d/.test(grid.cells(row).join()));
  if (header === undefined) return [];
  const labels = grid.cells(header);
  const column = labels.findIndex(isHoleLabel);
  const body = rows
    .slice(header + 1)
    .map((row) => grid.cells(row))
    .filter((cells) => cells[column]);
  const names = body.map((cells) => headingKey(cells[column]));
  const isList =
    body.length > 1 &&
    new Set(names).size === names.length &&
    says(termsOf(labels.join(' ')), 'offset|distance|elevation|ground|casing');
  if (!isList) return [];
  return body.map((cells, at) => [names[at], readFacts(labels.map((label, index) => `${label}\t${cells[index]}`))]);
}
