import { previewColumns } from '../../../formats/columns.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../../formats/types.ts';
import { columnFor } from '../../../formats/vocabulary/roles.ts';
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

const USUAL = [
  'hole',
  'wave',
  'top',
  'bottom',
  'thickness',
  'middleDepth',
  'tipDepth',
  'elevation',
  'velocity',
] as const;
const TIMES = ['sNearTime', 'sFarTime', 'pNearTime', 'pFarTime'] as const;

export const PROFILE_COLUMNS: readonly ColumnSpec[] = [
  { ...DEPTH, aliases: ['receiver depth', ...columnFor('depth').aliases, 'z', 'tvd'] },
  ...[...USUAL, ...TIMES].map((role) => columnFor(role)),
  { ...VS, plausible: [10, 5500] },
  VP,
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

export function contentsOf(table: Table, settings: TableSettings = {}): Contents {
  const choices = previewColumns(table, PROFILE_COLUMNS, settings);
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
