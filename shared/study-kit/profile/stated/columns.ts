import { previewColumns } from '../../../formats/columns.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import type { Column, ColumnSpec, Table } from '../../../formats/types.ts';
import { unitFactor } from '../../../formats/units.ts';
import { headingWording, waveIn } from '../../../formats/vocabulary/meaning.ts';
import { columnFor } from '../../../formats/vocabulary/roles.ts';
import type { Term } from '../../../formats/vocabulary/terms.ts';
import { says, termsOf } from '../../../formats/vocabulary/words.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { DENSITY, DEPTH, LOG_COLUMNS, P_SLOWNESS, S_SLOWNESS, VP, VS } from '../../logs/columns.ts';

const bounds = (role: string, title: string): ColumnSpec[] =>
  [
    ['Low', 'low', 'lo', 'min', 'lower bound'],
    ['High', 'high', 'hi', 'max', 'upper bound'],
  ].map(([end, ...words]) => ({
    role: role + end,
    title: `${end} end of the 90% interval of ${title}`,
    quantity: 'velocity',
    aliases: words.map((word) => `${role} ${word}`),
    plausible: [1, 50_000],
    optional: true,
  }));

/** As "Design Vs" and a layer's "Mean Vs" are, but not Vs30, an average down to each depth or a velocity normalised for stress. */
function isVelocityOf(wave: Wave, { name }: Column, { columns }: Table): boolean {
  const { terms, unknown } = headingWording(name);
  const allowed: Term[] = [wave, 'velocity', 'interval', 'fitted', 'horizontal', 'downhole', 'crosshole', 'suspension'];
  if (columns.some((other) => says(headingWording(other.name).terms, 'top|thickness'))) allowed.push('mean');
  return (
    says(terms, `${wave} velocity`) &&
    [...terms].every((term) => allowed.includes(term)) &&
    !unknown.some((word) => word.length < 4 && /^[a-z\d]/.test(word)) &&
    !/ratio|time|apparent|scheinbar|aparente|rms|等效|等価|등가|视/i.test(name)
  );
}

const USUAL = ['hole', 'wave', 'thickness', 'middleDepth', 'tipDepth', 'elevation', 'velocity'] as const;
const TIMES = ['sNearTime', 'sFarTime', 'pNearTime', 'pFarTime'] as const;

export const PROFILE_COLUMNS: readonly ColumnSpec[] = [
  { ...DEPTH, aliases: columnFor('profileDepth').aliases },
  ...(['top', 'bottom'] as const).map((end) =>
    columnFor(end, { aliases: [...columnFor(end).aliases, `${end} elevation`] }),
  ),
  ...[...USUAL, ...TIMES].map((role) => columnFor(role)),
  { ...VS, plausible: [10, 5500], isLikely: (column, table) => isVelocityOf('s', column, table) },
  { ...VP, isLikely: (column, table) => isVelocityOf('p', column, table) },
  S_SLOWNESS,
  P_SLOWNESS,
  DENSITY,
  ...LOG_COLUMNS.filter(({ role }) => role.endsWith('Error')),
  ...bounds('vs', 'Vs'),
  ...bounds('vp', 'Vp'),
  ...bounds('velocity', 'the velocity'),
];

export const PLACE_ROLES = ['depth', 'top', 'bottom', 'thickness', 'middleDepth', 'tipDepth', 'elevation'];

export interface Contents {
  /** It has depths, and velocities or what they follow from. */
  isProfile: boolean;
  has(...roles: string[]): boolean;
  /** As written. */
  numbers(role: string): Float64Array | undefined;
}

/** A suspension probe has its source at the foot, so its lower receiver is the near one. */
export function withProbeEnds(table: Table): Table {
  if (table.facts?.method?.value !== 'suspension') return table;
  const columns = table.columns.map((column) => {
    const terms = termsOf(`${column.group ?? ''} ${column.name}`);
    const wave = waveIn(terms);
    if (!wave || !says(terms, 'top|bottom', 'velocity') || !unitFactor('time', column.unit)) return column;
    return { ...column, name: `${wave} time ${terms.has('top') ? 'far' : 'near'}`, group: undefined };
  });
  return { ...table, columns };
}

export function contentsOf(table: Table, settings: TableSettings = {}): Contents {
  const choices = previewColumns(withProbeEnds(table), PROFILE_COLUMNS, settings);
  const isFilled = (index: number): boolean => table.columns[index].numbers.some(Number.isFinite);
  const found = choices.filter(({ index, spec, problem }) =>
    index === undefined ? problem : !spec.quantity || isFilled(index),
  );
  const has = (...roles: string[]): boolean => roles.every((role) => found.some(({ spec }) => spec.role === role));
  const hasVelocity = ['vs', 'vp', 'velocity', 'sSlowness'].some((role) => has(role));
  const hasTimes = has('sNearTime', 'sFarTime') || has('pNearTime', 'pFarTime');
  const numbers: Contents['numbers'] = (role) =>
    table.columns[found.find(({ spec }) => spec.role === role)?.index ?? -1]?.numbers;
  return { has, numbers, isProfile: PLACE_ROLES.some((role) => has(role)) && (hasVelocity || hasTimes) };
}
