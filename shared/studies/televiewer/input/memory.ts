import type { InputFile } from '../../../formats/types.ts';
import { checkMemory } from '../../../study-kit/memory.ts';

/** Fitted to peaks of resident memory, with both images, from 1.6 to 10 million samples. Larger runs take less than this. */
const BYTES = { fixed: 100e6, row: 2300, sample: 32, fileByte: 2 };
/** Reading a file takes its bytes, its text and up to 16 bytes a cell, before its shape is known. */
const TO_READ_A_BYTE = 9.3;

export function checkImageFile({ name, bytes }: InputFile, memory: number): void {
  check(name, `Reading ${Math.ceil(bytes.length / 1e6)} MB of image`, TO_READ_A_BYTE * bytes.length, memory);
}

/** Call it before allocating an image of this shape. */
export function checkImageSize(file: string, rows: number, columns: number, fileBytes: number, memory: number): void {
  const subject = `An image of ${rows.toLocaleString('en-US')} rows by ${columns} azimuths`;
  check(file, subject, rows * (BYTES.row + BYTES.sample * columns) + BYTES.fileByte * fileBytes, memory);
}

function check(file: string, subject: string, bytes: number, memory: number): void {
  const runs = Math.ceil(bytes / (memory - BYTES.fixed));
  const remedy = `Export the hole as ${runs} or more shorter runs or with fewer rows or azimuths`;
  checkMemory(BYTES.fixed + bytes, memory, { file, subject, remedy });
}
