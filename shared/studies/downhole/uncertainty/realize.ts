import type { Random } from '../../../core/random.ts';
import { clamp } from '../../../core/statistics.ts';
import { Fitter } from '../../../science/travel-times/layers/fitter.ts';
import { shallowestRay, type Layering, type Problem } from '../../../science/travel-times/layers/problem.ts';
import type { ErrorScale } from '../../../science/travel-times/layers/scatter.ts';
import { adaptLayers } from '../../../science/travel-times/layers/search.ts';
import { layerAt, type LayeredGround } from '../../../science/travel-times/rays.ts';
import { withUnmeasuredTop } from '../../../study-kit/profile/ground.ts';
import { withPickingBias } from './p-wave.ts';

/** Standard deviations, in seconds and metres. */
export interface SurveyErrors {
  /** Shared by all the times. */
  onsetError: number;
  /** Of each receiver depth on its own. */
  depthError: number;
  offsetError: number;
  /** Of each boundary that was given, not fitted. */
  boundaryError: number;
}

/** One wave in one hole, with all that its realizations need. */
export interface Series extends SurveyErrors {
  problem: Problem;
  layering: Layering;
  scatter: ErrorScale;
  /** Whether a realization may add layers and remove them. */
  automatic: boolean;
}

const SPARE_LAYERS = 3;

// Only working memory is kept between realizations: each one overwrites all that it reads.
const fitters = new WeakMap<Series, Fitter>();

/** Disturbs the times and the geometry by their errors, and finds the layers again: their number, depths and velocities. */
export function realizeGround(series: Series, random: Random): LayeredGround {
  const fitter = fitterOf(series);
  const scale = drawScale(series.scatter, random);
  fitter.variance = disturb(series, scale, random, fitter.problem);
  const start = withBoundaryErrors(series, fitter, random);
  const fitted = series.automatic ? adaptLayers(fitter, start) : fitter.refine(start);
  const ground = withPickingBias(fitted, series.problem, random);
  const uncrossed = shallowestRay(series.problem);
  return uncrossed > 0 ? withUnmeasuredTop(ground, uncrossed, random) : ground;
}

function fitterOf(series: Series): Fitter {
  let fitter = fitters.get(series);
  if (!fitter) {
    const { problem, layering } = series;
    const copy = { ...problem, times: [...problem.times], offsets: [...problem.offsets] };
    fitter = new Fitter(copy, layering.slowness.length + SPARE_LAYERS);
    fitters.set(series, fitter);
  }
  return fitter;
}

/** An error scale that was estimated from few picks is itself uncertain: σ² = s²·ν / χ²(ν). */
function drawScale({ scale, freedom }: ErrorScale, random: Random): number {
  if (freedom === null) return scale;
  let chiSquared = 0;
  for (let i = 0; i < freedom; i++) chiSquared += random.normal() ** 2;
  return scale * Math.sqrt(freedom / chiSquared);
}

/** Returns the mean variance that it added, in units of the problem's own errors. */
function disturb(series: Series, scale: number, random: Random, disturbed: Problem): number {
  const { problem, layering } = series;
  const onset = random.normal(0, series.onsetError);
  const shift = random.normal(0, series.offsetError);
  let variance = 0;
  problem.depths.forEach((depth, i) => {
    const ofPick = scale * problem.errors[i];
    const slowness = layering.slowness[layerAt(layering.boundaries, depth)];
    const drop = Math.abs(depth - (problem.sourceDepth ?? 0));
    const ofDepth = (series.depthError * slowness * drop) / Math.hypot(drop, problem.offsets[i]);
    // Scatter about the layers already holds the depth error; a stated pick error does not.
    const error = problem.stated && series.scatter.scale <= 1 ? Math.hypot(ofPick, ofDepth) : Math.max(ofPick, ofDepth);
    disturbed.times[i] = problem.times[i] + onset + random.normal(0, error);
    disturbed.offsets[i] = Math.abs(problem.offsets[i] + shift);
    variance += (error / problem.errors[i]) ** 2;
  });
  return variance / problem.depths.length;
}

/** No boundary moves more than a third of the way to its neighbour, so the layers keep their order. */
function withBoundaryErrors({ layering, boundaryError }: Series, { stations }: Fitter, random: Random): Layering {
  const { slowness, pinned } = layering;
  const boundaries = layering.boundaries.map((depth, k, all) => {
    if (!pinned[k]) return depth;
    const [up, down] = [depth - (all[k - 1] ?? 0), (all[k + 1] ?? stations.deepest) - depth];
    return depth + clamp(random.normal(0, boundaryError), -up / 3, down / 3);
  });
  return { boundaries, slowness, pinned };
}
