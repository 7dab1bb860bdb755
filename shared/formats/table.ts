import { InputError } from '../core/errors.ts';
import { isAgs, readAgs } from './ags/reader.ts';
import { seismicTables } from './ags/seismic-tables.ts';
import { isGef, readGef } from './gef.ts';
import { identify } from './identify.ts';
import { isLas, readLas } from './las/las.ts';
import type { TableSettings } from './settings.ts';
import { isSgt, readSgt, sgtTable } from './sgt.ts';
import { findTables, type SheetTables } from './tables/find-tables.ts';
import { textGrid } from './tables/grid.ts';
import { detectSeparator } from './tables/separator.ts';
import { decodeText } from './text/decode.ts';
import { Lines } from './text/lines.ts';
import type { InputFile, OpenedFile, Table } from './types.ts';

const FORMAT_OF_SEPARATOR: Record<string, string> = { '\t': 'tsv', ' ': 'text' };

/** The main table of a file, for a study that reads one. The format is known by content. */
export async function readTable(file: InputFile, settings: TableSettings = {}): Promise<Table> {
  return (await readFileTables(file, settings)).table;
}

/** Every table of a file: of each sheet, and of each block in a sheet. There is at least one. */
export async function readTables(file: InputFile, settings: TableSettings = {}): Promise<Table[]> {
  return (await readFileTables(file, settings)).tables;
}

/** Both of those at once. */
export async function readFileTables(file: InputFile, settings: TableSettings): Promise<SheetTables> {
  const { table, tables = [] } = await openTables(file, settings);
  return table ? { table, tables: tables.length ? tables : [table] } : refuseAgs(file);
}

/** What a file of text or a workbook holds. */
export async function openTables(file: InputFile, settings: TableSettings = {}): Promise<OpenedFile> {
  const { name } = file;
  const content = identify(file);
  if (content === 'seg2' || content === 'binary') {
    const reason = 'This file holds seismic records or other binary data, not a table';
    throw new InputError({ file: name, reason, remedy: 'Give a CSV, text, workbook or LAS file here' });
  }
  if (content !== 'text')
    return { name, ...(await import('./tables/workbook.ts')).readWorkbook(file, content, settings) };
  const { text, warnings } = await decodeText(file, settings.encoding);
  const opened = openText(new Lines(text, name), name, settings);
  const lists = [opened.ags, opened.table, ...(opened.tables ?? [])].map((each) => each?.warnings);
  for (const list of new Set(lists)) list?.unshift(...warnings);
  return opened;
}

function openText(lines: Lines, name: string, settings: TableSettings): OpenedFile {
  const only = (table: Table): OpenedFile => ({ name, table, tables: [table] });
  if (isLas(lines)) return only(readLas(lines, name));
  if (isGef(lines)) return only(readGef(lines, name));
  if (isAgs(lines)) {
    const ags = readAgs(lines, name);
    const tables = seismicTables(ags);
    return { name, ags, table: tables.at(0), tables };
  }
  if (!isSgt(lines)) return { name, ...readDelimited(lines, name, settings) };
  const sgt = readSgt(lines, name);
  return { ...only(sgtTable(sgt)), sgt };
}

function readDelimited(lines: Lines, file: string, settings: TableSettings): SheetTables {
  if (/^\s*(\{\s*["}]|<[?!a-z])/i.test(lines.text.slice(0, 200))) {
    const reason = 'This is JSON, XML or a web page, not a table';
    throw new InputError({ file, reason, remedy: 'Export it as CSV or xlsx' });
  }
  const separator = detectSeparator(lines);
  return findTables(textGrid(lines, separator, file), FORMAT_OF_SEPARATOR[separator] ?? 'csv', settings.decimal);
}

function refuseAgs({ name }: InputFile): never {
  throw new InputError({
    file: name,
    reason: 'This AGS file has no seismic times or velocities (group ISTA)',
    remedy: 'Put it beside the seismic files, for its positions and soil logs, or export a group as CSV',
  });
}
