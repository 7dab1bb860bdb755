import { read, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { InputError, messageOf } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import type { InputFile } from '../types.ts';
import { listZip } from '../zip.ts';
import type { Grid } from './grid.ts';

export type WorkbookFormat = 'xlsx' | 'xls' | 'ods';

export interface Sheet {
  name: string;
  grid: Grid;
}

type Rows = ((CellObject | undefined)[] | undefined)[];

const SAVE_AS_CSV = 'Save the sheet as CSV';
/** The least that an xls file spends on a number. */
const XLS_CELL_BYTES = 6;
const isDateFormat = (SSF as { is_date(format: string): boolean }).is_date;

/** The cells of a workbook's sheets, of which there is at least one. Hidden sheets are left out. */
export function readSheets(file: InputFile, format: WorkbookFormat): Sheet[] {
  if (format === 'xls') checkLimit('workbookCells', file.bytes.length / XLS_CELL_BYTES, { file: file.name });
  const bytes = format === 'xls' ? file.bytes : zipSync(checkedParts(file), { level: 0 });
  try {
    const options = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false };
    const book = read(bytes, { type: 'array', ...options });
    const sheets = book.SheetNames.map((name) => ({ name, grid: sheetGrid(file.name, book.Sheets[name]) }));
    if (!sheets.length) throw new Error('it has no sheet');
    const shown = sheets.filter((_, at) => !book.Workbook?.Sheets?.[at]?.Hidden);
    return shown.length ? shown : sheets;
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const reason = `The workbook cannot be read (${messageOf(cause).slice(0, 120)})`;
    const remedy = 'Save it again as xlsx or CSV, with no password';
    throw new InputError({ file: file.name, reason, remedy }, { cause });
  }
}

/** The workbook's own parts, unpacked within our limits, since the library would trust any size. */
function checkedParts(file: InputFile): Record<string, Uint8Array> {
  const decoder = new TextDecoder();
  const entries = listZip(file)
    .map((entry) => ({ entry, name: decoder.decode(entry.name).replaceAll('\\', '/') }))
    .filter(({ name }) => /\.(xml|rels)$|^mimetype$/i.test(name));
  const size = entries.reduce((total, { entry }) => total + entry.size, 0);
  checkLimit('fileBytes', size, { file: file.name, place: 'once unpacked', remedy: SAVE_AS_CSV });
  let cells = 0;
  const parts = entries.map(({ entry, name }) => {
    const bytes = entry.unpack();
    const xml = decoder.decode(bytes);
    checkLimit('workbookCells', (cells += name === 'content.xml' ? odsCells(xml) : xlsxCells(xml)), {
      file: file.name,
    });
    return [name, bytes];
  });
  return Object.fromEntries(parts);
}

/** The rectangle from A1 to the farthest cell, however few cells hold anything. */
function xlsxCells(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row] of xml.matchAll(/<(?:\w+:)?(?:c|row)\s(?:[^<>]{0,200}\s)?r=["']([A-Z]+)?(\d+)/g)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return rows * columns;
}

/** Cells that hold something, counted as often as they and their rows are repeated. Empty ones pad every sheet. */
function odsCells(xml: string): number {
  let [count, rowRepeats] = [0, 1];
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?(?:covered-)?table-(row|cell)\b[^<>]*>/g)) {
    const repeats = Number(/-repeated\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === 'row') rowRepeats = repeats;
    else if (!tag.endsWith('/>') || tag.includes('value')) count += repeats * rowRepeats;
  }
  return count;
}

function sheetGrid(file: string, sheet: WorkSheet | undefined): Grid {
  // A chart sheet has no cells.
  const data = (sheet?.['!data'] ?? []) as Rows;
  const filled = Object.keys(data)
    .map(Number)
    .filter((row) => data[row]?.some((cell) => cellText(cell) !== ''));
  const width = filled.reduce((most, row) => Math.max(most, data[row]?.length ?? 0), 0);
  checkLimit('workbookCells', filled.length * width, { file });
  const merges = sheet?.['!merges'] ?? [];
  return {
    file,
    rowCount: filled.length,
    separator: '',
    size: filled.length * width,
    cells: (row) => Array.from({ length: width }, (_, column) => cellText(data[filled[row]]?.[column])),
    lineOf: (row) => filled[row] + 1,
    spans: (row) => merges.filter(({ s, e }) => s.r === filled[row] && e.c > s.c).map(({ s, e }) => [s.c, e.c]),
  };
}

/** A date or a time of day is written out, so that it cannot pass for a number. */
function cellText(cell: CellObject | undefined): string {
  if (cell?.v === undefined) return '';
  if (cell.t === 'e') return '#N/A';
  if (typeof cell.v !== 'number' || typeof cell.z !== 'string' || !isDateFormat(cell.z)) return String(cell.v).trim();
  const date = new Date(Math.round((cell.v - 25_569) * 86_400_000));
  return Number.isNaN(date.getTime()) ? '#DATE!' : date.toISOString().replace(/T00:00:00.000Z$/, '');
}
