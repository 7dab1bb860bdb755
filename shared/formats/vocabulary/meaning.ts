import type { Column } from '../types.ts';
import type { Term } from './terms.ts';
import { termsOf, wordingOf, type Wording } from './words.ts';

/** What a unit's datum adds to a heading, as in "Z (m AOD)" or "Depth (m bTOC)". */
const DATUMS: Term[] = ['elevation', 'casing'];

/** The terms of a heading, without those that do not change what it is a heading of. */
export function headingWording(heading: string): Wording {
  const { terms, unknown: words } = wordingOf(heading);
  // A symbol adds nothing to its name, as in "Depth H".
  const unknown = terms.has('depth') ? words.filter((word) => word !== 'h') : words;
  const drop = (...dropped: Term[]): void => dropped.forEach((term) => terms.delete(term));
  // "From" and "to" bound a layer only where nothing else is said: not in "depth to receiver".
  const isBound = !unknown.length && [...terms].every((term) => ['from', 'to', 'depth', 'layer'].includes(term));
  if (isBound && terms.has('from') !== terms.has('to')) terms.add(terms.has('from') ? 'top' : 'bottom');
  if (terms.has('final') && !terms.has('velocity')) terms.add(terms.has('depth') ? 'bottom' : 'mean');
  drop('from', 'to', 'final');
  if (terms.has('depth')) drop('ground', 'below');
  if (terms.has('elevation')) drop('depth', 'height', 'above');
  for (const term of ['wave', 'measured', 'layer'] as const) if (terms.size > 1) drop(term);
  return { terms, unknown };
}

/** Equal for headings that say the same, as "S-wave travel time", "Laufzeit S-Welle" and "S波走時" do. */
export function meaningOf(heading: string): string {
  const { terms, unknown } = headingWording(heading);
  return [...terms, ...unknown].sort().join(' ');
}

/** A column's name with the datum of its unit, which is the text to ask the meaning of. */
export function fullName({ name, unit }: Pick<Column, 'name' | 'unit'>): string {
  const terms = termsOf(unit);
  // A level below the ground is a depth.
  const own = /bg[ls]/i.test(unit) ? name.replace(/(?<!ground )\blevel$/i, 'depth') : name;
  return [own, ...DATUMS.filter((datum) => terms.has(datum))].join(' ');
}

/** The one wave that terms speak of. */
export function waveIn(terms: ReadonlySet<Term>): 's' | 'p' | undefined {
  if (terms.has('s') === terms.has('p')) return undefined;
  return terms.has('s') ? 's' : 'p';
}

/** Whether a heading is that of a depth or an elevation, against which the rest of a table is listed. */
export function isAxisName(name: string): boolean {
  const { terms, unknown } = headingWording(name);
  const kinds: Term[] = ['depth', 'elevation', 'top', 'thickness'];
  const details: Term[] = ['receiver', 'tip', 'casing', 'middle', 'bottom', 'corrected', 'vertical'];
  return (
    !unknown.length &&
    kinds.some((term) => terms.has(term)) &&
    [...terms].every((term) => kinds.includes(term) || details.includes(term))
  );
}
