const TEXT_BYTES = 3200;
const FILE_HEADER_BYTES = 3600;
const TRACE_HEADER_BYTES = 240;
const IEEE_FLOAT = 5;
const TRACE_CODES = { vertical: 12, crossline: 13, inline: 14 };
const METRES_PER_SECOND = 6;

/**
 * SEG-Y revision 2.0, big-endian, in 32-bit floats, always metric. The revision's extended fields hold the exact
 * sample interval and count, which the older 16-bit fields may not.
 */
export function segyBytes({ sampleInterval, source, traces }: Gather, softwareVersion: string): Uint8Array {
  const sampleCount = traces[0]?.samples.length ?? 0;
  const traceBytes = TRACE_HEADER_BYTES + 4 * sampleCount;
  const bytes = new Uint8Array(FILE_HEADER_BYTES + traces.length * traceBytes);
  const microseconds = Number((sampleInterval * 1e6).toPrecision(15));
  const short = (value: number): number => (value <= 0xffff ? Math.round(value) : 0);
  const farthest = Math.max(...[source, ...traces].flatMap(({ x, depth }) => [Math.abs(x), Math.abs(depth)]));
  const perMetre = farthest < 2e5 ? 10_000 : 100;

  bytes.set(textHeader(softwareVersion, microseconds));
  const file = fieldsAt(bytes, 0);
  file.uint16(3213, short(traces.length));
  file.uint16(3217, short(microseconds));
  file.uint16(3221, short(sampleCount));
  file.int16(3225, IEEE_FLOAT);
  file.int16(3255, 1); // metres
  file.int32(3269, sampleCount);
  file.float64(3273, microseconds);
  file.int32(3297, 0x01020304); // byte order
  file.uint16(3501, 0x0200); // revision
  file.int16(3503, 1); // traces of one length

  traces.forEach(({ x, depth, component, samples }, index) => {
    const trace = fieldsAt(bytes, FILE_HEADER_BYTES + index * traceBytes);
    for (const sequenceNumber of [1, 5, 13]) trace.int32(sequenceNumber, index + 1);
    trace.int32(9, 1); // shot
    trace.int16(29, TRACE_CODES[component]);
    trace.int32(41, Math.round(-depth * perMetre));
    trace.int32(49, Math.round(source.depth * perMetre));
    for (const scalar of [69, 71]) trace.int16(scalar, -perMetre);
    trace.int32(73, Math.round(source.x * perMetre));
    trace.int32(81, Math.round(x * perMetre));
    trace.int16(89, 1); // coordinates are lengths
    trace.uint16(115, short(sampleCount));
    trace.uint16(117, short(microseconds));
    trace.int16(203, METRES_PER_SECOND);
    for (let i = 0; i < sampleCount; i++) trace.float32(TRACE_HEADER_BYTES + 1 + 4 * i, samples[i]);
  });
  return bytes;
}

type Setter = (byte: number, value: number) => void;

/** Bytes are counted from 1, as the standard counts them. */
function fieldsAt(
  bytes: Uint8Array,
  start: number,
): Record<'int16' | 'uint16' | 'int32' | 'float32' | 'float64', Setter> {
  const view = new DataView(bytes.buffer, start);
  return {
    int16: (byte, value) => view.setInt16(byte - 1, value),
    uint16: (byte, value) => view.setUint16(byte - 1, value),
    int32: (byte, value) => view.setInt32(byte - 1, value),
    float32: (byte, value) => view.setFloat32(byte - 1, value),
    float64: (byte, value) => view.setFloat64(byte - 1, value),
  };
}

function textHeader(softwareVersion: string, microseconds: number): Uint8Array {
  const lines: Record<number, string> = {
    1: `SYNTHETIC 2-D TRACES FROM BOREWAVE ${softwareVersion}`,
    2: `PARTICLE VELOCITY IN M/S. SAMPLE INTERVAL ${microseconds} US`,
    3: 'TRACE CODE 12 VERTICAL (POSITIVE DOWN), 13 CROSS-LINE, 14 IN-LINE',
    4: 'RECEIVER DEPTH IS MINUS ITS ELEVATION. LENGTHS IN METRES',
    39: 'SEG-Y_REV2.0',
    40: 'END TEXTUAL HEADER',
  };
  const cards = Array.from({ length: TEXT_BYTES / 80 }, (_, i) =>
    `C${String(i + 1).padStart(2)} ${lines[i + 1] ?? ''}`.padEnd(80).slice(0, 80),
  );
  return new TextEncoder().encode(cards.join(''));
}

/** Simulated traces on one time axis that starts at 0, for the SEG-Y export. */
export interface Gather {
  sampleInterval: number;
  source: { x: number; depth: number };
  traces: { x: number; depth: number; component: 'vertical' | 'inline' | 'crossline'; samples: ArrayLike<number> }[];
}
