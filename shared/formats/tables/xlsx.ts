import { zipSync } from 'fflate';
import readWorkbook, { type CellValue, type Sheet } from 'read-excel-file/universal';
import { InputError, messageOf } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import type { TableSettings } from '../settings.ts';
import type { InputFile, Table } from '../types.ts';
import { listZip } from '../zip.ts';
import { tableFromGrid } from './assemble.ts';
import type { Grid } from './grid.ts';
import { headingKey, isUsualHeading } from './headings.ts';
import { findLayout } from './layout.ts';

/** Reads the stated worksheet, or else the first that holds a table, preferring one with usual headings. */
export async function readXlsx(file: InputFile, settings: TableSettings): Promise<Table> {
  const sheets = await readSheets(file);
  const names = sheets.map(({ name }) => `"${name}"`).join(', ');
  if (settings.worksheet !== undefined && sheets.length > 1) {
    const wanted = settings.worksheet;
    const stated =
      sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => headingKey(name) === headingKey(wanted));
    if (stated) return tableFromGrid(stated.grid, 'xlsx', settings.decimal);
    const reason = `The workbook has no sheet "${wanted}"`;
    throw new InputError({
      file: file.name,
      reason,
      remedy: `Set "worksheet" to one of ${names}`,
      setting: 'worksheet',
    });
  }
  const tables = sheets.flatMap((sheet) => {
    const layout = findLayout(sheet.grid);
    return layout ? [{ ...sheet, isUsual: layout.names?.cells.some(isUsualHeading) }] : [];
  });
  const chosen = tables.find((sheet) => sheet.isUsual) ?? tables[0];
  const table = tableFromGrid(chosen?.grid ?? sheets[0]?.grid ?? sheetGrid(file.name, []), 'xlsx', settings.decimal);
  if (tables.length > 1) {
    const message = `${file.name} has the sheets ${names}. Only "${chosen.name}" was read; set "worksheet" to read another.`;
    table.warnings.unshift({ code: 'worksheet-chosen', message });
  }
  return table;
}

async function readSheets(file: InputFile): Promise<{ name: string; grid: Grid }[]> {
  const checked = zipSync(checkedParts(file), { level: 0 });
  try {
    const sheets = await readWorkbook(checked.buffer as ArrayBuffer);
    // A chart sheet has no cells.
    return sheets.map(({ sheet, data = [] }) => ({ name: String(sheet), grid: sheetGrid(file.name, data) }));
  } catch (cause) {
    const reason = `The workbook cannot be read (${messageOf(cause).slice(0, 120)})`;
    throw new InputError({ file: file.name, reason, remedy: 'Save it again as xlsx or CSV' }, { cause });
  }
}

/**
 * The workbook's XML, unpacked within our limits. The library would trust any size, and would start a worker to
 * inflate, which the site's content policy forbids; so it gets these parts stored, not compressed.
 */
function checkedParts(file: InputFile): Record<string, Uint8Array> {
  const decoder = new TextDecoder();
  const entries = listZip(file)
    .map((entry) => ({ entry, name: decoder.decode(entry.name).replaceAll('\\', '/') }))
    .filter(({ name }) => /^xl\/.*\.(xml|rels)$/i.test(name));
  const size = entries.reduce((total, { entry }) => total + entry.size, 0);
  checkLimit('fileBytes', size, { file: file.name, place: 'once unpacked', remedy: 'Save the sheet as CSV' });
  let cells = 0;
  const parts = entries.map(({ entry, name }) => {
    const bytes = entry.unpack();
    checkLimit('workbookCells', (cells += spannedCells(decoder.decode(bytes))), { file: file.name });
    return [name, bytes];
  });
  return Object.fromEntries(parts);
}

/** The library fills the whole rectangle from A1 to the farthest cell, however few cells hold anything. */
function spannedCells(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row] of xml.matchAll(/<(?:\w+:)?(?:c|row)\s(?:[^<>]{0,200}\s)?r=["']([A-Z]+)?(\d+)/g)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return rows * columns;
}

function sheetGrid(file: string, data: Sheet['data']): Grid {
  const filled = [...data.keys()].filter((row) => data[row].some((value) => value !== null));
  return {
    file,
    rowCount: filled.length,
    separator: '',
    size: data.length * (data[0]?.length ?? 0),
    cells: (row) => data[filled[row]].map(cellText),
    lineOf: (row) => filled[row] + 1,
  };
}

function cellText(value: CellValue | null): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#DATE!' : value.toISOString().replace(/T00:00:00.000Z$/, '');
  return value === null ? '' : String(value).trim();
}
