import type { Warning } from '../../../core/errors.ts';
import { SAME_DEPTH } from '../edits.ts';
import { listOf, metres } from '../wording.ts';
import { finalFit } from './final-fit.ts';
import { uniformLayering, withBoundary, type FittedLayering, type Problem } from './problem.ts';
import { Stations } from './stations.ts';

export interface GivenLayers {
  layering: FittedLayering;
  /** The given boundaries that the picks can resolve, before any impossible layer was merged. */
  boundaries: number[];
  warnings: Warning[];
}

/** Fits a velocity to each of the user's layers. One that only an impossible velocity would fit joins a neighbour. */
export function fitGivenLayers(problem: Problem, layerBottoms: readonly number[]): GivenLayers {
  const stations = new Stations(problem.depths);
  const { boundaries, warnings } = resolvable(stations, layerBottoms, problem.sourceDepth ?? 0);
  const start = boundaries.reduce((all, depth) => withBoundary(all, depth, true), uniformLayering(problem));
  const { layering, merged } = finalFit(problem, start);
  for (const { top, bottom } of merged) {
    warnings.push({
      code: 'impossible-layer',
      severity: 'caution',
      depth: top,
      message: `no possible velocity fits the given layer from ${metres(top)} to ${metres(bottom)}, so it was merged with its neighbour. Check the picks there, or move its boundaries.`,
    });
  }
  return { layering, boundaries, warnings };
}

/** A layer with no receiver in it is known only by the delay that it adds, which takes two receivers in the next. */
function resolvable(
  stations: Stations,
  layerBottoms: readonly number[],
  sourceDepth: number,
): Omit<GivenLayers, 'layering'> {
  const inside = [...new Set(layerBottoms)]
    .filter((depth) => depth > SAME_DEPTH && depth < stations.deepest - SAME_DEPTH)
    .map((depth) => onStation(stations, depth))
    .sort((a, b) => a - b);
  const boundaries: number[] = [];
  const dropped: number[] = [];
  inside.forEach((depth, i) => {
    const top = boundaries.at(-1) ?? 0;
    if (depth - top < SAME_DEPTH) return;
    const own = stations.above(depth) - stations.above(top);
    const next = stations.above(inside[i + 1] ?? stations.deepest) - stations.above(depth);
    const isCrossed = depth > sourceDepth + SAME_DEPTH;
    (own > 0 || (next >= 2 && isCrossed) ? boundaries : dropped).push(depth);
  });
  if (dropped.length === 0) return { boundaries, warnings: [] };
  const message = `no pick resolves the given layer that ends at ${listOf(dropped.map(metres))}, so it was merged with the one below.`;
  return { boundaries, warnings: [{ code: 'unresolved-layer', message, severity: 'caution', depth: dropped[0] }] };
}

/** A boundary typed to the millimetre, or converted from feet, is meant to lie on the receiver. */
function onStation(stations: Stations, depth: number): number {
  const station = stations.depths[stations.above(depth + SAME_DEPTH)];
  return Math.abs(station - depth) <= SAME_DEPTH ? station : depth;
}
