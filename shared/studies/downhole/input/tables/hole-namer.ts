import { headingKey } from '../../../../formats/tables/headings.ts';
import { holeNamedBy } from './file-names.ts';
import type { PickTable } from './read-picks.ts';

/**
 * Gives each row's hole its final name. Rows that name no hole belong to the only hole that is named, or to
 * `defaultName`. Without that name the tables are of separate holes, each named after its file. `statedName` replaces
 * the name that a title gives the only hole.
 */
export function holeNamer(
  tables: readonly PickTable[],
  defaultName?: string,
  statedName?: string,
): (table: PickTable, hole: string | undefined) => string {
  const fileOf = ({ account }: PickTable): string => holeNamedBy(account.table.file);
  const noted = tables.filter(({ isNamedByNotes }) => isNamedByNotes);
  // Titles spell one hole in several ways, as BH-1 and BH 1.
  const spellings = new Map(noted.toReversed().map(({ holes: [name = ''] }) => [headingKey(name), name]));
  const spelt = (name: string): string => spellings.get(headingKey(name)) ?? name;
  const named = new Set(
    tables.flatMap(({ holes, isNamedByNotes }) =>
      holes.flatMap((hole) => (hole === undefined ? [] : isNamedByNotes ? spelt(hole) : hole)),
    ),
  );
  const isRenamed = named.size === 1 && noted.length > 0 && statedName && defaultName !== undefined;
  const common = defaultName !== undefined && named.size === 1 ? [...named][0] : defaultName;
  return (table, hole) => {
    if (isRenamed) return statedName;
    if (hole !== undefined) return table.isNamedByNotes ? spelt(hole) : hole;
    const twins = noted.filter((other) => fileOf(other) === fileOf(table));
    return common ?? spelt((twins.length === 1 ? twins[0].holes[0] : undefined) ?? fileOf(table));
  };
}
