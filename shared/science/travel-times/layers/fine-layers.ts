import { Fitter, ROUNDING } from './fitter.ts';
import { MOST_AUTOMATIC_LAYERS, type FittedLayering, type Problem } from './problem.ts';
import { searchLayers } from './search.ts';

const FEWEST_PICKS = 15;
const LOOK_AHEAD = 8;

/**
 * In finely layered ground no one boundary explains much, so a search that judges the pick error by the misfit stops
 * early and takes the rest for noise. Residuals that run smoothly down the hole give that away. The search then goes
 * on with the pick error taken from their second differences, which smooth structure hardly touches.
 */
export function withFineLayers(problem: Problem, layering: FittedLayering): FittedLayering {
  const count = problem.depths.length;
  if (problem.stated || count < FEWEST_PICKS) return layering;
  const fitter = new Fitter(problem, Math.min(MOST_AUTOMATIC_LAYERS, count));
  const misfit = fitter.equations.evaluate(layering);
  const { residuals } = fitter.equations;
  let lagged = 0;
  let bends = 0;
  for (let i = 1; i < count; i++) lagged += residuals[i] * residuals[i - 1];
  for (let i = 2; i < count; i++) bends += (residuals[i] - 2 * residuals[i - 1] + residuals[i - 2]) ** 2;
  if (lagged <= misfit / Math.sqrt(count)) return layering;
  fitter.variance = bends / (6 * (count - 2)) + ROUNDING / count;
  return searchLayers(fitter, layering, LOOK_AHEAD);
}
