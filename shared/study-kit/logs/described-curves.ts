import { hasColumns } from '../../formats/columns.ts';
import type { TableSettings } from '../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../formats/types.ts';
import { unitFactor } from '../../formats/units.ts';
import { DENSITY, P_SLOWNESS, S_SLOWNESS, VP, VS } from './columns.ts';

/** The roles that can give one property, and how a curve's description names it. */
const PROPERTIES: [specs: ColumnSpec[], wording: RegExp][] = [
  [[VP, P_SLOWNESS], /compressional|\bp.wave/i],
  [[VS, S_SLOWNESS], /shear|\bs.wave/i],
  [[DENSITY], /(bulk|compensated) density/i],
];
const NOT_THE_PROPERTY = /error|deviation|uncertain|correction/i;

/** Each logging contractor has its own LAS mnemonics. Where none is known, the one curve whose description and unit fit is taken. */
export function withDescribedCurves(table: Table, settings: TableSettings): TableSettings {
  const described = PROPERTIES.flatMap(([specs, wording]): [string, number][] => {
    if (specs.some((spec) => hasColumns(table, [{ ...spec, optional: false }], settings))) return [];
    const fitting = specs.flatMap(({ role, quantity }) =>
      table.columns.flatMap(({ description = '', unit }, i): [string, number][] => {
        const fits = wording.test(description) && !NOT_THE_PROPERTY.test(description);
        return fits && quantity && unit && unitFactor(quantity, unit) ? [[role, i + 1]] : [];
      }),
    );
    return fitting.length === 1 ? fitting : [];
  });
  return { ...settings, columns: { ...Object.fromEntries(described), ...settings.columns } };
}
