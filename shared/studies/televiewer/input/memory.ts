import { InputError } from '../../../core/errors.ts';
import type { InputFile } from '../../../formats/types.ts';

/** Bytes. Reading a file takes its bytes, its text and up to 16 bytes a cell, before its shape is known. */
const LARGEST_FILE = 300e6;
/** What a 3,008 MB function can spare. */
const BUDGET = 2900e6;
/** Fitted to peaks of resident memory, with both images, from 1.6 to 10 million samples. Larger runs take less than this. */
const BYTES = { fixed: 100e6, row: 2300, sample: 32, fileByte: 2 };

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6).toLocaleString('en-US')} MB`;

export function checkImageFile({ name, bytes }: InputFile): void {
  if (bytes.length <= LARGEST_FILE) return;
  throw new InputError({
    file: name,
    reason: `The image file is ${megabytes(bytes.length)}, and one over ${megabytes(LARGEST_FILE)} does not fit in memory`,
    remedy: 'Export the hole as several shorter runs, or with fewer rows, azimuths or decimals',
  });
}

/** Call it before allocating an image of this shape. */
export function checkImageSize(file: string, rows: number, columns: number, fileBytes: number): void {
  const needed = BYTES.fixed + rows * (BYTES.row + BYTES.sample * columns) + BYTES.fileByte * fileBytes;
  if (needed <= BUDGET) return;
  const runs = Math.ceil((needed - BYTES.fixed) / (BUDGET - BYTES.fixed));
  throw new InputError({
    file,
    reason: `An image of ${rows.toLocaleString('en-US')} rows by ${columns} azimuths may need ${megabytes(needed)} of memory, over the limit of ${megabytes(BUDGET)}`,
    remedy: `Export the hole as ${runs} or more shorter runs, or with fewer rows or azimuths`,
  });
}
