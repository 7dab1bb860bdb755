import { InputError } from '../../core/errors.ts';
import { textInNumbers } from '../columns.ts';
import { parseEither } from '../text/numbers.ts';
import type { Column, Table } from '../types.ts';
import { unitFactor } from '../units.ts';
import { FEWEST_SAMPLES, isDepth, labelOf, missingSample } from './text-columns.ts';
import type { WrittenTrace } from './text-traces.ts';
import { firstUnevenStep, notedTiming, type WrittenTimes } from './time-axis.ts';

/** A time or sample number as a heading: "0.05", "0.05 ms", "t=0.05" or "s17". */
const TIME_HEADING = /^(?:[a-z]+[ _=]?)?([-+]?[\d.,]*\d(?:e[-+]?\d+)?)[ _]?[([]?([a-zµμ]*)[)\]]?$/i;

/** The even times in the headings of the last columns, and how many columns of labels come before them. */
export function timeHeadings({ columns }: Table): { times: WrittenTimes; labelCount: number } | undefined {
  const parts = columns.map(({ heading }) => (heading.length < 40 ? TIME_HEADING.exec(heading) : null));
  const labelCount = parts.findLastIndex((part) => !part || (part[2] && !unitFactor('time', part[2]))) + 1;
  const written = parts.slice(labelCount).map((part) => part?.[1] ?? '');
  const mark = written.some((text) => text.includes(',')) ? 'comma' : 'point';
  const values = written.map((text) => parseEither(text, mark));
  if (values.length < FEWEST_SAMPLES || firstUnevenStep(values) >= 0) return undefined;
  const corner = columns
    .slice(0, labelCount)
    .flatMap(({ heading, unit }) => [unit, ...heading.split(/[^a-zµμ]+/i).reverse()]);
  const unit = parts.at(-1)?.[2] || corner.find((word) => unitFactor('time', word)) || '';
  return {
    times: { first: values[0], step: (values[values.length - 1] - values[0]) / (values.length - 1), unit },
    labelCount,
  };
}

/** A televiewer image has even headings too, but they go once round the hole, and it has many more rows. */
export function looksLikeRowTraces(table: Table): boolean {
  const { times, labelCount = 0 } = timeHeadings(table) ?? {};
  const count = table.columns.length - labelCount;
  if (!times)
    return count > 2 * table.rowCount + FEWEST_SAMPLES && notedTiming(table.metadata).sampleInterval !== undefined;
  return times.unit !== '' || (count > table.rowCount && Math.abs(count * times.step - 360) > times.step);
}

/** Each row is a trace, named by the cells before its samples. */
export function tracesInRows(table: Table): WrittenTrace[] {
  const headed = timeHeadings(table);
  const isLabel = (column: Column): boolean => isDepth(column) || !column.numbers.some(Number.isFinite);
  const labelCount =
    headed?.labelCount ??
    Math.max(
      0,
      table.columns.findIndex((column) => !isLabel(column)),
    );
  const labels = table.columns.slice(0, labelCount);
  const columns = table.columns.slice(labelCount);
  const text = columns.find((column) => column.firstTextRow !== undefined);
  const problem = text && textInNumbers(table, text);
  if (problem) throw new InputError(problem);

  return Array.from({ length: table.rowCount }, (_, row) => {
    const samples = Float64Array.from(columns, (column) => (column.raw ?? column.numbers)[row]);
    const length = samples.findLastIndex((value) => !Number.isNaN(value)) + 1;
    const gap = samples.findIndex(Number.isNaN);
    if (gap >= 0 && gap < length) throw missingSample(table, columns[gap], row);
    const label = labels
      .map((column) => labelOf(column, row))
      .join(' ')
      .trim();
    return { samples: samples.subarray(0, length), label, times: headed?.times };
  });
}
