import { InputError, type Warning } from '../../core/errors.ts';
import type { Trace } from '../../core/trace.ts';
import { openFile } from '../../formats/open.ts';
import type { TableSettings, WaveformSettings } from '../../formats/settings.ts';
import { isNullWord } from '../../formats/text/numbers.ts';
import type { Column, InputFile, Table } from '../../formats/types.ts';
import { firstBreaks } from '../../science/signal/first-break.ts';

export interface InspectSettings extends WaveformSettings, TableSettings {
  /** Adds each trace's raw samples and each column's values. */
  samples?: boolean;
  /** False skips picking. */
  firstBreaks?: boolean;
}

export interface TraceSummary extends Omit<Trace, 'samples' | 'sampleInterval'> {
  sampleCount: number;
  sampleInterval: number | null;
  firstBreak: number | null;
  samples?: number[];
}

export interface ColumnSummary {
  name: string;
  unit: string;
  /** How many cells hold a number that would be analysed, and their range. */
  count: number;
  min: number | null;
  max: number | null;
  values?: (number | string | null)[];
}

/** What a file holds. Traces and columns are made as they are iterated, once, so that a large file needs little memory. */
export interface Inspection {
  file: string;
  format: string;
  warnings: Warning[];
  traceCount?: number;
  rowCount?: number;
  metadata?: Table['metadata'];
  groups?: { name: string; rowCount: number; headings: string[] }[];
  traces?: Iterable<TraceSummary>;
  columns?: Iterable<ColumnSummary>;
}

/** Picking holds several copies of a record, so a file with no shot numbers is picked in parts of this size. */
const SAMPLES_PICKED_AT_ONCE = 1e6;

export async function inspectFile(file: InputFile, settings: InspectSettings = {}): Promise<Inspection> {
  const { table, waveforms, ags } = await openFile(file, settings);
  if (ags) {
    const groups = ags.groups.map(({ name, rows, headings }) => ({ name, rowCount: rows.length, headings }));
    return { file: file.name, format: 'ags', warnings: ags.warnings, groups };
  }
  const { format, warnings } = waveforms ?? (table as Table);
  const untimed = waveforms?.untimed
    ? [{ code: 'no-sample-interval', message: new InputError(waveforms.untimed).message }]
    : [];
  return {
    file: file.name,
    format,
    warnings: [...warnings, ...untimed],
    ...(waveforms && { traceCount: waveforms.traces.length, traces: describeTraces(waveforms.traces, settings) }),
    ...(table && { rowCount: table.rowCount, metadata: table.metadata, columns: describeColumns(table, settings) }),
  };
}

function* describeTraces(traces: Trace[], settings: InspectSettings): Generator<TraceSummary> {
  for (const record of records(traces)) {
    const isTimed = record.every((trace) => trace.sampleInterval > 0);
    const picks = isTimed && settings.firstBreaks !== false ? firstBreaks(record) : [];
    for (const [index, { samples, sampleInterval, startTime, scale, ...header }] of record.entries()) {
      yield {
        sampleCount: samples.length,
        sampleInterval: sampleInterval || null,
        startTime,
        scale,
        firstBreak: picks[index] ?? null,
        ...header,
        ...(settings.samples && { samples: Array.from(samples) }),
      };
    }
  }
}

/** Runs of traces from one shot, which help each other's picks. */
function* records(traces: Trace[]): Generator<Trace[]> {
  let [start, samples] = [0, 0];
  for (const [index, trace] of traces.entries()) {
    samples += trace.samples.length;
    const next = traces.at(index + 1);
    if (next && next.shot === trace.shot && samples < SAMPLES_PICKED_AT_ONCE) continue;
    yield traces.slice(start, index + 1);
    [start, samples] = [index + 1, 0];
  }
}

function* describeColumns(table: Table, settings: InspectSettings): Generator<ColumnSummary> {
  for (const column of table.columns) {
    const known = column.numbers.filter(Number.isFinite);
    yield {
      name: column.name,
      unit: column.unit,
      count: known.length,
      min: known.length ? known.reduce((a, b) => Math.min(a, b)) : null,
      max: known.length ? known.reduce((a, b) => Math.max(a, b)) : null,
      ...(settings.samples && { values: valuesOf(column) }),
    };
  }
}

/** As in the file: undeclared nulls stay, and text stays text. */
function valuesOf(column: Column): (number | string | null)[] {
  return Array.from(column.raw ?? column.numbers, (value, row) => {
    if (!Number.isNaN(value)) return value;
    const text = column.firstTextRow === undefined ? '' : column.text(row);
    return isNullWord(text) || Number.isFinite(Number(text)) ? null : text;
  });
}
