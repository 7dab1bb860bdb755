import { median } from '../../../../core/statistics.ts';
import { ColumnReader } from '../../../../formats/columns.ts';
import { isNullWord } from '../../../../formats/text/numbers.ts';
import type { Column } from '../../../../formats/types.ts';
import { columnFor } from '../../../../formats/vocabulary/roles.ts';
import { isPossible } from '../../../../science/travel-times/velocity-limits.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';
import type { Account } from './account.ts';
import type { ChosenTimes } from './choose-times.ts';
import { TIME_COLUMNS } from './columns.ts';

/** As in "53.9*", "53.9?" or "(53.9)". */
const MARKED = /^[\d.,]+\s*[*†‡※?]+$|^\([\d.,]+\)$/;

/** A column of times in seconds. An unstated unit is the one that gives possible velocities over `paths`, in metres. */
export function readTimes(
  { column, role, form, isTwoWay }: ChosenTimes,
  paths: Float64Array,
  account: Account,
): Float64Array {
  const { table, settings } = account;
  const shares = role === 'leftTime' || role === 'rightTime' || !column.unit;
  const unitRole = settings.units?.[role] === undefined && shares ? 'time' : role;
  const unit = settings.units?.[unitRole];
  account.usedSettings.add(`units.${unitRole}`);
  const index = table.columns.findIndex(({ numbers }) => numbers === column.numbers);
  const reader = new ColumnReader(
    { ...table, warnings: [], columns: table.columns.with(index, withoutRemarks(column, account)) },
    [{ ...(TIME_COLUMNS.find((spec) => spec.role === role) ?? columnFor('time')), find: undefined }],
    { columns: { [role]: index + 1 }, units: unit ? { [role]: unit } : {} },
  );
  const accept = (times: Float64Array): boolean => {
    const velocity = median(times.map((time, row) => paths[row] / time).filter(Number.isFinite));
    return isPossible('s', velocity) || isPossible('p', velocity);
  };
  const times = reader.numbers(role, { accept, ...(form === 'interval' && { plausible: [1e-6, 1] }) });
  account.warnings.push(...reader.warnings);
  if (isTwoWay) account.say(`${account.quoted(column)} holds two-way times, which were halved.`);
  return isTwoWay ? times.map((time) => time / 2) : times;
}

/** Words in place of a time, such as "geophone stuck", say that there is no pick, and so does a mark of doubt. Any other cell with a digit may be a slip. */
function withoutRemarks(column: Column, account: Account): Column {
  const { firstTextRow, numbers } = column;
  if (firstTextRow === undefined) return column;
  const rows = [...numbers.keys()].filter(
    (row) => Number.isNaN((column.raw ?? numbers)[row]) && !isNullWord(column.text(row)),
  );
  const slip = rows.find((row) => /\d/.test(column.text(row)) && !MARKED.test(column.text(row)));
  // Words in every cell of a row are a heading or a label that was not understood.
  const isLabel = (row: number): boolean => account.table.columns.every((each) => Number.isNaN(each.numbers[row]));
  if (slip !== undefined || rows.some(isLabel) || 2 * rows.length > numbers.length)
    return { ...column, firstTextRow: slip ?? firstTextRow };
  const cells = listOf(rows.map((row) => `"${column.text(row).slice(0, 30)}" on line ${account.table.lineOf(row)}`));
  const message = `In ${account.table.file}, ${cells} stood in place of a plain time, so there is no pick there.`;
  account.warnings.push({ code: 'picks-skipped', message, severity: 'note' });
  return { ...column, firstTextRow: undefined };
}

/** Errors with no unit of their own are in that of the times. */
export function errorsOf(reader: ColumnReader, timeFactor: number): Float64Array | undefined {
  if (!reader.has('error')) return undefined;
  const written = reader.column('error').numbers;
  const accept = (errors: Float64Array): boolean =>
    errors.every((error, i) => !(Math.abs(error / written[i] / timeFactor - 1) > 1e-6));
  return reader.numbers('error', { accept });
}

/** As multiples of their median, since their scale means nothing. */
export function relativeErrorsOf(reader: ColumnReader): Float64Array | undefined {
  if (!reader.has('relativeError')) return undefined;
  const errors = reader.numbers('relativeError');
  const usual = median(errors.filter((error) => error > 0));
  return errors.map((error) => error / usual);
}
