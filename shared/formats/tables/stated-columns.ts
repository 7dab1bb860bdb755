import type { TableSettings } from '../settings.ts';
import type { Table } from '../types.ts';
import { unitFactor } from '../units.ts';
import { matchColumns } from './match.ts';

/** The table with each column that the user has named headed by its role, as "s Time" for `sTime`, so that it is known. */
export function withStatedColumns(table: Table, settings: TableSettings): Table {
  const specs = Object.keys(settings.columns ?? {}).map((role) => ({ role, title: role, aliases: [role] }));
  if (!specs.length) return table;
  const roles = new Map([...matchColumns(table, specs, settings)].map(([role, { column }]) => [column, role]));
  const columns = table.columns.map((column) => {
    const role = roles.get(column);
    if (role === undefined) return column;
    const name = role.replace(/[A-Z]/g, ' $&');
    // A unit that is not known must not hide the column, since the study can then ask for it.
    const isKnown = (['length', 'time', 'velocity', 'slowness'] as const).some((kind) => unitFactor(kind, column.unit));
    return {
      ...column,
      name,
      heading: name,
      unit: settings.units?.[role] ?? (isKnown ? column.unit : ''),
      group: undefined,
    };
  });
  return { ...table, columns };
}
