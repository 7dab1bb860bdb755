import { InputError, type Warning } from '../../core/errors.ts';
import { tally } from './body.ts';
import { extentOf, filledCount, isComment, isNumberCell, isTextCell } from './cells.ts';
import type { Grid } from './grid.ts';
import type { Layout } from './layout.ts';
import { fitSpacedRow } from './spaced.ts';

const SUMMARY = /^((sub|grand )?totals?|sum|average|avg|mean|합\s*계|소\s*계|총\s*계|평\s*균)\s*:?$/i;
const VS30_LABEL = /^v\s?s[\s,_]?30\b/i;
const FOOTER_REACH = 50;

/** Tells the data rows under a header from totals, notes and repeated headers, and says what it left out. */
export class DataRows {
  private readonly footer: number;
  private readonly width: number;
  private readonly headerRows: string[][];
  private readonly labelColumns: number[];
  private readonly leftOut: number[] = [];
  private readonly short: number[] = [];
  private count = 0;

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
  ) {
    const { body, names, subheadings } = layout;
    this.width = Math.max(body.width, names?.cells.length ?? 0);
    this.headerRows = (names ? [names, ...subheadings] : []).map(({ index }) => grid.cells(index));
    this.labelColumns = body.isNumeric.flatMap((isNumeric, column) => (!isNumeric || column === 0 ? [column] : []));
    this.footer = this.findFooter();
  }

  /** The cells of a row known to be data, each in its column. */
  cells(row: number, cells = this.grid.cells(row)): string[] {
    return this.grid.separator === ' ' ? fitSpacedRow(this.grid, row, cells, this.layout.body, this.width) : cells;
  }

  /** The cells of a row, or undefined if it is no data. */
  take(row: number): string[] | undefined {
    const cells = this.grid.cells(row);
    if (cells.every((cell) => /^([-=_]{3,})?$/.test(cell)) || isComment(cells, this.grid.separator)) return undefined;
    const isSummary = this.labelColumns.some((column) => SUMMARY.test(cells[column] ?? ''));
    const isHeader = this.headerRows.some((header) => header.every((cell, column) => cell === (cells[column] ?? '')));
    if (row >= this.footer || isSummary || isHeader) {
      this.leftOut.push(row);
      return undefined;
    }
    this.count++;
    if (this.grid.separator === ',') this.checkCommas(row, cells);
    if (this.grid.separator.trim() && this.layout.body.isNumeric[cells.length]) this.short.push(row);
    return this.cells(row, cells);
  }

  warnings(): Warning[] {
    const warnings: Warning[] = [];
    const { preamble, body } = this.layout;
    const above = preamble.filter(
      ({ cells }) => isNumberCell(cells[0]) && tally(cells, body).numbers >= Math.max(2, body.filled - 1),
    );
    if (above.length) {
      const message = `${this.lines(above.map(({ index }) => index))}: numbers above the header, which were left out.`;
      warnings.push({ code: 'rows-left-out', message });
    }
    if (this.leftOut.length) {
      const message = `${this.lines(this.leftOut)}: left out as a total, a note or a repeated header.`;
      warnings.push({ code: 'rows-left-out', message });
    }
    // Where most rows are short, the program that wrote them simply drops empty cells from the end.
    if (this.short.length && this.short.length <= Math.max(1, this.count / 5)) {
      const message = `${this.lines(this.short)}: fewer cells than the other rows. The last ones were taken as empty.`;
      warnings.push({ code: 'short-row', message });
    }
    return warnings;
  }

  /** Unquoted decimal or thousands commas would shift every later value into the wrong column. */
  private checkCommas(row: number, cells: string[]): void {
    const named = this.layout.names?.cells.length ?? Infinity;
    const { width, isNumeric } = this.layout.body;
    const isImage = width > 2 * named + 4;
    if (cells.length <= named || isImage || !cells.slice(named, extentOf(cells)).some(isNumberCell)) return;
    if (!isNumeric[named - 1] && isTextCell(cells[named - 1])) return;
    throw new InputError({
      file: this.grid.file,
      place: `line ${this.grid.lineOf(row)}`,
      reason: `This row has ${extentOf(cells)} values under ${named} headings, so a number may hold a comma`,
      remedy: 'Write numbers with a decimal point and no thousands comma, or give every column a heading',
    });
  }

  /** The first of the notes under the table. */
  private findFooter(): number {
    const earliest = Math.max(this.layout.firstData + 1, this.grid.rowCount - FOOTER_REACH);
    let footer = this.grid.rowCount;
    while (footer > earliest && this.isNote(footer - 1)) footer--;
    return footer;
  }

  /** A note has words where the numbers should start, and is less than full or stands apart. */
  private isNote(row: number): boolean {
    const { body } = this.layout;
    const cells = this.grid.cells(row);
    const filled = filledCount(cells);
    const leading = cells[body.isNumeric.indexOf(true)] ?? '';
    const standsApart = this.grid.separator === ' ' || this.grid.lineOf(row) > this.grid.lineOf(row - 1) + 1;
    if (!isNumberCell(leading) && cells.some((cell) => VS30_LABEL.test(cell)) && filled < body.filled) return true;
    if (/^\D/.test(leading) && isTextCell(leading)) return filled < body.filled || standsApart;
    return filled < Math.min(2, body.filled) && !tally(cells, body).numbers;
  }

  private lines(rows: number[]): string {
    const shown = rows.slice(0, 5).map((row) => this.grid.lineOf(row));
    const more = rows.length > shown.length ? ` and ${rows.length - shown.length} more` : '';
    return `${this.grid.file}, line${rows.length > 1 ? 's' : ''} ${shown.join(', ')}${more}`;
  }
}
