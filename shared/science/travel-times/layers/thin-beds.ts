import { FINAL_TOLERANCE, Fitter } from './fitter.ts';
import type { FittedLayering, Problem } from './problem.ts';

/**
 * The times fix only the delay of a bed with one receiver in it, and a thinner, more extreme bed fits them as well.
 * Least squares may stop at either, so the bed is widened to a neighbouring receiver wherever that scores better.
 */
export function widenThinBeds(problem: Problem, start: FittedLayering): FittedLayering {
  const fitter = new Fitter(problem, start.slowness.length, FINAL_TOLERANCE);
  const { stations } = fitter;
  const scoreOf = (layering: FittedLayering): number => fitter.score(layering, layering.misfit);
  let best = start;
  for (let layer = 1; layer < start.boundaries.length; layer++) {
    const { boundaries, slowness, pinned } = best;
    const above = stations.above(boundaries[layer - 1]);
    if (stations.above(boundaries[layer]) !== above + 1 || above + 2 >= stations.count) continue;
    for (const [boundary, depth] of [
      [layer - 1, stations.depths[above]],
      [layer, stations.depths[above + 2]],
    ]) {
      if (depth < fitter.shallowestBottom(boundaries[boundary - 1] ?? 0)) continue;
      if (depth > fitter.deepestTop(boundaries[boundary + 1] ?? stations.deepest)) continue;
      const held = { boundaries: boundaries.with(boundary, depth), slowness, pinned: pinned.with(boundary, true) };
      const wider = { ...fitter.refine(held), pinned };
      if (scoreOf(wider) < scoreOf(best) && !wider.slowness.some((value) => fitter.atLimit(value))) best = wider;
    }
  }
  return best;
}
