import type { TableSettings } from '../../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../../formats/types.ts';
import { columnFor } from '../../../formats/vocabulary/roles.ts';

/** A column headed "z" may be positive up. */
const SIGNED = { plausible: [-10_000, 10_000] } as const;

const alsoCalled = (alias: string, ...[role, changes]: Parameters<typeof columnFor>): ColumnSpec =>
  columnFor(role, { ...changes, aliases: [...columnFor(role).aliases, alias] });

export const TIME_COLUMNS: readonly ColumnSpec[] = [
  alsoCalled('zs', 'sourceDepth', SIGNED),
  alsoCalled('zr', 'receiverDepth', SIGNED),
  columnFor('time'),
  columnFor('error'),
  alsoCalled('xs', 'sourceX'),
  alsoCalled('xr', 'receiverX'),
  columnFor('sourceY'),
  columnFor('receiverY'),
  columnFor('sourceElevation'),
  columnFor('elevation', { role: 'receiverElevation', title: 'Receiver elevation' }),
  columnFor('distance'),
  columnFor('pTime'),
  columnFor('sTime'),
  columnFor('wave'),
];

const ORDERS = [
  ['sourceX', 'sourceY', 'sourceDepth', 'receiverX', 'receiverY', 'receiverDepth', 'time', 'error'],
  ['sourceX', 'sourceDepth', 'receiverX', 'receiverDepth', 'time', 'error'],
  ['sourceDepth', 'receiverDepth', 'time', 'error'],
];

/** The usual order of the columns, for a table that has no headings and whose survey names none. */
export function columnsByOrder({ columns }: Table, settings: TableSettings = {}): Record<string, number> | undefined {
  if (Object.keys(settings.columns ?? {}).length > 0 || columns.some(({ heading }) => heading)) return undefined;
  const order = ORDERS.find(({ length }) => columns.length >= length - 1)?.slice(0, columns.length);
  return order && Object.fromEntries(order.map((role, at) => [role, at + 1]));
}
