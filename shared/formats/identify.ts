import { InputError } from '../core/errors.ts';
import { checkLimit } from '../core/limits.ts';
import { isText } from './text/decode.ts';
import { isSeg2 } from './traces/seg2.ts';
import type { InputFile } from './types.ts';
import { isZip, listZip, workbookFormat } from './zip.ts';

/** `binary` may be SEG-Y or SU, neither of which has a mark of its own. */
export type Content = 'seg2' | 'binary' | 'xlsx' | 'xls' | 'ods' | 'text';

/** Files that people bring but we cannot read, by their first bytes, so that the refusal can say what to do. */
const UNREADABLE: [start: string, what: string, remedy: string][] = [
  ['%PDF', 'a PDF', 'Ask for the data as CSV or xlsx'],
  ['\x1f\x8b\x08', 'a gzip archive', 'Unpack it first'],
  ['7z\xbc\xaf', 'a 7-Zip archive', 'Unpack it, or make a zip'],
  ['Rar!', 'a RAR archive', 'Unpack it, or make a zip'],
  ['\x89PNG', 'a picture', 'Export the values as CSV or LAS'],
  ['\xff\xd8\xff', 'a picture', 'Export the values as CSV or LAS'],
  ['LASF', 'a lidar point cloud', 'Give a well log in Log ASCII Standard'],
  ['   1V1.00RECORD', 'a DLIS log', 'Export it as LAS'],
];

/** Knows a file by its content. The name counts for nothing. */
export function identify({ name, bytes }: InputFile): Content {
  const refuse = (reason: string, remedy: string): InputError => new InputError({ file: name, reason, remedy });
  checkLimit('fileBytes', bytes.length, { file: name });
  if (!bytes.length) throw refuse('The file is empty', 'Copy or export it again');
  if (isSeg2(bytes)) return 'seg2';
  if (isZip(bytes)) {
    const format = workbookFormat(listZip({ name, bytes }));
    if (format) return format;
    throw refuse(
      'This is a zip, but no xlsx or ods workbook',
      'Run it as a survey, unpack it, or save a spreadsheet as xlsx',
    );
  }
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (start.startsWith('\xd0\xcf\x11\xe0')) return 'xls';
  const known = UNREADABLE.find(([mark]) => start.startsWith(mark));
  if (known) throw refuse(`This is ${known[1]}`, known[2]);
  return isText(bytes) ? 'text' : 'binary';
}
