import { previewColumns } from '../../../formats/columns.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import { isDerived } from '../../../formats/tables/names.ts';
import type { Column, ColumnSpec, Table } from '../../../formats/types.ts';
import { waveIn } from '../../../formats/vocabulary/meaning.ts';
import { columnFor } from '../../../formats/vocabulary/roles.ts';
import type { Term } from '../../../formats/vocabulary/terms.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';

const unnamedWave = (role: 'sNearTime' | 'sFarTime', name: string, title: string): ColumnSpec => {
  const { aliases } = columnFor(role);
  const own = aliases.flatMap((alias) => (alias.startsWith('S time') ? alias.slice(2) : []));
  return columnFor(role, { role: name, title, aliases: own });
};

export const TIME_COLUMNS: readonly ColumnSpec[] = [
  columnFor('depth', { optional: false }),
  columnFor('sourceDepth'),
  columnFor('hole'),
  ...(['sNearTime', 'sFarTime', 'pNearTime', 'pFarTime', 'sTime', 'pTime', 'time', 'wave'] as const).map((role) =>
    columnFor(role),
  ),
  unnamedWave('sNearTime', 'nearTime', 'Time at the near receiver'),
  unnamedWave('sFarTime', 'farTime', 'Time at the far receiver'),
  columnFor('nearDistance'),
  columnFor('farDistance'),
  columnFor('distance'),
  columnFor('distance', {
    role: 'receiverSpacing',
    title: 'Distance between the receivers',
    aliases: ['distance r1 r2', 'spacing r1 r2', 'r1 r2', 'receiver spacing', 'interval distance'],
  }),
];

/** Each column of times, with its wave if its role names one, and its receiver. */
export const TIME_ROLES = [
  ['sNearTime', 's', 0],
  ['sFarTime', 's', 1],
  ['pNearTime', 'p', 0],
  ['pFarTime', 'p', 1],
  ['nearTime', undefined, 0],
  ['farTime', undefined, 1],
  ['sTime', 's', undefined],
  ['pTime', 'p', undefined],
  ['time', undefined, undefined],
] as const;

const PAIRS: [roles: string[], fits: (terms: Set<Term>) => boolean][] = [
  [['sNearTime', 'sFarTime'], (terms) => terms.has('time') && waveIn(terms) === 's'],
  [['pNearTime', 'pFarTime'], (terms) => terms.has('time') && waveIn(terms) === 'p'],
  [['nearTime', 'farTime'], (terms) => terms.has('time') && !terms.has('s') && !terms.has('p')],
  [['nearDistance', 'farDistance'], (terms) => terms.has('distance') || terms.has('offset')],
];

/** The column that each role would take. */
export function columnsOf(table: Table, settings: TableSettings): Map<string, Column> {
  const choices = previewColumns(table, TIME_COLUMNS, settings);
  return new Map(
    choices.flatMap(({ spec, index }) => (index === undefined ? [] : [[spec.role, table.columns[index]]])),
  );
}

/** Headings often name the receiver holes, as in "S time B-2". Two such columns are the receivers, from left to right. */
export function withPairs<Settings extends TableSettings>(table: Table, settings: Settings): Settings {
  const known = columnsOf(table, settings);
  const placed = [...known].flatMap(([role, column]) => (/near|far|receiver/i.test(role) ? column : []));
  const pairs = PAIRS.flatMap(([roles, fits]) => {
    if (roles.some((role) => known.has(role))) return [];
    const found = table.columns.filter(
      (column) =>
        fits(termsOf(column.name)) &&
        !isDerived(column.name.replace(/source/i, '')) &&
        !placed.includes(column) &&
        column.numbers.some(Number.isFinite),
    );
    const isOfBlows = found.some(({ name }) =>
      (['left', 'right', 'mean'] as const).some((term) => termsOf(name).has(term)),
    );
    return found.length === 2 && !isOfBlows
      ? roles.map((role, i) => [role, table.columns.indexOf(found[i]) + 1] as const)
      : [];
  });
  return { ...settings, columns: { ...Object.fromEntries(pairs), ...settings.columns } };
}

export function hasTimes(columns: ReadonlyMap<string, Column>): boolean {
  return columns.has('depth') && TIME_ROLES.some(([role]) => columns.has(role));
}
