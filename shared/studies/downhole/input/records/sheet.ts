import { InputError, type Warning } from '../../../../core/errors.ts';
import { ColumnReader, hasColumns } from '../../../../formats/columns.ts';
import { readTable } from '../../../../formats/table.ts';
import type { ColumnSpec, Table } from '../../../../formats/types.ts';
import { columnFor } from '../../../../formats/vocabulary/roles.ts';
import type { SurveyFiles } from '../../../../study-kit/study.ts';
import { writtenDepths } from '../tables/depths.ts';
import type { RecordSettings } from './fields.ts';
import { blowOf, stemOf } from './labels.ts';
import { roundDepth, type Shot } from './recording.ts';
import { blowColumns, type BlowColumn } from './sheet-layout.ts';

export const SHEET_COLUMNS: readonly ColumnSpec[] = [
  {
    role: 'file',
    title: 'Record file',
    aliases: [
      'file',
      'file name',
      'record file',
      'record',
      'file no',
      'file number',
      'record no',
      'record number',
      'ffid',
      '파일',
      '파일명',
      '파일 이름',
      '파일 번호',
      '기록',
      '기록 번호',
    ],
    spreadOver: (table) => new Map(blowColumns(table, FILE).map(({ blow, column }) => [column, `Files, ${blow} blow`])),
  },
  columnFor('depth', { plausible: [0, 5000], optional: false }),
  {
    role: 'blow',
    title: 'Blow',
    aliases: [
      'blow',
      'blow direction',
      'direction',
      'strike',
      'hit',
      'side',
      'polarity',
      'shot direction',
      'shot type',
      'source',
      'type',
      'wave',
      '타격',
      '타격 방향',
      '방향',
      '가진 방향',
      '가진',
      '구분',
    ],
    optional: true,
  },
  {
    role: 'trace',
    title: 'First trace of the blow, in a file of several blows',
    quantity: 'ratio',
    aliases: ['first trace', 'trace', 'trace number', 'trace no', '트레이스', '트레이스 번호'],
    optional: true,
  },
];

export interface SheetRow extends Pick<Shot, 'file' | 'depth' | 'blow'> {
  /** Counted from 1. */
  firstTrace?: number;
  line: number;
}

export interface Sheet {
  name: string;
  rows: SheetRow[];
  warnings: Warning[];
}

const [FILE, DEPTH] = SHEET_COLUMNS;

/** Tables of times or traces have columns headed by blows too, so there the cells must name some of these files. */
export function isSheet(table: Table, names: readonly string[]): boolean {
  const wide = blowColumns(table, FILE);
  if (wide.length === 0) return hasColumns(table, SHEET_COLUMNS);
  const keys = new Set(names.map(keyOf));
  const entries = hasColumns(table, [DEPTH]) ? wideEntries(table, wide) : [];
  return entries.filter(({ cell }) => keys.has(keyOf(cell))).length > entries.length / 2;
}

export async function readSheet(name: string, survey: RecordSettings, files: SurveyFiles): Promise<Sheet> {
  const table = await readTable(await files.read(name), survey);
  const wide = survey.columns?.file === undefined ? blowColumns(table, FILE) : [];
  const reader = new ColumnReader(table, wide.length > 0 ? [DEPTH] : SHEET_COLUMNS, survey);
  const warnings: Warning[] = [];
  const depths = writtenDepths(reader, table, warnings);
  const entries = wide.length > 0 ? wideEntries(table, wide) : longEntries(table, reader);
  if (wide.length === 0) fillMergedDepths(depths, entries, reader, name, warnings);
  const findFile = fileFinder(name, files);
  const rows = entries.map(({ cell, row, ...entry }): SheetRow => {
    if (!(depths[row] >= 0)) refuse(table, row, `The record ${cell} has no depth`, 'Give its depth below the surface');
    return { ...entry, file: findFile(cell), depth: roundDepth(depths[row]), line: table.lineOf(row) };
  });
  if (rows.length === 0) {
    throw new InputError({ file: name, reason: 'The sheet names no records', remedy: 'Add a row for each record' });
  }
  return { name, rows, warnings: [...reader.warnings, ...warnings] };
}

/** A cell that names a record. */
interface Entry extends Pick<SheetRow, 'blow' | 'firstTrace'> {
  cell: string;
  row: number;
}

function refuse(table: Table, row: number, reason: string, remedy: string): never {
  throw new InputError({ file: table.file, place: `line ${table.lineOf(row)}`, reason, remedy });
}

function longEntries(table: Table, reader: ColumnReader): Entry[] {
  const blows = reader.has('blow') ? reader.texts('blow') : undefined;
  const firstTraces = reader.has('trace') ? reader.column('trace').numbers : undefined;
  return reader.texts('file').flatMap((cell, row): Entry[] => {
    if (cell.trim() === '') return [];
    const blow =
      (blows ? blowOf(blows[row]) : 'shear') ??
      refuse(table, row, `"${blows?.[row]}" is not a known blow`, 'Write left, right or vertical (좌, 우 or 수직)');
    const firstTrace = firstTraces && !Number.isNaN(firstTraces[row]) ? firstTraces[row] : undefined;
    if (firstTrace !== undefined && !(Number.isInteger(firstTrace) && firstTrace >= 1)) {
      refuse(table, row, `${firstTrace} is not a trace number`, 'Count the traces of a file from 1');
    }
    return [{ cell: cell.trim(), row, blow, firstTrace }];
  });
}

function wideEntries({ rowCount }: Table, columns: readonly BlowColumn[]): Entry[] {
  return Array.from({ length: rowCount }, (_, row) =>
    columns.map(({ blow, column }) => ({ cell: column.text(row).trim(), row, blow })),
  )
    .flat()
    .filter(({ cell }) => !/^(-*|n\/a)$/i.test(cell));
}

/** A depth written once for all its blows, as in a merged cell. Where other depths are repeated, a blank is a slip. */
function fillMergedDepths(
  depths: Float64Array,
  entries: readonly Entry[],
  reader: ColumnReader,
  file: string,
  warnings: Warning[],
): void {
  const blanks = entries.filter(({ row }) => reader.column('depth').text(row).trim() === '');
  const isRepeated = entries.some(({ row }) => depths[row] === depths[row - 1]);
  if (isRepeated || blanks.length < Math.max(2, entries.length / 3)) return;
  for (const { row } of blanks) depths[row] = depths[row - 1] ?? NaN;
  const message = `In ${file}, ${blanks.length} records have no depth of their own and took the one above them.`;
  warnings.push({ code: 'depths-filled', message });
}

function keyOf(name: string): string {
  return stemOf(name)
    .toLowerCase()
    .replace(/^0+(?=\d)/, '');
}

/** A sheet may name a record from its own folder, without its folder, or by the number alone, as recorders show it. */
function fileFinder(sheet: string, files: SurveyFiles): (cell: string) => string {
  const folder = sheet.replace(/[^\\/]*$/, '');
  const byStem = new Map<string, string[]>();
  for (const name of files.names) byStem.set(keyOf(name), [...(byStem.get(keyOf(name)) ?? []), name]);
  return (cell) => {
    if (files.has(cell)) return cell;
    if (files.has(folder + cell)) return folder + cell;
    const extension = /\.[a-z][a-z0-9]*$/i.exec(cell)?.[0].toLowerCase() ?? '';
    const matches = (byStem.get(keyOf(cell)) ?? []).filter((name) => name.toLowerCase().endsWith(extension));
    return matches.length === 1 ? matches[0] : cell;
  };
}
