import { decodeSamples, SAMPLE_FORMATS, viewOf, type SampleFormat, type Span } from './samples.ts';

// Headers often contradict each other, so the reading under which the traces fill the file exactly is the one taken.
// Offsets here count from 0; the standard (SEG-Y revision 2.0, 2017) counts bytes from 1.

export const TRACE_HEADER = 240;
const TEXT_HEADER = 3200;
const FILE_HEADERS = 3600;

const { ibm, float32, float64, int8, int16, int24, int32, int64, uint8, uint16, uint24, uint32, uint64 } =
  SAMPLE_FORMATS;
const FORMAT_OF_CODE: Record<number, SampleFormat | undefined> = {
  ...{ 1: ibm, 2: int32, 3: int16, 5: float32, 6: float64, 7: int24, 8: int8, 9: int64 },
  ...{ 10: uint32, 11: uint16, 12: uint64, 15: uint24, 16: uint8 },
};

/** One way to cut a file into traces. */
export interface Cut {
  little: boolean;
  format: SampleFormat;
  start: number;
  end: number;
  /** The bytes of header before each trace's samples. */
  headerSize: number;
  /** The binary header's sample count, or 0. */
  sampleCount: number;
  trustsTraceCounts: boolean;
}

export interface Layout extends Cut {
  kind: 'segy' | 'su';
  revision: number;
  traceCount: number;
  totalSamples: number;
  /** Bytes after the last whole trace. */
  leftOver: number;
  isUniform: boolean;
}

/** How a SEG-Y or SU file is laid out, or undefined if it is neither. SU has no mark, so it must prove itself by fitting. */
export function findTraceLayout(bytes: Uint8Array): Layout | undefined {
  const view = viewOf(bytes);
  const su = suLayouts(bytes, view);
  const segy = segyLayouts(bytes, view);
  const isWhole = (layout: Layout): boolean => layout.leftOver === 0 && layout.traceCount > 0;
  const isRegular = (layout: Layout): boolean => layout.isUniform && layout.traceCount > 1;
  return (
    su.find((layout) => isWhole(layout) && isRegular(layout)) ??
    segy.find(isWhole) ??
    su.find(isWhole) ??
    segy.find((layout) => layout.traceCount > 0 && layout.isUniform && agreesWithHeader(view, layout)) ??
    su.find(isRegular)
  );
}

/** The sample format code and byte order, where the binary header has a credible one. */
export function segyFormatCode(bytes: Uint8Array): { code: number; little: boolean } | undefined {
  if (bytes.length < FILE_HEADERS || (bytes[3224] !== 0) === (bytes[3225] !== 0)) return undefined;
  const code = bytes[3224] + bytes[3225];
  return code <= 16 ? { code, little: bytes[3224] !== 0 } : undefined;
}

export function sampleSpans(view: DataView, layout: Layout): Span[] {
  let header = layout.start;
  return Array.from({ length: layout.traceCount }, () => {
    const span = { at: header + layout.headerSize, count: samplesAt(view, layout, header) };
    header = span.at + span.count * layout.format.size;
    return span;
  });
}

/** The number of samples in the trace whose header is at `at`. */
function samplesAt(view: DataView, cut: Cut, at: number): number {
  if (!cut.trustsTraceCounts) return cut.sampleCount;
  const extended = cut.headerSize > TRACE_HEADER ? view.getUint32(at + TRACE_HEADER + 136, cut.little) : 0;
  return extended || view.getUint16(at + 114, cut.little) || cut.sampleCount;
}

function suLayouts(bytes: Uint8Array, view: DataView): Layout[] {
  const cut = {
    format: float32,
    start: 0,
    end: view.byteLength,
    headerSize: TRACE_HEADER,
    sampleCount: 0,
    trustsTraceCounts: true,
  };
  const layouts = [true, false].map((little): Layout => ({
    kind: 'su',
    revision: 0,
    ...walk(view, { ...cut, little }),
  }));
  // A count such as 1028 reads the same both ways. Floats in the wrong order then show as wild magnitudes.
  const wildness = (layout: Layout): number => {
    if (!layout.traceCount) return 0;
    const span = { at: TRACE_HEADER, count: Math.min(256, samplesAt(view, layout, 0)) };
    const [samples] = decodeSamples(bytes, [span], float32, layout.little);
    return samples.filter((value) => value !== 0 && !(Math.abs(Math.log10(Math.abs(value))) < 20)).length;
  };
  return layouts.sort((a, b) => wildness(a) - wildness(b));
}

function segyLayouts(bytes: Uint8Array, view: DataView): Layout[] {
  const { code = 0, little = false } = segyFormatCode(bytes) ?? {};
  const format = FORMAT_OF_CODE[code];
  if (!format) return [];
  // Revision 1 wrote its number as one 16-bit word, which a little-endian file swaps.
  const revision = bytes[3500] || bytes[3501];
  const isModern = revision === 2;
  const counts = [isModern ? view.getUint32(3268, little) : 0, view.getUint16(3220, little)].filter(Boolean);
  const trailer = isModern ? TEXT_HEADER * Math.max(0, view.getInt32(3528, little)) : 0;
  // Revision 2.0 gave the count of extra trace headers four bytes, and 2.1 two.
  const extraHeaders = isModern ? view.getUint16(3506, little) || view.getUint16(3508, little) : 0;
  const isFixed = view.getUint16(3502, little) === 1 || counts[0] > 0xffff;

  const layouts: Layout[] = [];
  for (const start of new Set([firstTraceAt(bytes, little, isModern), FILE_HEADERS])) {
    for (const headerSize of new Set([TRACE_HEADER * (1 + extraHeaders), TRACE_HEADER])) {
      for (const sampleCount of new Set(counts.length ? counts : [0])) {
        for (const trustsTraceCounts of [!isFixed, isFixed]) {
          const end = trailer < bytes.length - start ? bytes.length - trailer : bytes.length;
          const cut = { little, format, start, end, headerSize, sampleCount, trustsTraceCounts };
          layouts.push({ kind: 'segy', revision, ...walk(view, cut) });
          if (layouts.at(-1)?.leftOver === 0 && layouts.at(-1)?.traceCount) return layouts;
        }
      }
    }
  }
  const cut = { little, format, start: firstTraceAt(bytes, little, isModern), end: bytes.length };
  return [...overflowed(view, { ...cut, headerSize: TRACE_HEADER, trustsTraceCounts: false }, revision), ...layouts];
}

/**
 * Before revision 2 a count over 65,535 loses its high bits. The true one is the least with the same low bits under
 * which the traces fill the file and each later header repeats the count and the interval.
 */
function overflowed(view: DataView, cut: Omit<Cut, 'sampleCount'>, revision: number): Layout[] {
  const length = cut.end - cut.start;
  const timing = (header: number): number => view.getUint32(header + 114, cut.little);
  for (let count = view.getUint16(3220, cut.little) + 0x10000; count * cut.format.size < length; count += 0x10000) {
    const size = TRACE_HEADER + count * cut.format.size;
    if (length % size) continue;
    const headers = Array.from({ length: length / size }, (_, trace) => cut.start + trace * size);
    if (headers.every((header) => timing(header) === timing(cut.start)))
      return [{ kind: 'segy', revision, ...walk(view, { ...cut, sampleCount: count }) }];
  }
  return [];
}

function firstTraceAt(bytes: Uint8Array, little: boolean, isModern: boolean): number {
  const view = viewOf(bytes);
  const stated = isModern ? Number(view.getBigUint64(3520, little)) : 0;
  if (stated >= FILE_HEADERS && stated < bytes.length) return stated;
  const count = view.getInt16(3504, little);
  if (count >= 0) return FILE_HEADERS + TEXT_HEADER * count;
  // An unknown number of text blocks ends with the one that holds ((SEG: EndText)), in ASCII or EBCDIC.
  for (let at = FILE_HEADERS; at < Math.min(bytes.length, 1000 * TEXT_HEADER); at += TEXT_HEADER) {
    const block = String.fromCharCode(...bytes.subarray(at, at + TEXT_HEADER));
    if (/end ?text|[\x85\xc5][\x95\xd5][\x84\xc4]@?[\xa3\xe3][\x85\xc5][\xa7\xe7][\xa3\xe3]/i.test(block))
      return at + TEXT_HEADER;
  }
  return FILE_HEADERS;
}

function walk(view: DataView, cut: Cut): Omit<Layout, 'kind' | 'revision'> {
  let at = cut.start;
  let traceCount = 0;
  let totalSamples = 0;
  let isUniform = true;
  while (at + cut.headerSize <= cut.end) {
    const count = samplesAt(view, cut, at);
    const next = at + cut.headerSize + count * cut.format.size;
    if (!count || next > cut.end) break;
    isUniform &&= count * traceCount === totalSamples;
    at = next;
    traceCount++;
    totalSamples += count;
  }
  return { ...cut, traceCount, totalSamples, leftOver: cut.end - at, isUniform };
}

/** A file with bytes to spare is believed only if its last whole trace is where the headers say that it should be. */
function agreesWithHeader(view: DataView, layout: Layout): boolean {
  const count = layout.totalSamples / layout.traceCount;
  const last = layout.start + (layout.traceCount - 1) * (layout.headerSize + count * layout.format.size);
  const countsAt = (at: number): number => view.getUint32(at + 114, layout.little);
  const stated = view.getUint16(last + 114, layout.little);
  return (
    countsAt(last) === countsAt(layout.start) &&
    stated !== 0 &&
    (layout.traceCount > 1 || stated === layout.sampleCount)
  );
}
