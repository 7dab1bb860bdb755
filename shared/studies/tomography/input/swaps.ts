import { InputError } from '../../../core/errors.ts';
import { robustDeviation } from '../../../core/statistics.ts';
import type { ColumnReader } from '../../../formats/columns.ts';
import type { Column, Table } from '../../../formats/types.ts';

const POSITIONS = ['source x', 'source depth', 'receiver x', 'receiver depth'];
const PAIRS = [
  [0, 1],
  [2, 3],
  [1, 2],
  [0, 3],
];
const REMEDY = 'Correct the headings, or name the right ones in "columns"';

export const distinctIn = ({ numbers }: Column): number => new Set(numbers).size;

/** Sensors return to a few places, while times hardly ever repeat. */
export function refuseSwappedTime(table: Table, reader: ColumnReader, timeRole: string): void {
  const time = reader.column(timeRole);
  const nameOf = (column: Column): string =>
    column.heading ? `"${column.heading}"` : `column ${table.columns.indexOf(column) + 1}`;
  const rivals = ['sourceDepth', 'receiverDepth', 'sourceX', 'receiverX', 'error'].filter((role) => reader.has(role));
  const other = rivals
    .map((role) => reader.column(role))
    .find((column) => distinctIn(column) > Math.max(2.5 * distinctIn(time), table.rowCount / 5));
  if (!other) return;
  throw new InputError({
    file: table.file,
    reason: `The columns ${nameOf(time)} and ${nameOf(other)} seem to be swapped: in ${table.rowCount} rows the other has ${distinctIn(other)} different values, and the times only ${distinctIn(time)}`,
    remedy: REMEDY,
    setting: `columns.${timeRole}`,
  });
}

/** `positions` are in the order of POSITIONS. Under the right reading, distance over time scatters least. */
export function refuseSwappedPositions({ file }: Table, positions: Float64Array[], times: Float64Array): void {
  const scatter = ([sourceX, sourceDepth, receiverX, receiverDepth]: Float64Array[]): number =>
    robustDeviation(
      times
        .map((time, row) =>
          Math.log(Math.hypot(receiverX[row] - sourceX[row], receiverDepth[row] - sourceDepth[row]) / time),
        )
        .filter(Number.isFinite),
    );
  const swaps = PAIRS.map(([a, b]) => {
    const swapped = positions.with(a, positions[b]).with(b, positions[a]);
    return { a, b, scatter: scatter(swapped), places: new Set([...swapped[0], ...swapped[2]]).size };
  });
  // Swapping at either end gives the same distances. The one that leaves the holes upright is named.
  const [best] = swaps.sort((one, other) => one.scatter - other.scatter || one.places - other.places);
  const stated = scatter(positions);
  if (!(stated > 0.2 && best.scatter < 0.4 * stated)) return;
  const percent = (value: number): string => `${(100 * value).toFixed(0)}%`;
  throw new InputError({
    file,
    reason: `The columns for the ${POSITIONS[best.a]} and the ${POSITIONS[best.b]} seem to be swapped: distance over time scatters by ${percent(stated)}, and by ${percent(best.scatter)} the other way round`,
    remedy: REMEDY,
    setting: 'columns',
  });
}
