import type { Warning } from '../../errors.ts';
import type { Position, Trace } from '../types.ts';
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

type Field = keyof typeof FIELDS;

/** A positive scalar multiplies, a negative one divides, and zero means one. */
export function applyScalar(value: number, scalar: number): number {
  return scalar < 0 ? value / -scalar : value * (scalar || 1);
}

/**
 * Gives each trace its source and receiver. The header has the receiver's elevation but the source's depth, so both are
 * measured down from the ground at the source, which is elevation 0 in most borehole files.
 */
export function placeTraces(
  traces: Trace[],
  headers: { view: DataView; layout: Layout; starts: Float64Array; toMetres: number },
  file: string,
): Warning[] {
  const { view, layout, starts, toMetres } = headers;
  const read = (field: Field, at: number): number => {
    const [place, scalarAt, extended] = FIELDS[field];
    const precise = layout.headerSize > TRACE_HEADER ? view.getFloat64(at + TRACE_HEADER + extended, layout.little) : 0;
    const scalar = scalarAt ? view.getInt16(at + scalarAt, layout.little) : 1;
    return (
      toMetres *
      ((Number.isFinite(precise) && precise) || applyScalar(view.getInt32(at + place, layout.little), scalar))
    );
  };
  const isUsed = (...fields: Field[]): boolean => starts.some((at) => fields.some((field) => read(field, at) !== 0));
  const isGeographic = [2, 3, 4].includes(view.getInt16(starts[0] + 88, layout.little));
  const hasCoordinates = isUsed('sourceX', 'sourceY', 'receiverX', 'receiverY');
  if (!hasCoordinates && !isUsed('offset', 'receiverElevation', 'sourceElevation', 'sourceDepth')) return [];

  const { datum, sourceDepthAt } = findDatum(starts, read);
  const position = (x: number, y: number, depth: number): Position => ({ x, y, depth });
  let source = position(NaN, NaN, NaN);
  for (const [index, at] of starts.entries()) {
    const usesOffset = isGeographic || !hasCoordinates;
    const [x, y, depth] = usesOffset
      ? [0, 0, sourceDepthAt(at)]
      : [read('sourceX', at), read('sourceY', at), sourceDepthAt(at)];
    if (x !== source.x || y !== source.y || depth !== source.depth) source = position(x, y, depth);
    const receiverDepth = datum - read('receiverElevation', at);
    traces[index].source = source;
    traces[index].receiver = usesOffset
      ? position(read('offset', at), 0, receiverDepth)
      : position(read('receiverX', at), read('receiverY', at), receiverDepth);
  }
  return judgeGeometry(traces, file, datum, isGeographic && hasCoordinates);
}

/** Some programs write a source in a hole as a changing or negative elevation, with or without its depth. */
function findDatum(
  starts: Float64Array,
  read: (field: Field, at: number) => number,
): { datum: number; sourceDepthAt(at: number): number } {
  const [elevation, depth] = (['sourceElevation', 'sourceDepth'] as const).map(
    (field) => (at: number) => read(field, at),
  );
  const first = starts[0];
  const hasDepths = starts.some((at) => depth(at) !== 0);
  const collar = elevation(first) + depth(first);
  const isRepeated = hasDepths && starts.every((at) => Math.abs(elevation(at) + depth(at) - collar) < 1e-6);
  if (isRepeated && (collar === 0 || starts.some((at) => depth(at) !== depth(first))))
    return { datum: collar, sourceDepthAt: depth };
  const highest = starts.reduce((most, at) => Math.max(most, elevation(at)), -Infinity);
  const datum = hasDepths ? highest : Math.max(0, highest);
  return { datum, sourceDepthAt: (at) => datum - elevation(at) + depth(at) };
}

function judgeGeometry(traces: Trace[], file: string, datum: number, isGeographic: boolean): Warning[] {
  const warnings: Warning[] = [];
  const receivers = traces.map((trace) => trace.receiver as Position);
  const isOneHole = receivers.every(({ x, y }) => Math.hypot(x - receivers[0].x, y - receivers[0].y) < 1);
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
