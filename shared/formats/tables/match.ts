import type { InputProblem, Warning } from '../../core/errors.ts';
import { suggest } from '../../core/suggest.ts';
import type { TableSettings } from '../settings.ts';
import type { Column, ColumnSpec, Table } from '../types.ts';
import { unitFactor } from '../units.ts';
import { headingKey, splitHeading } from './headings.ts';
import { aliasKeys } from './usual-names.ts';

/** The column for one role, or why there is none. An optional role with no column has neither. */
export interface Match {
  column?: Column;
  /** The columns that fit equally well. */
  rivals?: Column[];
  /** Set where the heading only contains a known name. */
  guess?: Warning;
  problem?: InputProblem;
}

/** Words that turn a measurement into something else: "interval time" is not a travel time. */
const DERIVED =
  /interval|correct|vertical|delta|diff|err|sd|std|sigma|resid|top|bottom|source|water|casing|total|elev|ratio|date|보정|구간|수직|오차|상단|하단|음원|수위/i;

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
  const worded = table.columns
    .filter((column) => /\p{L}/u.test(column.heading))
    .map((column) => ({ column, keys: keysOf(column) }));
  const claims = specs
    .flatMap((spec) => aliasKeys(spec.aliases).map((alias, rank) => ({ spec, alias, rank })))
    .sort((a, b) => a.rank - b.rank);
  for (const { spec, alias } of claims) {
    if (matches.has(spec.role)) continue;
    const found = worded.filter(({ column, keys }) => !taken.has(column) && keys.includes(alias));
    if (found.length)
      settle(
        spec,
        chooseAmong(
          table,
          spec,
          found.map(({ column }) => column),
        ),
      );
  }
  for (const spec of specs) {
    if (matches.has(spec.role)) continue;
    const free = worded.map(({ column }) => column).filter((column) => !taken.has(column));
    settle(spec, spec.optional ? {} : guessColumn(table, spec, free));
  }
  return matches;
}

/** A bilingual heading such as "심도 Depth" answers to either half, and "S" under "Time" to "S time". */
function keysOf({ name, heading, group }: Column): string[] {
  const key = headingKey(name);
  const halves =
    name.length < 200 && /\p{Script=Hangul}/u.test(name) && /[a-z]{2}/.test(key)
      ? name.split(/[()/]|(?<=\p{Script=Hangul})\s+(?=[a-z]{2})|(?<=[a-z]{2})\s+(?=\p{Script=Hangul})/iu)
      : [];
  const groupKey = headingKey(splitHeading(group ?? '').name);
  const parts = DERIVED.test(name) ? [] : halves.map(headingKey);
  return [key, headingKey(heading), groupKey + key, key + groupKey, ...parts].filter(Boolean);
}

function statedColumn(table: Table, spec: ColumnSpec, stated: string | number): Match {
  const text = String(stated);
  const ways =
    typeof stated === 'number'
      ? []
      : [
          table.columns.filter((column) => column.heading === text),
          table.columns.filter((column) => headingKey(column.heading) === headingKey(text)),
          table.columns.filter((column) => keysOf(column).includes(headingKey(text))),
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
  const { quantity } = spec;
  const usable = found.filter(
    (column) =>
      !quantity || (column.numbers.some(Number.isFinite) && (!column.unit || unitFactor(quantity, column.unit))),
  );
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

function guessColumn(table: Table, spec: ColumnSpec, free: Column[]): Match {
  const setting = `columns.${spec.role}`;
  const aliases = aliasKeys(spec.aliases).filter((alias) => alias.length >= (/^[a-z0-9]+$/.test(alias) ? 4 : 2));
  const near = free.filter(
    ({ name, unit, numbers }) =>
      aliases.some((alias) => headingKey(name).includes(alias)) &&
      !DERIVED.test(name) &&
      (!spec.quantity || (numbers.some(Number.isFinite) && (!unit || unitFactor(spec.quantity, unit)))),
  );
  if (near.length > 1) return chooseAmong(table, spec, near);
  if (near.length === 1) {
    const message = `In ${table.file}, "${near[0].heading}" was taken as the ${titleOf(spec)}. If it is not, set "${setting}".`;
    return { column: near[0], guess: { code: 'column-guessed', message } };
  }
  const reason = `No column is known to hold the ${titleOf(spec)}. The columns are ${listColumns(table, table.columns)}`;
  const remedy = `Head it "${spec.aliases[0]}", or set "${setting}" to its heading or number`;
  return { problem: { file: table.file, reason, remedy, setting } };
}

/** A title for the middle of a sentence. "P-wave time" and "Vs" keep their capitals. */
export function titleOf({ title }: ColumnSpec): string {
  return /^[A-Z][a-z]{2}/.test(title) ? title[0].toLowerCase() + title.slice(1) : title;
}

function listColumns(table: Table, columns: readonly Column[]): string {
  const shown = columns.slice(0, 12).map((column) => {
    const number = table.columns.indexOf(column) + 1;
    return column.heading ? `${number} "${column.heading.slice(0, 40)}"` : `${number} (no heading)`;
  });
  return shown.join(', ') + (columns.length > shown.length ? ` and ${columns.length - shown.length} more` : '');
}
