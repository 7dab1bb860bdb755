import { FINAL_TOLERANCE, Fitter } from './fitter.ts';
import { withoutBoundary, type FittedLayering, type Layering, type Problem } from './problem.ts';

export interface FinalFit {
  layering: FittedLayering;
  /** The layers that only an impossible velocity would fit. */
  merged: { top: number; bottom: number }[];
}

/** Fits to convergence, which a search does not. An impossible layer joins the neighbour that costs less misfit. */
export function finalFit(problem: Problem, start: Layering): FinalFit {
  const fitter = new Fitter(problem, start.slowness.length, FINAL_TOLERANCE);
  const { deepest } = fitter.stations;
  const merged: FinalFit['merged'] = [];
  let layering = fitter.refine(start);
  while (layering.boundaries.length > 0) {
    const { boundaries, slowness } = layering;
    const layer = slowness.findIndex((value) => fitter.atLimit(value));
    if (layer < 0) break;
    merged.push({ top: boundaries[layer - 1] ?? 0, bottom: boundaries[layer] ?? deepest });
    layering = [layer - 1, layer]
      .filter((boundary) => boundary >= 0 && boundary < boundaries.length)
      .map((boundary) => fitter.refine(withoutBoundary(layering, boundary, deepest)))
      .reduce((best, next) => (next.misfit < best.misfit ? next : best));
  }
  return { layering, merged };
}
