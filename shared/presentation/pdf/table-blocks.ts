import { sum } from '../../core/statistics.ts';
import { headingOf, numericColumns, shownCell } from '../cells.ts';
import type { DataTable } from '../content.ts';
import type { Units } from '../units.ts';
import { TEXT_WIDTH, type Block } from './flow.ts';
import { line, rect, TONES, type TextStyle } from './shapes.ts';
import { NOTE, paragraph, subheading } from './text-blocks.ts';
import { LEADING, setLines, widthOf, wrap } from './typesetting.ts';

const PAD = 3;
const MOST = { rows: 500, columns: 24, linesInCell: 12, indent: 12 };
/** A table up to this long stays on one page. */
const SHORT = 12;

/** One that is too large to read is left to the exports. */
export function isPrintable({ rows, columns, exportOnly, holeColumn }: DataTable): boolean {
  return !exportOnly && columns.length <= MOST.columns && (rows.length <= MOST.rows || holeColumn !== undefined);
}

/** With its title and note. */
export function tableBlocks(table: DataTable, units: Units): Block[] {
  const { title, rows, note } = table;
  const grid = tableGrid(table, units, TEXT_WIDTH, 7.5).map((block, i, all) => ({
    ...block,
    keepWithNext: i === all.length - 1 ? !!note : rows.length <= SHORT || i < 3 || i > all.length - 3,
  }));
  return [...(title ? subheading(title) : []), ...grid, ...(note ? paragraph(note, NOTE, { gap: 3 }) : [])];
}

/** The headings, then a block for each row. */
export function tableGrid(table: DataTable, units: Units, width: number, largest: number): Block[] {
  const headings = table.columns.map((column) => headingOf(column, units));
  const rows = table.rows.map((row) => table.columns.map((column, i) => shownCell(row[i] ?? null, column, units)));
  const numeric = numericColumns(table);
  const { widths, size, spare } = columnWidths(headings, rows, width, largest);
  const lefts = widths.map((_, i) => sum(widths.slice(0, i)));
  // Words set to the left would crowd the numbers before them, which are set to the right.
  const indents = numeric.map((right, i) => (!right && numeric[i - 1] ? Math.min(MOST.indent, spare) : 0));

  const rowBlock = (cells: readonly string[], isHeading: boolean): Block => {
    const styles = numeric.map((right): TextStyle => ({ size, bold: isHeading, anchor: right ? 'end' : 'start' }));
    const lines = cells.map((cell, i) =>
      wrap(cell, widths[i] - indents[i] - 2 * PAD + 0.01, styles[i], MOST.linesInCell),
    );
    const tallest = Math.max(...lines.map(({ length }) => length));
    const height = tallest * size * LEADING + (isHeading ? 3 : 1.4);
    const words = lines.flatMap((each, i) => {
      const top = isHeading ? 1.5 + (tallest - each.length) * size * LEADING : 0.7;
      return setLines(each, numeric[i] ? lefts[i] + widths[i] - PAD : lefts[i] + indents[i] + PAD, top, styles[i]);
    });
    const wash = isHeading ? [rect(0, 0, width, height, { fill: TONES.wash })] : [];
    return {
      height,
      shapes: [...wash, line(0, height, width, height, isHeading ? TONES.muted : TONES.grid), ...words],
    };
  };
  const head = rowBlock(headings, true);
  return [{ ...head, gap: 3 }, ...rows.map((row) => ({ ...rowBlock(row, false), repeat: head }))];
}

/** Each column gets its longest word, in smaller type if need be. Room to spare unwraps the cells, then the headings. */
function columnWidths(
  headings: readonly string[],
  rows: readonly string[][],
  width: number,
  largest: number,
): { widths: number[]; size: number; spare: number } {
  const longest = (texts: readonly string[], bold = false): number =>
    texts.reduce((most, each) => Math.max(most, widthOf(each, { size: 1, bold })), 0);
  const wordsOf = (texts: readonly string[]): string[] => texts.flatMap((each) => each.split(' '));
  const ems = headings.map((title, i) => {
    const cells = rows.map((row) => row[i]);
    const least = Math.max(longest(wordsOf([title]), true), Math.min(14, longest(wordsOf(cells))));
    const unwrapped = Math.max(least, Math.min(60, longest(cells)));
    return [least, unwrapped, Math.max(unwrapped, longest([title], true))];
  });
  const room = width - 2 * PAD * headings.length;
  const size = Math.min(largest, room / sum(ems.map(([least]) => least)));
  let widths = ems.map(([least]) => least * size);
  for (const stage of [1, 2]) {
    const wants = ems.map((each, i) => each[stage] * size - widths[i]);
    const share = Math.min(1, Math.max(0, room - sum(widths)) / (sum(wants) || 1));
    widths = widths.map((each, i) => each + share * wants[i]);
  }
  const spare = (room - sum(widths)) / widths.length;
  return { widths: widths.map((each) => each + spare + 2 * PAD), size, spare };
}
