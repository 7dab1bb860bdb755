import { Inflate } from 'fflate';
import { InputError } from '../core/errors.ts';
import { checkLimit } from '../core/limits.ts';
import type { InputFile } from './types.ts';

// fflate's own unzip cannot give a name's bytes, which a legacy code page needs, and checks neither size nor checksum.

export interface ZipEntry {
  /** UTF-8, or the code page of the machine that made the zip. */
  name: Uint8Array;
  size: number;
  isLink: boolean;
  unpack(): Uint8Array;
}

interface Packed {
  flags: number;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  offset: number;
}

const IN_ZIP64 = 0xffffffff;
const DEFLATE_BEST_RATIO = 1032;

export function isZip(bytes: Uint8Array): boolean {
  const kind = (bytes[2] << 8) | bytes[3];
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (kind === 0x0304 || kind === 0x0506 || kind === 0x0708);
}

/** Lists a zip from its central directory, without unpacking anything. */
export function listZip(file: InputFile): ZipEntry[] {
  const view = new DataView(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  return guarded(file, () => {
    const { count, start } = findDirectory(view, file);
    // Folders and macOS's shadow files are entries too, so the exact count of files is checked later.
    checkLimit('fileCount', Math.ceil(count / 4), { file: file.name });
    const entries: ZipEntry[] = [];
    for (let at = start; entries.length < count;) {
      if (view.getUint32(at, true) !== 0x02014b50) throw damaged(file, 'its list of files is broken');
      const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
      const extras = extraFields(view, at + 46 + nameLength, extraLength);
      const packed = readPacked(view, at, extras.get(0x0001));
      const unicodeName = extras.get(0x7075);
      const [nameStart, nameEnd] = unicodeName ? [unicodeName[0] + 5, unicodeName[1]] : [at + 46, at + 46 + nameLength];
      entries.push({
        name: file.bytes.subarray(nameStart, nameEnd),
        size: packed.size,
        isLink: view.getUint16(at + 40, true) >> 12 === 0o12,
        unpack: () => guarded(file, () => unpack(file, view, packed)),
      });
      at += 46 + nameLength + extraLength + commentLength;
    }
    return entries;
  });
}

function findDirectory(view: DataView, file: InputFile): { count: number; start: number } {
  for (let at = view.byteLength - 22; at >= Math.max(0, view.byteLength - 22 - 0xffff); at--) {
    if (view.getUint32(at, true) !== 0x06054b50) continue;
    if (at < 20 || view.getUint32(at - 20, true) !== 0x07064b50) {
      return { count: view.getUint16(at + 10, true), start: view.getUint32(at + 16, true) };
    }
    const zip64 = uint64(view, at - 12);
    return { count: uint64(view, zip64 + 32), start: uint64(view, zip64 + 48) };
  }
  throw damaged(file, 'its end is missing');
}

function extraFields(view: DataView, start: number, length: number): Map<number, [start: number, end: number]> {
  const fields = new Map<number, [number, number]>();
  for (let at = start; at + 4 <= start + length;) {
    const end = at + 4 + view.getUint16(at + 2, true);
    fields.set(view.getUint16(at, true), [at + 4, end]);
    at = end;
  }
  return fields;
}

function readPacked(view: DataView, at: number, zip64: [number, number] | undefined): Packed {
  let wideFields = 0;
  const [size, packedSize, offset] = [24, 20, 42].map((field) => {
    const value = view.getUint32(at + field, true);
    return value === IN_ZIP64 && zip64 ? uint64(view, zip64[0] + 8 * wideFields++) : value;
  });
  const [flags, method] = [8, 10].map((field) => view.getUint16(at + field, true));
  return { flags, method, checksum: view.getUint32(at + 16, true), packedSize, size, offset };
}

function unpack(file: InputFile, view: DataView, packed: Packed): Uint8Array {
  if (packed.flags & 1) {
    throw new InputError({ file: file.name, reason: 'The zip has a password', remedy: 'Zip the files without one' });
  }
  if (packed.method !== 0 && packed.method !== 8) {
    throw new InputError({
      file: file.name,
      reason: `The zip uses compression method ${packed.method}`,
      remedy: 'Unpack it and give the folder, or zip it again with ordinary Deflate',
    });
  }
  const start =
    packed.offset + 30 + view.getUint16(packed.offset + 26, true) + view.getUint16(packed.offset + 28, true);
  const source = file.bytes.subarray(start, start + packed.packedSize);
  if (packed.size > source.length * DEFLATE_BEST_RATIO) throw damaged(file, 'a file in it is cut short');
  const bytes = packed.method === 0 ? new Uint8Array(source) : inflate(file, source, packed.size);
  if (bytes.length !== packed.size || crc32(bytes) !== packed.checksum) {
    throw damaged(file, 'a file in it fails its checksum');
  }
  return bytes;
}

/** Inflates a little at a time, so that data which outgrows its declared size is stopped early. */
function inflate(file: InputFile, source: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length > size) throw damaged(file, 'a file in it is larger than it declares');
    bytes.set(chunk, length);
    length += chunk.length;
  });
  const step = 1 << 15;
  for (let at = 0; at < source.length; at += step)
    stream.push(source.subarray(at, at + step), at + step >= source.length);
  return bytes;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

/** An offset past the end, or a broken Deflate stream, means a damaged zip. */
function guarded<T>(file: InputFile, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file, 'part of it cannot be read', error);
  }
}

function damaged(file: InputFile, why: string, cause?: unknown): InputError {
  const remedy = 'Copy or save it again from the original';
  return new InputError({ file: file.name, reason: `The archive is damaged: ${why}`, remedy }, { cause });
}

/** An xlsx or ods workbook is a zip too. */
export function workbookFormat(entries: readonly ZipEntry[]): 'xlsx' | 'ods' | undefined {
  const decoder = new TextDecoder();
  const has = (name: RegExp): boolean => entries.some((entry) => name.test(decoder.decode(entry.name)));
  if (has(/^xl[/\\]workbook\.(xml|bin)$/i)) return 'xlsx';
  return has(/^content\.xml$/) && has(/^META-INF[/\\]manifest\.xml$/) ? 'ods' : undefined;
}
