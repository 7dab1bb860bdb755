import { InputError } from '../../../core/errors.ts';
import { median, standardDeviation } from '../../../core/statistics.ts';
import type { ColumnReader } from '../../../formats/columns.ts';
import type { Column, Table } from '../../../formats/types.ts';

const FEWEST_ROWS = 6;
/** Distances that scatter by more than this share, and this many times more than the times, are not distances. */
const UNSTEADY = { share: 0.1, multiple: 4 };

const stepsOf = ({ numbers }: Column): number[] => {
  const values = [...numbers].filter(Number.isFinite);
  return values.slice(1).map((value, row) => value - values[row]);
};

/** Down a table, depth grows in steps and the distances hardly change, while the times follow the ground. */
export function refuseSwappedColumns(table: Table, reader: ColumnReader, timeRoles: readonly string[]): void {
  if (table.rowCount < FEWEST_ROWS) return;
  const refuse = (one: Column, other: Column, evidence: string): never => {
    throw new InputError({
      file: table.file,
      reason: `The columns "${one.heading}" and "${other.heading}" seem to be swapped: ${evidence}`,
      remedy: 'Correct the headings, or name the right ones in "columns"',
      setting: 'columns',
    });
  };
  const columnsFor = (roles: readonly string[]): Column[] =>
    roles.filter((role) => reader.has(role)).map((role) => reader.column(role));
  const [times, distances] = [timeRoles, ['nearDistance', 'distance', 'farDistance']].map(columnsFor);
  const depth = reader.column('depth');
  const stepped = [...times, ...distances].find(isEvenlyStepped);
  if (stepped && !isOrdered(depth))
    refuse(depth, stepped, 'the second goes down in even steps, and the first does not');
  const scatter = ({ numbers }: Column): number =>
    standardDeviation(numbers.filter((value) => value > 0).map(Math.log));
  for (const distance of distances.filter((each) => !isOrdered(each) && scatter(each) > UNSTEADY.share)) {
    const steady = times.find((time) => UNSTEADY.multiple * scatter(time) < scatter(distance));
    if (steady) refuse(distance, steady, 'the first jumps from depth to depth, and the second hardly changes');
  }
}

function isEvenlyStepped(column: Column): boolean {
  const steps = stepsOf(column);
  const usual = median(steps);
  const isLong = Math.abs(usual) * steps.length > 0.5 * median(column.numbers.filter(Number.isFinite));
  return isLong && steps.filter((step) => Math.abs(step / usual - 1) < 0.01).length > 0.8 * steps.length;
}

/** It changes, and nearly always the same way. */
function isOrdered(column: Column): boolean {
  const signs = stepsOf(column).map(Math.sign);
  return Math.abs(signs.reduce((total, sign) => total + sign, 0)) > 0.7 * signs.length;
}
