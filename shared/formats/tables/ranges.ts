import { parseEither } from '../text/numbers.ts';
import type { Column } from '../types.ts';
import { isAxisName } from '../vocabulary/meaning.ts';
import { termsOf } from '../vocabulary/words.ts';
import { splitRange } from './cells.ts';

/** A last layer with no bottom, as in "> 20", "20 -" or "20 m+". */
const OPEN_RANGE = /^(?:[>≥]=?|below)?\s*(\d+(?:[.,]\d+)?)\s*(m|ft)?\s*(?:[-–—~〜～+]|이하|이상|以深|以下)?\s*∞?$/i;

/** A column of depths that are ranges, such as "4.0 - 11.0", as a column of tops and one of bottoms. Any other is kept. */
export function splitRanges(column: Column): Column[] {
  const { firstTextRow, numbers } = column;
  if (firstTextRow === undefined || !splitRange(column.text(firstTextRow))) return [column];
  if (!isAxisName(column.name) || termsOf(column.name).has('elevation')) return [column];
  const ranges = Array.from(numbers, (_, row) => {
    const text = column.text(row);
    const open = row === numbers.length - 1 ? OPEN_RANGE.exec(text) : null;
    return splitRange(text) ?? (open ? { ends: [open[1], ''], unit: open[2] ?? '' } : undefined);
  });
  if (ranges.some((range) => !range)) return [column];
  const unit = column.unit || (ranges[0]?.unit ?? '');
  return ['Top', 'Bottom'].map((name, end) => {
    const text = (row: number): string => ranges[row]?.ends[end] ?? '';
    const heading = `${name} of ${column.heading}`;
    return { name, heading, unit, text, numbers: numbers.map((_, row) => parseEither(text(row))) };
  });
}
