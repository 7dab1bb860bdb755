import type { Position } from '../../core/trace.ts';
import type { ColumnSummary, Inspection, TraceSummary } from './inspection.ts';

export interface Summary {
  title: string;
  /** A header, then a row for each trace or column. */
  rows: string[][];
  notes: string[];
}

type Field<Item> = [heading: string, show: (item: Item, index: number) => string];

const MOST_SHOWN = 48;
const FORMAT_NAMES: Record<string, string> = {
  ...{ seg2: 'SEG-2', segy: 'SEG-Y', su: 'Seismic Unix', las: 'LAS', ags: 'AGS 4', sgt: 'shots, geophones and times' },
  ...{ csv: 'CSV', tsv: 'tab-separated text', text: 'spaced text', xlsx: 'workbook' },
  ...{ xls: 'workbook', ods: 'workbook', gef: 'GEF' },
};

const number = (value: number | null, scale = 1): string =>
  value === null ? '' : String(Number((value * scale).toPrecision(7)));
const place = (at?: Position): string => (at ? [at.x, at.y, at.depth].map((value) => number(value)).join(', ') : '');

const TRACE_FIELDS: Field<TraceSummary>[] = [
  ['Trace', (_, index) => String(index + 1)],
  ['Label', (trace) => trace.label ?? ''],
  ['Samples', (trace) => String(trace.sampleCount)],
  ['Interval (ms)', (trace) => number(trace.sampleInterval, 1e3) || 'unknown'],
  ['Start (ms)', (trace) => number(trace.startTime, 1e3)],
  ['First break (ms)', (trace) => (trace.firstBreak === null ? '' : (trace.firstBreak * 1e3).toFixed(2))],
  ['Component', (trace) => (trace.auxiliary ? 'auxiliary' : (trace.component ?? ''))],
  ['Source x, y, depth (m)', (trace) => place(trace.source)],
  ['Receiver x, y, depth (m)', (trace) => place(trace.receiver)],
  ['Scale', (trace) => (trace.scale === 1 ? '' : number(trace.scale))],
];

const COLUMN_FIELDS: Field<ColumnSummary>[] = [
  ['Column', (_, index) => String(index + 1)],
  ['Name', (column) => column.name],
  ['Unit', (column) => column.unit],
  ['Numbers', (column) => String(column.count)],
  ['Least', (column) => number(column.min)],
  ['Greatest', (column) => number(column.max)],
];

/** An inspection for people to read: the first traces or columns, or all of them where it has their samples. */
export function summarize(inspection: Inspection): Summary {
  const { file, format, groups, traces, traceCount = 0, columns = [], rowCount = 0 } = inspection;
  const name = `${file}: ${FORMAT_NAMES[format]}`;
  if (groups) {
    const rows = groups.map((group) => [group.name, String(group.rowCount), String(group.headings.length)]);
    const title = `${name}, ${counted(groups.length, 'group')}`;
    return { title, rows: [['Group', 'Rows', 'Headings'], ...rows], notes: [] };
  }
  if (traces) {
    const shown = firstOf(traces, (trace) => trace.samples !== undefined);
    const notes = notesOn(
      'Trace',
      traceCount,
      shown.map((trace) => trace.samples),
    );
    return { title: `${name}, ${counted(traceCount, 'trace')}`, rows: tabulate(shown, TRACE_FIELDS), notes };
  }
  const all = [...columns];
  const shown = firstOf(all, (column) => column.values !== undefined);
  const title = `${name}, ${counted(rowCount, 'row')} of ${counted(all.length, 'column')}`;
  return {
    title,
    rows: tabulate(shown, COLUMN_FIELDS),
    notes: notesOn(
      'Column',
      all.length,
      shown.map((column) => column.values),
    ),
  };
}

function firstOf<Item>(items: Iterable<Item>, hasValues: (item: Item) => boolean): Item[] {
  const shown: Item[] = [];
  for (const item of items) if (shown.push(item) >= MOST_SHOWN && !hasValues(item)) break;
  return shown;
}

/** Fields that are empty for every item are left out. */
function tabulate<Item>(items: Item[], fields: Field<Item>[]): string[][] {
  const used = fields.filter(([, show]) => items.some(show));
  return [used.map(([heading]) => heading), ...items.map((item, index) => used.map(([, show]) => show(item, index)))];
}

function notesOn(noun: string, total: number, values: (unknown[] | undefined)[]): string[] {
  if (total > values.length) return [`and ${total - values.length} more; --json lists them all`];
  return values.flatMap((each, index) =>
    each ? `${noun} ${index + 1}: ${each.map((value) => value ?? '-').join(' ')}` : [],
  );
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
