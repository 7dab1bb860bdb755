import type { RawSamples } from '../../core/trace.ts';

type Unpack = (view: DataView, at: number, out: RawSamples, little: boolean) => void;

export interface SampleFormat {
  /** Bytes a sample. */
  size: number;
  Samples: new (count: number) => RawSamples;
  /** For a format that no typed array holds as it is. */
  unpack?: Unpack;
}

export const SAMPLE_FORMATS = {
  ibm: { size: 4, Samples: Float32Array },
  float32: { size: 4, Samples: Float32Array },
  float64: { size: 8, Samples: Float64Array },
  float20: { size: 2.5, Samples: Int32Array, unpack: unpack20Bit },
  int8: { size: 1, Samples: Int8Array },
  uint8: { size: 1, Samples: Uint8Array },
  int16: { size: 2, Samples: Int16Array },
  uint16: { size: 2, Samples: Uint16Array },
  int24: { size: 3, Samples: Int32Array, unpack: unpack24Bit },
  uint24: { size: 3, Samples: Uint32Array, unpack: unpack24Bit },
  int32: { size: 4, Samples: Int32Array },
  uint32: { size: 4, Samples: Uint32Array },
  int64: { size: 8, Samples: Float64Array, unpack: unpack64Bit('getInt32') },
  uint64: { size: 8, Samples: Float64Array, unpack: unpack64Bit('getUint32') },
} satisfies Record<string, SampleFormat>;

/** Where a trace's samples lie in a file. */
export interface Span {
  at: number;
  count: number;
}

/**
 * Decodes traces into views of one new array. Their bytes are copied whole and then turned round in place, which is
 * several times faster than reading a sample at a time. Typed arrays are little-endian wherever we run.
 */
export function decodeSamples(
  bytes: Uint8Array,
  spans: readonly Span[],
  format: SampleFormat,
  little: boolean,
): RawSamples[] {
  const all = new format.Samples(spans.reduce((total, span) => total + span.count, 0));
  const [view, copy] = [viewOf(bytes), new Uint8Array(all.buffer)];
  let used = 0;
  const traces = spans.map(({ at, count }) => {
    const samples = all.subarray(used, (used += count));
    if (format.unpack) format.unpack(view, at, samples, little);
    else copy.set(new Uint8Array(bytes.buffer, bytes.byteOffset + at, count * format.size), samples.byteOffset);
    return samples;
  });
  if (!format.unpack && !little) reverseBytes(all.buffer, format.size);
  if (format === SAMPLE_FORMATS.ibm) convertIbm(new Int32Array(all.buffer), all as Float32Array);
  return traces;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function reverseBytes(buffer: ArrayBufferLike, size: number): void {
  const [view, length] = [new DataView(buffer), buffer.byteLength];
  if (size === 2) for (let at = 0; at < length; at += 2) view.setInt16(at, view.getInt16(at), true);
  if (size === 4) for (let at = 0; at < length; at += 4) view.setInt32(at, view.getInt32(at), true);
  if (size === 8) for (let at = 0; at < length; at += 8) view.setFloat64(at, view.getFloat64(at), true);
}

/** The value of an IBM fraction's last bit, for each sign and exponent byte. */
const IBM_SCALES = Float64Array.from(
  { length: 256 },
  (_, byte) => (byte & 0x80 ? -1 : 1) * 2 ** (4 * ((byte & 0x7f) - 64) - 24),
);

/** IBM System/360: ±0.fraction × 16^(exponent − 64). The fraction need not be normalised. */
function convertIbm(words: Int32Array, out: Float32Array): void {
  const scales = IBM_SCALES;
  for (let i = 0, { length } = words; i < length; i++) out[i] = (words[i] & 0xffffff) * scales[words[i] >>> 24];
}

/** SEG-2 code 3: a word of four 4-bit exponents, the first sample's lowest, then four one's-complement mantissas. */
function unpack20Bit(view: DataView, at: number, out: RawSamples, little: boolean): void {
  const { length } = out;
  for (let i = 0; i < length; i += 4, at += 10) {
    const exponents = view.getUint16(at, little);
    out[i] = fromOnesComplement(view.getInt16(at + 2, little)) << (exponents & 0xf);
    if (i + 1 < length) out[i + 1] = fromOnesComplement(view.getInt16(at + 4, little)) << ((exponents >> 4) & 0xf);
    if (i + 2 < length) out[i + 2] = fromOnesComplement(view.getInt16(at + 6, little)) << ((exponents >> 8) & 0xf);
    if (i + 3 < length) out[i + 3] = fromOnesComplement(view.getInt16(at + 8, little)) << (exponents >> 12);
  }
}

function fromOnesComplement(word: number): number {
  return word - (word >> 31);
}

function unpack24Bit(view: DataView, at: number, out: RawSamples, little: boolean): void {
  const signShift = out instanceof Int32Array ? 8 : 0;
  const [high, low] = little ? [at + 2, at] : [at, at + 1];
  for (let i = 0; i < out.length; i++) {
    const word = (view.getUint8(high + 3 * i) << 16) | view.getUint16(low + 3 * i, little);
    out[i] = (word << signShift) >> signShift;
  }
}

function unpack64Bit(getHigh: 'getInt32' | 'getUint32'): Unpack {
  return (view, at, out, little) => {
    const [high, low] = little ? [at + 4, at] : [at, at + 4];
    for (let i = 0; i < out.length; i++) {
      out[i] = view[getHigh](high + 8 * i, little) * 2 ** 32 + view.getUint32(low + 8 * i, little);
    }
  };
}
