import type { Column, Table } from '../types.ts';
import { isAxisName } from '../vocabulary/meaning.ts';
import { termsOf } from '../vocabulary/words.ts';
import { holeLikeName } from './hole-names.ts';

const WIDEST = 500;

/** A table whose headings name several holes beside one column of depths, as a table for each hole. */
export function splitHolesAcross(table: Table): Table[] {
  const { columns } = table;
  if (columns.length > WIDEST) return [table];
  const holes = columns.map((column) => (isAxisName(column.name) ? undefined : holeOf(column, columns)));
  const names = [...new Set(holes)].filter((name) => name !== undefined);
  const layoutOf = (name: string): string[] =>
    columns.filter((_, at) => holes[at] === name).map((column) => without(column, name).name);
  // The receiver holes of a crosshole test head columns too, but belong together.
  const isAlike = names.every((name) => layoutOf(name).some((each) => layoutOf(names[0]).includes(each)));
  if (names.length < 2 || !isAlike || table.facts?.method?.value === 'crosshole') return [table];
  return names.map((name) => ({
    ...table,
    columns: columns.flatMap((column, at) => (holes[at] === name ? without(column, name) : holes[at] ? [] : column)),
    facts: { ...table.facts, hole: { value: name, text: name } },
  }));
}

/** A group with no known word is a hole's name too, where it is all that tells its column from another. */
function holeOf(column: Column, columns: Column[]): string | undefined {
  const { group = '', name } = column;
  const named = holeLikeName(group) ?? holeLikeName(name);
  if (named || !group || !name.startsWith(group) || !/\p{L}/u.test(group)) return named;
  const isHoleLike = [...termsOf(group)].every((term) => term === 'hole' || term === 'number');
  const own = name.slice(group.length);
  return isHoleLike && columns.some((other) => other !== column && other.name.endsWith(own)) ? group : undefined;
}

function without(column: Column, hole: string): Column {
  const strip = (text: string): string => text.replace(hole, '').replace(/^[\s_,:-]+|[\s_,:-]+$|\(\s*\)/g, '');
  return { ...column, name: strip(column.name), group: column.group && strip(column.group) };
}
