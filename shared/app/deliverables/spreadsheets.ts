import Papa from 'papaparse';
import writeExcelFile from 'write-excel-file/universal';
import { defuseFormula, uniqueNames } from '../../core/safe-names.ts';
import { exportedCell, headingOf } from '../../presentation/cells.ts';
import type { Cell, DataTable } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';

const LONGEST_SHEET_NAME = 31;
const LONGEST_CELL = 32_767;
const MOST = { rows: 1_048_575, columns: 16_384, cells: 2e6 };
const TOO_LARGE = 'This table is too large for a sheet. It is whole in the CSV export.';

function fitsSheet({ rows, columns }: DataTable): boolean {
  return rows.length <= MOST.rows && columns.length <= MOST.columns && rows.length * columns.length <= MOST.cells;
}

function grid({ columns, rows }: DataTable, units: Units): Cell[][] {
  return [
    columns.map((column) => headingOf(column, units)),
    ...rows.map((row) => columns.map((column, i) => exportedCell(row[i] ?? null, column, units))),
  ];
}

/** With a byte-order mark, without which Excel misreads µ and Korean. */
export function tableCsv(table: DataTable, units: Units): string {
  const rows = grid(table, units).map((row) =>
    row.map((cell) => (typeof cell === 'string' ? defuseFormula(cell) : cell)),
  );
  return `\uFEFF${Papa.unparse(rows)}\r\n`;
}

/** A sheet for each table. Text is stored as text, so no cell is ever a formula. */
export async function workbook(tables: readonly DataTable[], units: Units): Promise<Uint8Array> {
  const names = uniqueNames(tables.map((table) => table.id.slice(0, LONGEST_SHEET_NAME - 3)));
  const sheets = tables.map((table, index) => {
    const [headings, ...rows] = fitsSheet(table) ? grid(table, units) : [[table.title], [TOO_LARGE]];
    const cell = (value: Cell): Cell =>
      typeof value === 'string' ? value.replace(/[^\P{Cc}\t\n]/gu, ' ').slice(0, LONGEST_CELL) : value;
    const widthOf = (i: number): number =>
      Math.min(70, Math.max(12, ...[headings, ...rows.slice(0, 50)].map((row) => String(row[i] ?? '').length + 2)));
    return {
      sheet: names[index],
      stickyRowsCount: 1,
      columns: headings.map((_, i) => ({ width: widthOf(i) })),
      data: [
        headings.map((heading) => ({ value: String(cell(heading)), type: String, fontWeight: 'bold' as const })),
        ...rows.map((row) => row.map(cell)),
      ],
    };
  });
  return new Uint8Array(await (await writeExcelFile(sheets).toBlob()).arrayBuffer());
}
