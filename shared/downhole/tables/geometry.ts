import { InputError } from '../../errors.ts';
import type { ColumnReader } from '../../formats/columns.ts';
import type { Table } from '../../formats/types.ts';
import { unitFactor } from '../../formats/units.ts';
import type { TableSettings } from '../../survey/fields.ts';

/** The hole of each row. A blank takes the name above it, as under a spreadsheet's merged cell. */
export function holesOf(reader: ColumnReader, table: Table, settings: TableSettings): (string | undefined)[] {
  const unnamed = Array.from<undefined>({ length: table.rowCount });
  if (!reader.has('hole')) return unnamed;
  const names = reader.texts('hole').map((name) => name.trim());
  const numbersRows =
    /^id$/i.test(reader.column('hole').name) && names.length > 1 && new Set(names).size === names.length;
  if (numbersRows && settings.columns?.hole === undefined) return unnamed;
  let last: string | undefined;
  return names.map((name) => (last = name || last));
}

/** The source offset of each row: the survey's, the column's, or that in a note above the table. A blank takes its hole's. */
export function offsetsOf(
  reader: ColumnReader,
  table: Table,
  holes: readonly (string | undefined)[],
  stated?: number,
): Float64Array {
  if (stated !== undefined || !reader.has('offset')) {
    return new Float64Array(table.rowCount).fill(stated ?? notedOffset(reader, table));
  }
  const offsets = reader.numbers('offset', { plausible: [-2000, 2000] }).map(Math.abs);
  const known = new Map<string | undefined, number>();
  for (let row = offsets.length - 1; row >= 0; row--) if (offsets[row] >= 0) known.set(holes[row], offsets[row]);
  return offsets.map((offset, row) => {
    if (offset >= 0) known.set(holes[row], offset);
    return known.get(holes[row]) ?? NaN;
  });
}

/** From a line such as "Source offset: 2.5 m". A bare number is in the unit of the depths. */
function notedOffset(reader: ColumnReader, { file, metadata }: Table): number {
  for (const [key, text] of Object.entries(metadata)) {
    const name = /^(?:(?:source|horizontal|shot)[ _]?)?(?:offset|이격거리)[ _]*[([]?([a-z]*)[)\]]?$/.exec(key);
    const value = /^(\d+(?:[.,]\d+)?)\s*([a-z]*)$/i.exec(text.trim());
    if (!name || !value) continue;
    const depthRow = reader.column('depth').numbers.findIndex((depth) => depth > 0);
    const unit = value[2] || name[1];
    const factor = unit
      ? unitFactor('length', unit)
      : reader.numbers('depth')[depthRow] / reader.column('depth').numbers[depthRow];
    if (factor) return Number(value[1].replace(',', '.')) * factor;
  }
  throw new InputError({
    file,
    reason: 'Neither the table nor the survey gives the distance from the source to the hole',
    remedy: 'Set "sourceOffset" in metres (0 for a source at the hole), or add a column headed "offset"',
    setting: 'sourceOffset',
  });
}
