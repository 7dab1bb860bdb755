import type { Table } from '../../../formats/types.ts';
import { meaningOf } from '../../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';
import type { Place } from './spans.ts';
import type { Source } from './velocities.ts';

const MOST_LISTED = 5000;
const CUT_NAME = 26;

/** A sheet whose name starts with a hole listed elsewhere is of that hole. Like sheets that name none are each a hole. */
export function namedBySheet(tables: readonly Table[]): Table[] {
  const layouts = tables.map(({ columns, facts }) =>
    [facts?.wave?.value, ...columns.map(({ heading }) => heading)].join(),
  );
  const listed = listedHoles(tables);
  return tables.map((table, at) => {
    const { sheet, facts } = table;
    const owner = sheet && listed.find((hole) => isSheetOf(hole, sheet));
    if (owner && !facts?.hole) return { ...table, facts: { ...facts, hole: { value: owner, text: sheet } } };
    const hasTwin = tables.some((other, index) => other.sheet !== sheet && layouts[index] === layouts[at]);
    return sheet && hasTwin && !facts?.hole
      ? { ...table, facts: { ...facts, hole: { value: sheet, text: sheet } } }
      : table;
  });
}

const wordsOf = (name: string): string => `${name} `.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ');

/** A long name is cut to fit a sheet's 31 characters, and numbered if it then repeats. */
function isSheetOf(hole: string, sheet: string): boolean {
  const cut = wordsOf(sheet.replace(/-\d+$/, '')).trim();
  return wordsOf(sheet).startsWith(wordsOf(hole)) || (cut.length >= CUT_NAME && wordsOf(hole).startsWith(cut));
}

/** The names in a workbook's columns of holes, longest first. */
function listedHoles(tables: readonly Table[]): string[] {
  const names = tables.flatMap(({ sheet, columns, rowCount }) => {
    const column = sheet && tables.length > 1 && columns.slice(0, 20).find(({ name }) => meaningOf(name) === 'hole');
    return column ? Array.from({ length: Math.min(rowCount, MOST_LISTED) }, (_, row) => column.text(row).trim()) : [];
  });
  return [...new Set(names)].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** The name of each row's hole: from its column, or else from the table's title or its file. */
export function holesOfRows(source: Source, places: readonly Place[], isOneWave: boolean): string[] {
  const { table, reader, settings } = source;
  const own = settings.hole ?? table.facts?.hole?.value ?? table.metadata.well?.trim();
  const name = own || (settings.name ?? table.file.replace(/^.*\/|\.[^.]*$/g, ''));
  if (reader.has('hole')) {
    source.used.push('hole');
    let last = name;
    return reader.texts('hole').map((cell) => (last = cell.trim() || last));
  }
  const starts = isOneWave ? restarts(places) : [0];
  if (starts.length === 1) return places.map(() => name);
  const column = namingColumn(table, starts);
  const names = starts.map((row, index) => column?.text(row).trim() ?? `${name} ${index + 1}`);
  const naming = column ? `named by "${column.heading}"` : 'numbered in turn';
  source.reading.push(
    `The depths start again ${starts.length - 1} times, so the table was read as ${starts.length} profiles, ${naming}.`,
  );
  return starts.flatMap((start, index) => places.slice(start, starts.at(index + 1)).map(() => names[index]));
}

/** The rows at which depths that run downward go back to near the surface. */
function restarts(places: readonly Place[]): number[] {
  const placed = places
    .map(({ depth, top }, row) => ({ row, depth: Number.isNaN(top) ? depth : top }))
    .filter(({ depth }) => depth >= 0);
  const falls = placed.filter(({ depth }, i) => i > 0 && depth < placed[i - 1].depth / 2);
  const rises = placed.filter(({ depth }, i) => i > 0 && depth > placed[i - 1].depth);
  const runsDown =
    rises.length + falls.length >= 0.9 * (placed.length - 1) - 1 ||
    rises.length > 2 * (placed.length - 1 - rises.length);
  return [0, ...(runsDown && rises.length > falls.length ? falls.map(({ row }) => row) : [])];
}

/** A column that holds one text all down each profile, and a different one in each. */
function namingColumn({ columns, rowCount }: Table, starts: readonly number[]): Table['columns'][number] | undefined {
  const fitting = columns.filter((column) => {
    const names = starts.map((row) => column.text(row).trim());
    const isSteady = (start: number, index: number): boolean => {
      for (let row = start; row < (starts.at(index + 1) ?? rowCount); row++)
        if (![names[index], ''].includes(column.text(row).trim())) return false;
      return true;
    };
    return !names.includes('') && new Set(names).size === names.length && starts.every(isSteady);
  });
  return (
    fitting.find(({ name }) => termsOf(name).has('number') || /(id|name)$/i.test(name)) ??
    fitting.find(({ firstTextRow }) => firstTextRow !== undefined)
  );
}
