import { InputError, type Warning } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { textGrid } from '../tables/grid.ts';
import type { Lines } from '../text/lines.ts';
import { parseEither } from '../text/numbers.ts';
import type { ColumnQuantity } from '../types.ts';
import { unitFactor } from '../units.ts';
import { fromAscii } from '../text/ascii.ts';

export interface AgsGroup {
  name: string;
  headings: string[];
  /** One for each heading, as written or empty. */
  units: string[];
  /** One cell for each heading. */
  rows: string[][];
  /** The file's line number of each row. */
  lines: number[];
}

export interface AgsFile {
  file: string;
  groups: AgsGroup[];
  warnings: Warning[];
}

/** One data row. A heading that the group lacks reads as an empty cell. */
export interface AgsRow {
  line: number;
  text(heading: string): string;
  /** As written, or undefined for a blank or text. */
  number(heading: string): number | undefined;
  /** In SI. `usualUnit`, the dictionary's, holds where the file states none. A unit that is not known is refused. */
  measure(heading: string, quantity: ColumnQuantity, usualUnit: string): number | undefined;
}

export function isAgs(lines: Lines): boolean {
  return /^\s*("GROUP"\s*,|GROUP,.*\n\s*HEADING,|"\*\*[A-Z]{4}")/.test(lines.text.slice(0, 400));
}

/** Reads AGS 4. A row that does not fit its headings is left out with a warning, since its cells may have shifted. */
export function readAgs(lines: Lines, file: string): AgsFile {
  if (/^\s*"\*\*/.test(lines.text.slice(0, 400))) {
    throw new InputError({ file, reason: 'This is AGS 3', remedy: 'Convert it to AGS 4, or export a group as CSV' });
  }
  const grid = textGrid(lines, ',', file);
  const groups: AgsGroup[] = [];
  const unread: number[] = [];
  let cellCount = 0;
  for (let row = 0; row < grid.rowCount; row++) {
    const [descriptor, ...cells] = grid.cells(row);
    checkLimit('workbookCells', (cellCount += cells.length + 1), { file, remedy: 'Export fewer groups or holes' });
    const [kind, group] = [descriptor.toUpperCase(), groups.at(-1)];
    const width = cells.findLastIndex(Boolean) + 1;
    if (kind === 'GROUP' && width) {
      groups.push({ name: cells[0].toUpperCase(), headings: [], units: [], rows: [], lines: [] });
    } else if (group && kind === 'HEADING' && !group.rows.length) {
      group.headings = cells.slice(0, width).map((heading) => heading.toUpperCase());
      group.units = group.headings.map(() => '');
    } else if (group && kind === 'UNIT') {
      group.units = group.headings.map((_, column) => cells[column] ?? '');
    } else if (group && kind === 'DATA' && width <= group.headings.length && group.headings.length <= cells.length) {
      group.rows.push(cells.slice(0, group.headings.length).map(fromAscii));
      group.lines.push(grid.lineOf(row));
    } else if (kind !== 'TYPE' && (kind || width)) unread.push(grid.lineOf(row));
  }
  const message = `${file}: ${unread.length} of the lines, the first of them line ${unread[0]}, do not fit their group's headings and were left out.`;
  return { file, groups, warnings: unread.length ? [{ code: 'rows-left-out', message, severity: 'caution' }] : [] };
}

/** The rows of a group, or none. Files that were joined hold a group more than once. */
export function agsRows({ file, groups }: AgsFile, name: string): AgsRow[] {
  return groups
    .filter((group) => group.name === name)
    .flatMap(({ headings, units, rows, lines }) =>
      rows.map((cells, row): AgsRow => {
        const text = (heading: string): string => cells[headings.indexOf(heading)] ?? '';
        const number = (heading: string): number | undefined => {
          const value = parseEither(text(heading));
          return Number.isNaN(value) ? undefined : value;
        };
        const measure: AgsRow['measure'] = (heading, quantity, usualUnit) => {
          const value = number(heading);
          if (value === undefined) return undefined;
          const unit = units[headings.indexOf(heading)] || usualUnit;
          const factor = unitFactor(quantity, unit);
          if (factor) return value * factor;
          const reason = `"${unit.slice(0, 40)}" is not a known unit of ${quantity}`;
          throw new InputError({ file, place: heading, reason, remedy: `Give the values in ${usualUnit}` });
        };
        return { line: lines[row], text, number, measure };
      }),
    );
}
