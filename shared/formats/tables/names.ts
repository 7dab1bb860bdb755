import type { Column } from '../types.ts';
import { fullName, meaningOf } from '../vocabulary/meaning.ts';
import { withUsualAliases } from '../vocabulary/roles.ts';
import type { Term } from '../vocabulary/terms.ts';
import { termsOf } from '../vocabulary/words.ts';
import { headingKey, splitHeading } from './headings.ts';

/** What a column answers to: by its letters, and by its meaning in any language. */
interface Names {
  keys: string[];
  meanings: string[];
}

/** Terms that turn a measurement into something else: "interval time" is not a travel time. */
const DERIVED: Term[] = [
  ...(['interval', 'corrected', 'vertical', 'error', 'residual', 'top', 'bottom', 'source', 'water'] as const),
  ...(['casing', 'total', 'elevation', 'clock'] as const),
];

const columnNames = new WeakMap<Column, Names>();
const aliases = new Map<string, { key: string; meaning: string }>();

export function isDerived(name: string): boolean {
  const terms = termsOf(name);
  return /ratio/i.test(name) || DERIVED.some((term) => terms.has(term));
}

export function aliasKeys(own: readonly string[]): string[] {
  return withUsualAliases(own).map((alias) => aliasOf(alias).key);
}

/** An alias of one or two letters, such as "dt", means different things to different studies, so only its letters count. */
export function aliasOf(alias: string): { key: string; meaning: string } {
  const key = aliases.get(alias)?.key ?? headingKey(alias);
  const known = aliases.get(alias) ?? { key, meaning: /^[a-z\d]{1,2}$/.test(key) ? '' : meaningOf(alias) };
  aliases.set(alias, known);
  return known;
}

export function answersTo(column: Column, own: readonly string[]): boolean {
  const { keys, meanings } = namesOf(column);
  return withUsualAliases(own)
    .map(aliasOf)
    .some(({ key, meaning }) => keys.includes(key) || meanings.includes(meaning));
}

export function namesOf(column: Column): Names {
  const names = columnNames.get(column) ?? readNames(column);
  columnNames.set(column, names);
  return names;
}

/** A bilingual heading such as "진폭 Amplitude" answers to either half, and "S" under "Time" to "S time". */
function readNames(column: Column): Names {
  const { name, heading } = column;
  const key = headingKey(name);
  const halves =
    name.length < 200 && /\p{Script=Hangul}/u.test(name) && /[a-z]{2}/.test(key) && !isDerived(name)
      ? name.split(/[()/]|(?<=\p{Script=Hangul})\s+(?=[a-z]{2})|(?<=[a-z]{2})\s+(?=\p{Script=Hangul})/iu)
      : [];
  const group = splitHeading(column.group ?? '').name;
  const groupKey = headingKey(group);
  const keys = [key, headingKey(heading), groupKey + key, key + groupKey, ...halves.map(headingKey)];
  const meanings = [fullName(column), ...(group ? [`${group} ${fullName(column)}`] : [])].map(meaningOf);
  return { keys: keys.filter(Boolean), meanings: meanings.filter(Boolean) };
}
