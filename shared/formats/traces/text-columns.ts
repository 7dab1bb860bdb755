import { InputError } from '../../core/errors.ts';
import { ColumnReader, textInNumbers } from '../columns.ts';
import type { TableSettings } from '../settings.ts';
import { headingKey } from '../tables/headings.ts';
import type { Column, Table } from '../types.ts';
import { unitFactor } from '../units.ts';
import { isAxisName } from '../vocabulary/meaning.ts';
import type { WrittenTrace } from './text-traces.ts';
import { firstUnevenStep, notedTiming, type WrittenTimes } from './time-axis.ts';

export const FEWEST_SAMPLES = 16;

const TIME_NAME =
  /^(t|times?\d*|x|xaxis|xvalue|sec|seconds?|[mμu]?s|msec|(elapsed|sample|record|relative)time|시간|時間|时间|zeit|temps|tiempo|tempo)$/;
const COUNTER_NAME = /^(n|no|i|index|samples?|sample(no|number|index)|points?|sequence|번호)$/;

const isTime = (column: Column): boolean =>
  TIME_NAME.test(headingKey(column.name)) && (!column.unit || !unitFactor('length', column.unit));
const isCounter = (column: Column): boolean => COUNTER_NAME.test(headingKey(column.name)) || column.heading === '#';
export const isDepth = (column: Column): boolean => /depth$/i.test(column.name) || isAxisName(column.name);

/** A column that numbers fill, at least at its top. Tektronix files keep their settings in sparse columns beside the data. */
const holdsSamples = (column: Column): boolean => {
  const count = column.numbers.reduce((total, value) => total + Number(!Number.isNaN(value)), 0);
  return count > 0 && (column.heading !== '' || count > column.numbers.length / 2);
};

/** Whether times run down the table in even steps, or lines above the header give a sample interval. */
export function hasTimeColumn(table: Table): boolean {
  if (table.rowCount < FEWEST_SAMPLES) return false;
  const [time] = timeColumns(table, {});
  if (!time)
    return (
      notedTiming(table.metadata).sampleInterval !== undefined &&
      !table.columns.some((column) => isDepth(column) && column.unit)
    );
  const [run, ...others] = runsOf(time.numbers);
  const isPickTable = !others.length && table.columns.some((column) => isDepth(column) && isRising(column.numbers));
  // Picks at 16 depths may rise evenly by chance, but a record is longer, and its times are exact.
  const fewest = time.heading && !others.length ? FEWEST_SAMPLES : 4 * FEWEST_SAMPLES;
  return !isPickTable && run.length >= fewest && firstUnevenStep(Array.from(run, (row) => time.numbers[row])) < 0;
}

/** Each column of numbers is a trace, timed by the nearest time column on its left. */
export function tracesInColumns(table: Table, settings: TableSettings): WrittenTrace[] {
  const clocks = timeColumns(table, settings);
  const groups: { clock?: Column; columns: Column[] }[] = [{ clock: clocks[0], columns: [] }];
  for (const column of table.columns) {
    if (column === clocks[groups.length]) groups.push({ clock: column, columns: [] });
    else if (column !== clocks[0] && !isCounter(column)) groups[groups.length - 1].columns.push(column);
  }
  const traces = groups.flatMap(({ clock, columns }) => tracesOfClock(table, clock, columns));
  if (traces.length) return traces;
  throw new InputError({
    file: table.file,
    reason: 'The table has no column of samples',
    remedy: 'Give a time column and one column for each trace',
  });
}

function timeColumns(table: Table, settings: TableSettings): Column[] {
  if (settings.columns?.time !== undefined) {
    return [new ColumnReader(table, [{ role: 'time', title: 'Time', aliases: ['time'] }], settings).column('time')];
  }
  const named = table.columns.filter((column) => isTime(column) && holdsSamples(column));
  // "X" and "S" name components too, so only the first may be uneven and still count.
  const clocks = named.filter((column) => isRising(column.numbers) || /^(t|시간)/i.test(column.name));
  if (clocks.length) return clocks;
  const first = table.columns.find(holdsSamples);
  const isOther = !first || isDepth(first) || (unitFactor('length', first.unit) ?? 0) > 0;
  const isKnown = first && (!first.heading || isCounter(first) || unitFactor('time', first.unit));
  return first && !isOther && isKnown && isRising(first.numbers) ? [first] : [];
}

function tracesOfClock(table: Table, clock: Column | undefined, columns: Column[]): WrittenTrace[] {
  const runs = clock ? runsOf(clock.numbers) : [Uint32Array.from({ length: table.rowCount }, (_, row) => row)];
  // In a long table the time restarts for each trace, and columns that hold still meanwhile name it.
  const isLabel = (column: Column): boolean =>
    runs.length > 1 &&
    runs.every((rows) => rows.every((row) => Object.is(column.numbers[row], column.numbers[rows[0]])));
  const labels = columns.filter(isLabel);
  const signals = columns.filter((column) => !labels.includes(column) && holdsSamples(column));
  const untimed = clock?.numbers.findIndex(
    (time, row) => Number.isNaN(time) && signals.some(({ numbers }) => !Number.isNaN(numbers[row])),
  );
  if (clock && untimed !== undefined && untimed >= 0)
    throw new InputError(textInNumbers(table, clock) ?? missingSample(table, clock, untimed).problem);
  return runs.flatMap((rows) => {
    const times = clock && readTimes(table, clock, rows);
    const prefix = labels.map((column) => labelOf(column, rows[0]));
    return signals.map((column) => ({
      samples: readSamples(table, column, rows),
      label: [...prefix, ...(prefix.length && signals.length === 1 ? [] : [column.heading])].join(' ').trim(),
      times,
    }));
  });
}

/** A cell as part of a trace's label. A depth carries its unit, as in "1.5 m". */
export function labelOf(column: Column, row: number): string {
  const value = column.numbers[row];
  return Number.isFinite(value) && unitFactor('length', column.unit) ? `${value} ${column.unit}` : column.text(row);
}

/** The rows of each trace in order of time. A time that comes again starts another trace. */
function runsOf(times: Float64Array): Uint32Array[] {
  const rows = new Uint32Array(times.length).map((_, row) => row).filter((row) => !Number.isNaN(times[row]));
  const starts = [...rows.keys()].filter(
    (at) => times[rows[at]] === times[rows[0]] && (at === 0 || times[rows[at - 1]] !== times[rows[0]]),
  );
  const runs = starts.map((start, at) => rows.subarray(start, starts[at + 1]));
  return runs.length ? runs.map((run) => run.sort((a, b) => times[a] - times[b])) : [rows];
}

function readTimes(table: Table, clock: Column, rows: Uint32Array): WrittenTimes {
  const text = textInNumbers(table, clock);
  if (text) throw new InputError(text);
  const times = Float64Array.from(rows, (row) => clock.numbers[row]);
  const uneven = times.length < 2 ? 0 : firstUnevenStep(times);
  if (uneven >= 0) {
    throw new InputError({
      file: table.file,
      place: `line ${table.lineOf(rows[uneven] ?? 0)}`,
      reason: 'The times do not rise in equal steps here, so a row is missing or repeated, or these are no traces',
      remedy: 'Restore the row, or export the times with more digits',
    });
  }
  const step = (times[times.length - 1] - times[0]) / (times.length - 1);
  const nameAsUnit = /^(sec|seconds?|[mµμu]?s|msec)$/i.test(clock.name) ? clock.name : '';
  const unit = /^(sequence|samples?)$/i.test(clock.unit) ? '' : clock.unit || nameAsUnit;
  return { first: times[0], step, unit };
}

/** Empty cells at the end make a shorter trace. One in the middle would shift or distort the wave. */
function readSamples(table: Table, column: Column, rows: Uint32Array): Float64Array {
  const text = textInNumbers(table, column);
  if (text) throw new InputError(text);
  const values = column.raw ?? column.numbers;
  const samples = new Float64Array(rows.length).map((_, at) => values[rows[at]]);
  const length = samples.findLastIndex((value) => !Number.isNaN(value)) + 1;
  const gap = samples.findIndex(Number.isNaN);
  if (gap < 0 || gap >= length) return samples.subarray(0, length);
  throw missingSample(table, column, rows[gap]);
}

export function missingSample(table: Table, column: Column, row: number): InputError {
  return new InputError({
    file: table.file,
    place: `line ${table.lineOf(row)}`,
    reason: `Column ${column.heading ? `"${column.heading}"` : table.columns.indexOf(column) + 1} has no value here`,
    remedy: 'Fill the cell in, or export the traces again',
  });
}

function isRising(values: Float64Array): boolean {
  const known = values.filter((value) => !Number.isNaN(value));
  return (
    known.length > 1 &&
    known[known.length - 1] > known[0] &&
    known.every((value, at) => at === 0 || value >= known[at - 1])
  );
}
