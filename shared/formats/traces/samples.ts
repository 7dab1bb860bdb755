import type { RawSamples } from '../types.ts';

export interface SampleFormat {
  /** Bytes a sample. */
  size: number;
  Samples: new (count: number) => RawSamples;
  decode(view: DataView, at: number, out: RawSamples, little: boolean): void;
}

/** The value of a fraction's last bit, for each sign and exponent byte. */
const IBM_SCALES = Float64Array.from(
  { length: 256 },
  (_, byte) => (byte & 0x80 ? -1 : 1) * 2 ** (4 * ((byte & 0x7f) - 64) - 24),
);

// Each format has a loop of its own, so that each compiles for one array type. One shared loop is several times slower.
export const SAMPLE_FORMATS = {
  /** IBM System/360: ±0.fraction × 16^(exponent − 64). The fraction need not be normalised. */
  ibm: format(4, Float32Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) {
      const word = view.getInt32(at + 4 * i, little);
      out[i] = (word & 0xffffff) * IBM_SCALES[word >>> 24];
    }
  }),
  float32: format(4, Float32Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = view.getFloat32(at + 4 * i, little);
  }),
  float64: format(8, Float64Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = view.getFloat64(at + 8 * i, little);
  }),
  /** SEG-2 code 3: a word of four 4-bit exponents, the first sample's lowest, then four one's-complement mantissas. */
  float20: format(2.5, Int32Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) {
      const [group, place] = [at + 10 * (i >> 2), i & 3];
      const exponent = (view.getUint16(group, little) >> (4 * place)) & 0xf;
      const mantissa = view.getInt16(group + 2 + 2 * place, little);
      out[i] = (mantissa + (mantissa >>> 31)) << exponent;
    }
  }),
  int8: format(1, Int8Array, (view, at, out) => out.set(new Int8Array(view.buffer, view.byteOffset + at, out.length))),
  uint8: format(1, Uint8Array, (view, at, out) =>
    out.set(new Uint8Array(view.buffer, view.byteOffset + at, out.length)),
  ),
  int16: format(2, Int16Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = view.getInt16(at + 2 * i, little);
  }),
  uint16: format(2, Uint16Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = view.getUint16(at + 2 * i, little);
  }),
  int24: format(3, Int32Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = (getUint24(view, at + 3 * i, little) << 8) >> 8;
  }),
  uint24: format(3, Uint32Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = getUint24(view, at + 3 * i, little);
  }),
  int32: format(4, Int32Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = view.getInt32(at + 4 * i, little);
  }),
  uint32: format(4, Uint32Array, (view, at, out, little) => {
    for (let i = 0; i < out.length; i++) out[i] = view.getUint32(at + 4 * i, little);
  }),
  int64: format(8, Float64Array, (view, at, out, little) => {
    const [high, low] = little ? [at + 4, at] : [at, at + 4];
    for (let i = 0; i < out.length; i++) {
      out[i] = view.getInt32(high + 8 * i, little) * 2 ** 32 + view.getUint32(low + 8 * i, little);
    }
  }),
  uint64: format(8, Float64Array, (view, at, out, little) => {
    const [high, low] = little ? [at + 4, at] : [at, at + 4];
    for (let i = 0; i < out.length; i++) {
      out[i] = view.getUint32(high + 8 * i, little) * 2 ** 32 + view.getUint32(low + 8 * i, little);
    }
  }),
};

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function format(size: number, Samples: SampleFormat['Samples'], decode: SampleFormat['decode']): SampleFormat {
  return { size, Samples, decode };
}

function getUint24(view: DataView, at: number, little: boolean): number {
  return little
    ? view.getUint16(at, true) | (view.getUint8(at + 2) << 16)
    : (view.getUint16(at) << 8) | view.getUint8(at + 2);
}
