import type { Warning } from '../../core/errors.ts';
import { extent } from '../../core/statistics.ts';
import type { Position, Trace } from '../../core/trace.ts';
import { TRACE_HEADER, type Layout } from './segy-layout.ts';

/** The lengths in a trace header: the offset of each, of its scalar, and of its double in revision 2's first extension. */
const FIELDS = {
  offset: [36, undefined, 128],
  receiverElevation: [40, 68, 32],
  sourceElevation: [44, 68, 48],
  sourceDepth: [48, 68, 56],
  sourceX: [72, 70, 96],
  sourceY: [76, 70, 104],
  receiverX: [80, 70, 112],
  receiverY: [84, 70, 120],
} as const;

type Lengths = Record<keyof typeof FIELDS, Float64Array>;

interface Headers {
  view: DataView;
  layout: Layout;
  /** Where each trace header starts. */
  starts: number[];
  toMetres: number;
}

/** A positive scalar multiplies, a negative one divides, and zero means one. */
export function applyScalar(value: number, scalar: number): number {
  return scalar < 0 ? value / -scalar : value * (scalar || 1);
}

/**
 * Gives each trace its source and receiver. The header has the receiver's elevation but the source's depth, so both are
 * measured down from the ground at the source, which is elevation 0 in most borehole files.
 */
export function placeTraces(traces: Trace[], headers: Headers, file: string): Warning[] {
  const lengths = Object.fromEntries(
    Object.entries(FIELDS).map(([name, field]) => [name, readLengths(headers, field)]),
  ) as Lengths;
  if (!Object.values(lengths).some(isUsed)) return [];
  const { offset, receiverElevation, sourceX, sourceY, receiverX, receiverY } = lengths;
  const hasCoordinates = [sourceX, sourceY, receiverX, receiverY].some(isUsed);
  const isGeographic =
    hasCoordinates && [2, 3, 4].includes(headers.view.getInt16(headers.starts[0] + 88, headers.layout.little));
  if (isGeographic || !hasCoordinates) {
    for (const coordinates of [sourceX, sourceY, receiverY]) coordinates.fill(0);
    receiverX.set(offset);
  }

  const { datum, depths } = sourceDepths(lengths);
  let source: Position | undefined;
  traces.forEach((trace, at) => {
    const isSameShot = source?.x === sourceX[at] && source.y === sourceY[at] && source.depth === depths[at];
    if (!isSameShot) source = { x: sourceX[at], y: sourceY[at], depth: depths[at] };
    trace.source = source;
    trace.receiver = { x: receiverX[at], y: receiverY[at], depth: datum - receiverElevation[at] };
  });
  return judgeGeometry(traces, file, datum, isGeographic);
}

function readLengths(
  { view, layout, starts, toMetres }: Headers,
  [place, scalarAt, extended]: (typeof FIELDS)[keyof Lengths],
): Float64Array {
  const { little, headerSize } = layout;
  const lengths = new Float64Array(starts.length);
  for (let trace = 0; trace < starts.length; trace++) {
    const at = starts[trace];
    const precise = headerSize > TRACE_HEADER ? view.getFloat64(at + TRACE_HEADER + extended, little) : 0;
    const scaled = applyScalar(view.getInt32(at + place, little), scalarAt ? view.getInt16(at + scalarAt, little) : 1);
    lengths[trace] = toMetres * (precise !== 0 && Number.isFinite(precise) ? precise : scaled);
  }
  return lengths;
}

function isUsed(lengths: Float64Array): boolean {
  for (let trace = 0; trace < lengths.length; trace++) if (lengths[trace] !== 0) return true;
  return false;
}

/** Some programs write a source in a hole as a changing or negative elevation, with or without its depth. */
function sourceDepths({ sourceElevation, sourceDepth }: Lengths): { datum: number; depths: Float64Array } {
  const hasDepths = isUsed(sourceDepth);
  const collar = sourceElevation[0] + sourceDepth[0];
  const isRepeated =
    hasDepths && sourceDepth.every((depth, at) => Math.abs(sourceElevation[at] + depth - collar) < 1e-6);
  if (isRepeated && (collar === 0 || sourceDepth.some((depth) => depth !== sourceDepth[0])))
    return { datum: collar, depths: sourceDepth };
  const highest = extent(sourceElevation)[1];
  const datum = hasDepths ? highest : Math.max(0, highest);
  return { datum, depths: sourceDepth.map((depth, at) => datum - sourceElevation[at] + depth) };
}

function judgeGeometry(traces: Trace[], file: string, datum: number, isGeographic: boolean): Warning[] {
  const warnings: Warning[] = [];
  const receivers = traces.map((trace) => trace.receiver as Position);
  const isOneHole = receivers.every(({ x, y }) => Math.abs(x - receivers[0].x) + Math.abs(y - receivers[0].y) < 1);
  if (isGeographic) {
    const message = `${file} gives positions as latitude and longitude, so its source-receiver offsets were used instead.`;
    warnings.push({ code: 'geographic-coordinates', message });
  }
  if (datum !== 0 && isOneHole) {
    const message = `Depths in ${file} are measured down from elevation ${datum} m, the highest that it gives for a source.`;
    warnings.push({ code: 'depth-datum', message });
  }
  if (
    isOneHole &&
    receivers.length > 1 &&
    receivers.some(({ depth }) => depth < -1) &&
    receivers.every(({ depth }) => depth <= 0)
  ) {
    const message = `The receivers in ${file} are above the ground. Its headers may hold depths where elevations belong.`;
    warnings.push({ code: 'suspect-geometry', message });
  }
  return warnings;
}
