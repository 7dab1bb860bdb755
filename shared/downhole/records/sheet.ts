import { InputError, type Warning } from '../../errors.ts';
import { ColumnReader } from '../../formats/columns.ts';
import { readTable } from '../../formats/table.ts';
import type { ColumnSpec } from '../../formats/types.ts';
import type { SurveyFiles } from '../../studies/study.ts';
import type { RecordSettings } from './fields.ts';
import { blowOf, stemOf } from './labels.ts';
import { roundDepth, type Shot } from './recording.ts';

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
  },
  {
    role: 'depth',
    title: 'Depth',
    quantity: 'length',
    aliases: ['depth', 'receiver depth', 'geophone depth', 'z', '심도', '깊이', '수진기 심도', '측정 심도'],
    plausible: [0, 5000],
  },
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

export async function readSheet(name: string, survey: RecordSettings, files: SurveyFiles): Promise<Sheet> {
  const table = await readTable(await files.read(name), survey);
  const reader = new ColumnReader(table, SHEET_COLUMNS, survey);
  const depths = reader.numbers('depth');
  const blows = reader.has('blow') ? reader.texts('blow') : undefined;
  const firstTraces = reader.has('trace') ? reader.column('trace').numbers : undefined;
  const findFile = fileFinder(name, files);
  const rows = reader.texts('file').flatMap((cell, row): SheetRow[] => {
    if (cell.trim() === '') return [];
    const line = table.lineOf(row);
    const refuse = (reason: string, remedy: string): never => {
      throw new InputError({ file: name, place: `line ${line}`, reason, remedy });
    };
    if (!(depths[row] >= 0)) refuse(`The record ${cell} has no depth`, 'Give its depth below the surface');
    const blow =
      (blows ? blowOf(blows[row]) : 'shear') ??
      refuse(`"${blows?.[row]}" is not a known blow`, 'Write left, right or vertical (좌, 우 or 수직)');
    const firstTrace = firstTraces && !Number.isNaN(firstTraces[row]) ? firstTraces[row] : undefined;
    if (firstTrace !== undefined && !(Number.isInteger(firstTrace) && firstTrace >= 1)) {
      refuse(`${firstTrace} is not a trace number`, 'Count the traces of a file from 1');
    }
    return [{ file: findFile(cell.trim()), depth: roundDepth(depths[row]), blow, firstTrace, line }];
  });
  if (rows.length === 0) {
    throw new InputError({ file: name, reason: 'The sheet names no records', remedy: 'Add a row for each record' });
  }
  return { name, rows, warnings: reader.warnings };
}

/** A sheet may name a record from its own folder, without its folder, or by the number alone, as recorders show it. */
function fileFinder(sheet: string, files: SurveyFiles): (cell: string) => string {
  const folder = sheet.replace(/[^\\/]*$/, '');
  const keyOf = (name: string): string =>
    stemOf(name)
      .toLowerCase()
      .replace(/^0+(?=\d)/, '');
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
