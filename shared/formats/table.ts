import { InputError } from '../core/errors.ts';
import { isAgs, readAgs } from './ags/reader.ts';
import { identify } from './identify.ts';
import { isLas, readLas } from './las/las.ts';
import type { TableSettings } from './settings.ts';
import { isSgt, readSgt, sgtTable } from './sgt.ts';
import { tableFromGrid } from './tables/assemble.ts';
import { textGrid } from './tables/grid.ts';
import { detectSeparator } from './tables/separator.ts';
import { decodeText } from './text/decode.ts';
import { Lines } from './text/lines.ts';
import type { InputFile, OpenedFile, Table } from './types.ts';

const FORMAT_OF_SEPARATOR: Record<string, string> = { '\t': 'tsv', ' ': 'text' };

/** Reads CSV, TSV, spaced text, xlsx, LAS or .sgt, known by content. */
export async function readTable(file: InputFile, settings: TableSettings = {}): Promise<Table> {
  const { table } = await openTables(file, settings);
  if (table) return table;
  const remedy = 'Export the group that you need as CSV';
  throw new InputError({ file: file.name, reason: 'This AGS file holds many tables', remedy });
}

/** What a file of text or a workbook holds. */
export async function openTables(file: InputFile, settings: TableSettings = {}): Promise<OpenedFile> {
  const { name } = file;
  const content = identify(file);
  if (content === 'xlsx') return { name, table: await (await import('./tables/xlsx.ts')).readXlsx(file, settings) };
  if (content !== 'text') {
    const remedy = 'Give a CSV, text, xlsx or LAS file here';
    throw new InputError({
      file: file.name,
      reason: 'This file holds seismic records or other binary data, not a table',
      remedy,
    });
  }
  const { text, warnings } = await decodeText(file, settings.encoding);
  const lines = new Lines(text, file.name);
  const opened = openText(lines, name, settings);
  (opened.ags ?? opened.table)?.warnings.unshift(...warnings);
  return opened;
}

function openText(lines: Lines, name: string, settings: TableSettings): OpenedFile {
  if (isLas(lines)) return { name, table: readLas(lines, name) };
  if (isAgs(lines)) return { name, ags: readAgs(lines, name) };
  if (!isSgt(lines)) return { name, table: readDelimited(lines, name, settings) };
  const sgt = readSgt(lines, name);
  return { name, sgt, table: sgtTable(sgt) };
}

function readDelimited(lines: Lines, file: string, settings: TableSettings): Table {
  if (/^\s*(\{\s*["}]|<[?!a-z])/i.test(lines.text.slice(0, 200))) {
    throw new InputError({
      file,
      reason: 'This is JSON, XML or a web page, not a table',
      remedy: 'Export it as CSV or xlsx',
    });
  }
  const separator = detectSeparator(lines);
  return tableFromGrid(textGrid(lines, separator, file), FORMAT_OF_SEPARATOR[separator] ?? 'csv', settings.decimal);
}
