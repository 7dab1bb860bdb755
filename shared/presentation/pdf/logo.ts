import { convertIndexedToRgb, decode, encode } from 'fast-png';
import { fromBase64 } from './base64.ts';

const MOST_PIXELS = 25e6;
/** Over 400 to the inch at the size printed. A log is made for each hole, and each would pay for more. */
const LONGEST_SIDE = 640;

/** The image in a data URL, in a form that is safe to embed. Undefined where it is no sound PNG or JPEG. */
export function readLogo(url: string): Uint8Array | undefined {
  const encoded = /^data:image\/(?:png|jpeg);base64,(.*)$/s.exec(url)?.[1];
  if (encoded === undefined) return undefined;
  try {
    const bytes = fromBase64(encoded);
    return bytes[0] === 0xff ? checkedJpeg(bytes) : flattenedPng(bytes);
  } catch {
    return undefined; // The caller says on the page that it could not be read.
  }
}

/** Walks the segments to the frame header, as the PDF writer will. */
function checkedJpeg(bytes: Uint8Array): Uint8Array | undefined {
  const view = new DataView(bytes.buffer);
  if (view.getUint16(0) !== 0xffd8) return undefined;
  for (let at = 2; bytes[at] === 0xff; at += 2 + view.getUint16(at + 2)) {
    if (![0xc0, 0xc1, 0xc2].includes(bytes[at + 1])) continue;
    const pixels = view.getUint16(at + 5) * view.getUint16(at + 7);
    return pixels > 0 && pixels <= MOST_PIXELS && [1, 3, 4].includes(bytes[at + 9]) ? bytes : undefined;
  }
  return undefined;
}

/** Any kind of PNG as plain RGB on white, averaged down to the size that print needs. */
function flattenedPng(bytes: Uint8Array): Uint8Array | undefined {
  const header = new DataView(bytes.buffer);
  if (header.getUint32(16) * header.getUint32(20) > MOST_PIXELS) return undefined;
  const png = decode(bytes);
  const { width, height } = png;
  const data = png.palette && png.channels === 1 ? convertIndexedToRgb(png) : png.data;
  const [channels, depth] = data === png.data ? [png.channels, png.depth] : [data.length / (width * height), 8];
  const sample = (x: number, y: number, channel: number): number => {
    if (depth >= 8) return data[(y * width + x) * channels + channel] / (2 ** depth - 1);
    const byte = data[y * Math.ceil((width * depth) / 8) + ((x * depth) >> 3)];
    return ((byte >> (8 - depth - ((x * depth) % 8))) & (2 ** depth - 1)) / (2 ** depth - 1);
  };
  const step = Math.ceil(Math.max(width, height) / LONGEST_SIDE);
  const [columns, rows] = [Math.ceil(width / step), Math.ceil(height / step)];
  const ink = new Float32Array(3 * columns * rows);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const alpha = channels % 2 ? 1 : sample(x, y, channels - 1);
      const at = 3 * (Math.floor(y / step) * columns + Math.floor(x / step));
      for (let c = 0; c < 3; c++) ink[at + c] += (alpha * (1 - sample(x, y, channels > 2 ? c : 0))) / step ** 2;
    }
  }
  const pixels = Uint8ClampedArray.from(ink, (amount) => 255 * (1 - amount));
  return encode({ width: columns, height: rows, channels: 3, data: pixels });
}
