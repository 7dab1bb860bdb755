// Tiny writers for each format, so that every quirk has a synthetic fixture.
import writeXlsx from 'write-excel-file/node';
import { InputError } from '../../../shared/core/errors.ts';

export const fileOf = (content: string | Uint8Array, name = 'file') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

/** Text whose \xNN escapes are bytes. */
export const rawBytes = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));

export const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map(({ code }) => code);

/** The InputError that an action must throw. */
export async function refusalOf(action: () => unknown) {
  try {
    await action();
  } catch (error) {
    if (error instanceof InputError) return { ...error.problem, message: error.message };
    throw error;
  }
  throw new Error('The input was accepted');
}

export async function workbook(sheets: Record<string, (string | number | null)[][]>) {
  const list = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }));
  return new Uint8Array(await writeXlsx(list).toBuffer());
}

export interface Seg2Options {
  code?: number;
  little?: boolean;
  fileStrings?: string[];
  /** For every trace, or by trace. */
  strings?: string[] | ((index: number) => string[]);
  terminator?: string;
}

export function seg2(traces: ArrayLike<number>[], options: Seg2Options = {}) {
  const {
    code = 4,
    little = true,
    fileStrings = [],
    strings = ['SAMPLE_INTERVAL 0.000125'],
    terminator = '\0',
  } = options;
  const word = (value: number) =>
    String.fromCharCode(...(little ? [value & 255, value >> 8] : [value >> 8, value & 255]));
  const block = (list: string[]) =>
    rawBytes(list.map((text) => word(text.length + terminator.length + 2) + text + terminator).join('') + word(0));
  const size = [0, 2, 4, 2.5, 4, 8][code];
  const head = block(fileStrings);
  const headers = traces.map((_, index) => block(typeof strings === 'function' ? strings(index) : strings));
  const lengths = traces.map((samples, index) => 32 + headers[index].length + samples.length * size);
  let at = 32 + 4 * traces.length + head.length;
  const bytes = new Uint8Array(lengths.reduce((total, length) => total + length, at));
  const view = new DataView(bytes.buffer);
  [0x3a55, 1, 4 * traces.length, traces.length].forEach((value, field) => view.setUint16(2 * field, value, little));
  bytes[8] = terminator.length;
  bytes.set(head, 32 + 4 * traces.length);
  traces.forEach((samples, index) => {
    view.setUint32(32 + 4 * index, at, little);
    view.setUint16(at, 0x4422, little);
    view.setUint16(at + 2, 32 + headers[index].length, little);
    view.setUint32(at + 4, samples.length * size, little);
    view.setUint32(at + 8, samples.length, little);
    bytes[at + 12] = code;
    bytes.set(headers[index], at + 32);
    const data = at + 32 + headers[index].length;
    for (let i = 0; i < samples.length; i++) {
      if (code === 3) put20Bit(view, data + 10 * (i >> 2), i & 3, samples[i], little);
      else putSample(view, data + i * size, [0, 3, 2, 0, 5, 6][code], samples[i], little);
    }
    at += lengths[index];
  });
  return bytes;
}

function put20Bit(view: DataView, group: number, place: number, value: number, little: boolean) {
  let exponent = 0;
  while (Math.abs(value) / 2 ** exponent > 32_767) exponent++;
  view.setUint16(group, view.getUint16(group, little) | (exponent << (4 * place)), little);
  const magnitude = Math.abs(value) / 2 ** exponent;
  view.setInt16(group + 2 + 2 * place, value < 0 ? ~magnitude : magnitude, little);
}

/** Header fields by the standard's byte number, counted from 1. */
export type Fields = Record<number, [type: 'Int8' | 'Int16' | 'Int32' | 'Float64', value: number]>;

export interface SegyOptions {
  code?: number;
  little?: boolean;
  /** In microseconds. */
  interval?: number;
  binary?: Fields;
  trace?: Fields | ((index: number) => Fields);
  textBlocks?: string[];
  extraHeaders?: number;
  su?: boolean;
}

export const SEGY_SIZES: Record<number, number> = {
  1: 4,
  2: 4,
  3: 2,
  5: 4,
  6: 8,
  7: 3,
  8: 1,
  9: 8,
  10: 4,
  11: 2,
  12: 8,
  15: 3,
  16: 1,
};

export function segy(traces: ArrayLike<number>[], options: SegyOptions = {}) {
  const { code = 5, little = false, interval = 125, binary, trace, textBlocks = [], extraHeaders = 0, su } = options;
  const [size, headerSize] = [SEGY_SIZES[code], 240 * (1 + extraHeaders)];
  let at = su ? 0 : 3600 + 3200 * textBlocks.length;
  const bytes = new Uint8Array(traces.reduce((total, samples) => total + headerSize + samples.length * size, at));
  const view = new DataView(bytes.buffer);
  const put = (start: number, fields: Fields) => {
    for (const [byte, [type, value]] of Object.entries(fields))
      view[`set${type}`](start + Number(byte) - 1, value, little);
  };
  if (!su) {
    bytes.fill(0x40, 0, 3200);
    put(0, { 3217: ['Int16', interval], 3221: ['Int16', traces[0].length], 3225: ['Int16', code] });
    put(0, { 3505: ['Int16', textBlocks.length], 3507: ['Int32', extraHeaders], ...binary });
    textBlocks.forEach((text, index) => bytes.set(rawBytes(text.padEnd(3200)), 3600 + 3200 * index));
  }
  traces.forEach((samples, index) => {
    put(at, {
      115: ['Int16', samples.length],
      117: ['Int16', interval],
      ...(typeof trace === 'function' ? trace(index) : trace),
    });
    for (let i = 0; i < samples.length; i++) putSample(view, at + headerSize + i * size, code, samples[i], little);
    at += headerSize + samples.length * size;
  });
  return bytes;
}

/** Writes one sample in a SEG-Y format code. */
function putSample(view: DataView, at: number, code: number, value: number, little: boolean) {
  const size = SEGY_SIZES[code];
  if (code === 5) return view.setFloat32(at, value, little);
  if (code === 6) return view.setFloat64(at, value, little);
  if (size === 8) return view.setBigInt64(at, BigInt(value), little);
  const word = code === 1 ? toIbm(value) : value;
  for (let byte = 0; byte < size; byte++) view.setUint8(at + (little ? byte : size - 1 - byte), word >> (8 * byte));
}

function toIbm(value: number) {
  if (value === 0) return 0;
  const exponent = Math.floor(Math.log2(Math.abs(value)) / 4) + 1;
  return (value < 0 ? 1 << 31 : 0) | ((exponent + 64) << 24) | (Math.abs(value) * 2 ** (24 - 4 * exponent));
}

export function las(
  curves: string[],
  rows: string[],
  { version = '2.0', wrap = 'NO', well = 'NULL. -999.25 : null' } = {},
) {
  return ['~Version', `VERS. ${version} :`, `WRAP. ${wrap} :`, '~Well', well, '~Curve', ...curves, '~A', ...rows].join(
    '\n',
  );
}
