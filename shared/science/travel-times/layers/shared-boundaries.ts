import { FINAL_TOLERANCE, Fitter } from './fitter.ts';
import { withBoundary, type FittedLayering, type Problem } from './problem.ts';
import { errorScale } from './scatter.ts';

/** A borrowed boundary must leave the velocities on both sides known to this share, as one standard deviation. */
const COARSEST_RESOLUTION = 0.08;
/** Closer than this many receiver intervals, two boundaries are the same one. */
const SAME_BOUNDARY = 1.5;

/**
 * Adds the S-wave boundaries to the P-wave's own, wherever the P-wave times resolve both sides. Below the water table
 * Vp changes too little to find a boundary by, yet the moduli want it layer by layer.
 */
export function shareBoundaries(problem: Problem, own: FittedLayering, offered: readonly number[]): FittedLayering {
  const fitter = new Fitter(problem, own.slowness.length + offered.length, FINAL_TOLERANCE);
  const { stations } = fitter;
  const { scale } = errorScale(problem, own);
  let current = own;
  for (const depth of offered) {
    const gaps = [0, ...current.boundaries, stations.deepest].map(
      (edge) => stations.position(edge) - stations.position(depth),
    );
    if (depth >= stations.deepest || gaps.some((gap) => Math.abs(gap) < SAME_BOUNDARY)) continue;
    const layer = current.boundaries.filter((boundary) => boundary < depth).length;
    const trial = fitter.refine(withBoundary(current, depth, true));
    const resolved = [layer, layer + 1].every((k) => scale * relativeError(fitter, trial, k) < COARSEST_RESOLUTION);
    if (resolved && !trial.slowness.some((slowness) => fitter.atLimit(slowness))) current = trial;
  }
  return current;
}

function relativeError({ equations }: Fitter, layering: FittedLayering, layer: number): number {
  equations.linearize(layering);
  const unit = new Float64Array(equations.size);
  equations.factor(unit);
  unit.fill(0)[2 * layer] = 1;
  equations.cholesky.whiten(unit);
  return Math.hypot(...unit) / layering.slowness[layer];
}
