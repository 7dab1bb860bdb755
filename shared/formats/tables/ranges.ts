import { parseEither } from '../text/numbers.ts';
import type { Column } from '../types.ts';
import { unitFactor } from '../units.ts';
import { isAxisName, meaningOf } from '../vocabulary/meaning.ts';
import { says, termsOf } from '../vocabulary/words.ts';
import { splitRange } from './cells.ts';

/** A last layer with no bottom, as in "> 20", "20 -" or "20 m+". */
const OPEN_RANGE = /^(?:[>≥]=?|below)?\s*(\d+(?:[.,]\d+)?)\s*(m|ft)?\s*(?:[-–—~〜～+]|이하|이상|以深|以下)?\s*∞?$/i;

/** The columns, with depths that are ranges as a column of tops and one of bottoms. A range is in one cell, or in three. */
export function withRangesSplit(columns: Column[]): Column[] {
  const isLink = (at: number): boolean =>
    at > 0 &&
    at < columns.length - 1 &&
    !columns[at].heading &&
    /^[-–—~〜～∼]$/.test(columns[at].text(0)) &&
    !columns[at + 1].heading &&
    isOfDepths(columns[at - 1]);
  return columns.flatMap((column, at) => {
    if (isLink(at)) return [];
    if (isLink(at + 1)) return { ...column, ...endOf(column, 'Top') };
    return isLink(at - 1) ? { ...column, ...endOf(columns[at - 2], 'Bottom') } : splitRanges(column);
  });
}

function isOfDepths({ name }: Column): boolean {
  const terms = termsOf(name);
  return (isAxisName(name) || says(terms, 'depth', 'water source')) && !terms.has('elevation');
}

function endOf({ heading, unit }: Column, name: string): Pick<Column, 'name' | 'heading' | 'unit'> {
  return { name, heading: `${name} of ${heading}`, unit };
}

function splitRanges(column: Column): Column[] {
  const { firstTextRow, numbers } = column;
  if (firstTextRow === undefined || !splitRange(column.text(firstTextRow))) return [column];
  // Over ranges in metres or feet, "Interval" or "Range" alone says enough.
  const isInterval = /^(interval|distance)$/.test(meaningOf(column.name)) && unitFactor('length', column.unit);
  if (!isOfDepths(column) && !isInterval) return [column];
  const ranges = Array.from(numbers, (_, row) => {
    const text = column.text(row);
    const open = row === numbers.length - 1 ? OPEN_RANGE.exec(text) : null;
    return splitRange(text) ?? (open ? { ends: [open[1], ''], unit: open[2] ?? '' } : undefined);
  });
  if (ranges.some((range) => !range)) return [column];
  const unit = column.unit || (ranges[0]?.unit ?? '');
  return ['Top', 'Bottom'].map((name, end) => {
    const text = (row: number): string => ranges[row]?.ends[end] ?? '';
    return { ...endOf(column, name), unit, text, numbers: numbers.map((_, row) => parseEither(text(row))) };
  });
}
