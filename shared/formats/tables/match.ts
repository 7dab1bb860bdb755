import type { InputProblem, Warning } from '../../core/errors.ts';
import { suggest } from '../../core/suggest.ts';
import type { TableSettings } from '../settings.ts';
import type { Column, ColumnSpec, Table } from '../types.ts';
import { unitFactor } from '../units.ts';
import { withUsualAliases } from '../vocabulary/roles.ts';
import { termsOf, wordingOf } from '../vocabulary/words.ts';
import { headingKey } from './headings.ts';
import { aliasKeys, aliasOf, isDerived, namesOf } from './names.ts';

/** The column for one role, or why there is none. An optional role with no column has neither. */
export interface Match {
  column?: Column;
  /** The columns that fit equally well. */
  rivals?: Column[];
  /** Set where the heading only contains a known name. */
  guess?: Warning;
  problem?: InputProblem;
}

/** Gives each role its column: the one stated in the survey, else the one with its best alias that no other role takes. */
export function matchColumns(table: Table, specs: readonly ColumnSpec[], settings: TableSettings): Map<string, Match> {
  const matches = new Map<string, Match>();
  const taken = new Set<Column>();
  const settle = (spec: ColumnSpec, match: Match): void => {
    matches.set(spec.role, match);
    for (const column of match.rivals ?? (match.column ? [match.column] : [])) taken.add(column);
  };
  for (const spec of specs) {
    const stated = settings.columns?.[spec.role];
    if (stated !== undefined) settle(spec, statedColumn(table, spec, stated));
  }
  for (const spec of specs) {
    const column = matches.has(spec.role) ? undefined : spec.find?.(table);
    if (column && !taken.has(column)) settle(spec, { column });
  }
  const worded = table.columns.filter((column) => /\p{L}/u.test(column.heading));
  const claims = specs
    .flatMap((spec) => (spec.find ? [] : withUsualAliases(spec.aliases)).map((alias, rank) => ({ spec, alias, rank })))
    .sort((a, b) => a.rank - b.rank);
  // A heading that is some role's very alias is not given to another for its meaning.
  const owners = (column: Column): ColumnSpec[] =>
    claims.filter(({ alias }) => namesOf(column).keys.includes(aliasOf(alias).key)).map(({ spec }) => spec);
  for (const { spec, alias } of claims) {
    if (matches.has(spec.role)) continue;
    const { key, meaning } = aliasOf(alias);
    const free = worded.filter((column) => !taken.has(column));
    const exact = free.filter((column) => namesOf(column).keys.includes(key));
    const alike = free.filter((column) => namesOf(column).meanings.includes(meaning) && suits(spec, column));
    const own = alike.filter((column) => owners(column).includes(spec));
    const unowned = alike.filter((column) => owners(column).every(({ role }) => matches.has(role)));
    const [best] = own.toSorted((a, b) => rankOf(spec, a) - rankOf(spec, b));
    const tied = own.filter((column) => rankOf(spec, column) === rankOf(spec, best));
    const found = [exact.filter((column) => suits(spec, column)), tied, unowned, exact].find(({ length }) => length);
    if (found) settle(spec, chooseAmong(table, spec, found));
  }
  for (const spec of specs) {
    if (matches.has(spec.role)) continue;
    const free = worded.filter((column) => !taken.has(column));
    settle(spec, spec.optional ? likelyColumn(table, spec, free) : guessColumn(table, spec, free));
  }
  return matches;
}

function rankOf(spec: ColumnSpec, column: Column): number {
  return aliasKeys(spec.aliases).findIndex((key) => namesOf(column).keys.includes(key));
}

/** Whether a column has numbers of the role's quantity, or the role is of text. */
function suits({ quantity }: ColumnSpec, { numbers, unit }: Column): boolean {
  return !quantity || (numbers.some(Number.isFinite) && (!unit || unitFactor(quantity, unit) !== undefined));
}

function statedColumn(table: Table, spec: ColumnSpec, stated: string | number): Match {
  const text = String(stated);
  const ways =
    typeof stated === 'number'
      ? []
      : [
          table.columns.filter((column) => column.heading === text),
          table.columns.filter((column) => headingKey(column.heading) === headingKey(text)),
          table.columns.filter((column) => namesOf(column).keys.includes(headingKey(text))),
        ];
  const found = ways.find((columns) => columns.length) ?? [table.columns[Number(stated) - 1]].filter(Boolean);
  if (found.length) return chooseAmong(table, spec, found);
  const near = suggest(
    text,
    table.columns.slice(0, 500).map((column) => column.heading),
  );
  const remedy = near ? `Did you mean "${near}"?` : `Its columns are ${listColumns(table, table.columns)}`;
  return {
    problem: { file: table.file, reason: `The table has no column "${text}"`, remedy, setting: `columns.${spec.role}` },
  };
}

/** Columns that are empty, of another quantity, or the same values in another unit are no real rivals. */
function chooseAmong(table: Table, spec: ColumnSpec, found: Column[]): Match {
  const usable = found.filter((column) => suits(spec, column));
  const rivals = usable.length ? usable : found;
  if (rivals.every((column) => column === rivals[0] || agree(spec, column, rivals[0]))) return { column: rivals[0] };
  const setting = `columns.${spec.role}`;
  const reason = `More than one column could be the ${titleOf(spec)}: ${listColumns(table, rivals)}`;
  return {
    rivals,
    problem: { file: table.file, reason, remedy: `Set "${setting}" to a heading or a column number`, setting },
  };
}

function agree({ quantity }: ColumnSpec, a: Column, b: Column): boolean {
  if (!quantity) return a.numbers.every((_, row) => a.text(row) === b.text(row));
  const [toSiA, toSiB] = [a, b].map((column) => unitFactor(quantity, column.unit) ?? 1);
  return a.numbers.every((value, row) => {
    const other = b.numbers[row];
    return (
      Object.is(value, other) ||
      (toSiA !== toSiB && Math.abs(value * toSiA - other * toSiB) <= 0.02 * Math.abs(value * toSiA))
    );
  });
}

function guessed({ file }: Table, spec: ColumnSpec, column: Column): Match {
  const message = `In ${file}, "${column.heading}" was taken as the ${titleOf(spec)}. If it is not, set "columns.${spec.role}".`;
  return { column, guess: { code: 'column-guessed', message } };
}

function likelyColumn(table: Table, spec: ColumnSpec, free: Column[]): Match {
  const likely = free.filter((column) => spec.isLikely?.(column, table) && suits(spec, column));
  return likely.length === 1 ? guessed(table, spec, likely[0]) : {};
}

function guessColumn(table: Table, spec: ColumnSpec, free: Column[]): Match {
  const setting = `columns.${spec.role}`;
  const aliases = aliasKeys(spec.aliases).filter((alias) => alias.length >= (/^[a-z0-9]+$/.test(alias) ? 4 : 2));
  const subjects = spec.aliases
    .slice(0, 2)
    .map(wordingOf)
    .filter(({ terms, unknown }) => terms.size > 0 && !unknown.length);
  const contains = (name: string): boolean =>
    aliases.some((alias) => headingKey(name).includes(alias)) ||
    subjects.some(({ terms }) => [...terms].every((term) => termsOf(name).has(term)));
  const near = free.filter((column) => contains(column.name) && !isDerived(column.name) && suits(spec, column));
  if (near.length > 0) {
    const match = chooseAmong(table, spec, near);
    return { ...match, guess: guessed(table, spec, match.column ?? near[0]).guess };
  }
  const reason = `No column is known to hold the ${titleOf(spec)}. The columns are ${listColumns(table, table.columns)}`;
  const remedy = `Head it "${spec.aliases[0]}", or set "${setting}" to its heading or number`;
  return { problem: { file: table.file, reason, remedy, setting } };
}

/** A title for the middle of a sentence. "P-wave time" and "Vs" keep their capitals. */
export function titleOf({ title }: ColumnSpec): string {
  return /^[A-Z][a-z]{2}/.test(title) ? title[0].toLowerCase() + title.slice(1) : title;
}

export function listColumns(table: Table, columns: readonly Column[]): string {
  const shown = columns.slice(0, 12).map((column) => {
    const number = table.columns.indexOf(column) + 1;
    return column.heading ? `${number} "${column.heading.slice(0, 40)}"` : `${number} (no heading)`;
  });
  return shown.join(', ') + (columns.length > shown.length ? ` and ${columns.length - shown.length} more` : '');
}
