import { InputError, type Warning } from '../../../../core/errors.ts';
import { extent } from '../../../../core/statistics.ts';
import type { ColumnReader } from '../../../../formats/columns.ts';
import type { TableSettings } from '../../../../formats/settings.ts';
import type { Table } from '../../../../formats/types.ts';
import { unitFactor } from '../../../../formats/units.ts';
import { groups } from '../../../../science/picking/receivers.ts';

/** In metres, between two distances that were each written to 0.1 m. */
const ROUNDING = 0.11;

/** Depths below the surface. A column with none above zero counts downward from ground level, as in "GL −3.0". */
export function depthsOf(reader: ColumnReader, { file }: Table, warnings: Warning[]): Float64Array {
  const written = reader.column('depth').numbers;
  if (written.some((depth) => depth > 0) || !written.some((depth) => depth < 0)) return reader.numbers('depth');
  const message = `The depths in ${file} are all negative. They were read as distances below the surface, not as elevations.`;
  warnings.push({ code: 'depths-negative', message });
  return reader.numbers('depth', { plausible: [-10_000, 0] }).map(Math.abs);
}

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
  { holes, depths }: { holes: readonly (string | undefined)[]; depths: Float64Array },
  stated?: number,
): Float64Array {
  if (stated !== undefined || !reader.has('offset')) {
    return new Float64Array(table.rowCount).fill(stated ?? notedOffset(reader, table, depths));
  }
  const offsets = reader.numbers('offset', { plausible: [-2000, 2000] }).map(Math.abs);
  const known = new Map<string | undefined, number>();
  for (let row = offsets.length - 1; row >= 0; row--) if (offsets[row] >= 0) known.set(holes[row], offsets[row]);
  return offsets.map((offset, row) => {
    if (offset >= 0) known.set(holes[row], offset);
    return known.get(holes[row]) ?? NaN;
  });
}

/**
 * A heading such as "source distance" may stand over the slant distance R. That shows in a hole whose distances grow
 * with depth D just so that √(R² − D²) stays the same, to within their rounding.
 */
export function horizontalOffsets(
  distances: Float64Array,
  depths: Float64Array,
  holes: readonly (string | undefined)[],
  file: string,
  warnings: Warning[],
): Float64Array {
  const offsets = distances.slice();
  const known = [...depths.keys()].filter((row) => depths[row] > 0 && distances[row] >= 0);
  for (const rows of groups(known, (row) => holes[row] ?? '')) {
    const [nearest, farthest] = extent(rows.map((row) => distances[row]));
    if (rows.length < 3 || farthest - nearest < 10 * ROUNDING) continue;
    const top = rows.reduce((a, b) => (depths[b] < depths[a] ? b : a));
    const offset = Math.sqrt(Math.max(0, distances[top] ** 2 - depths[top] ** 2));
    if (rows.some((row) => Math.abs(Math.hypot(depths[row], offset) - distances[row]) > ROUNDING)) continue;
    for (const row of rows) offsets[row] = offset;
  }
  if (known.some((row) => offsets[row] !== distances[row])) {
    const message = `The source distances in ${file} are slant distances, so the horizontal offset was worked out from them. Set "sourceOffset" to give it exactly.`;
    warnings.push({ code: 'slant-distances', message });
  }
  return offsets;
}

/** From a line such as "Source offset: 2.5 m". A bare number is in the unit of the depths. */
function notedOffset(reader: ColumnReader, { file, metadata }: Table, depths: Float64Array): number {
  for (const [key, text] of Object.entries(metadata)) {
    const name = /^(?:(?:source|horizontal|shot)[ _]?)?(?:offset|이격거리)[ _]*[([]?([a-z]*)[)\]]?$/.exec(key);
    const value = /^(\d+(?:[.,]\d+)?)\s*([a-z]*)$/i.exec(text.trim());
    if (!name || !value) continue;
    const depthRow = depths.findIndex((depth) => depth > 0);
    const unit = value[2] || name[1];
    const factor = unit
      ? unitFactor('length', unit)
      : depths[depthRow] / Math.abs(reader.column('depth').numbers[depthRow]);
    if (factor) return Number(value[1].replace(',', '.')) * factor;
  }
  throw new InputError({
    file,
    reason: 'Neither the table nor the survey gives the distance from the source to the hole',
    remedy: 'Set "sourceOffset" in metres (0 for a source at the hole), or add a column headed "offset"',
    setting: 'sourceOffset',
  });
}
