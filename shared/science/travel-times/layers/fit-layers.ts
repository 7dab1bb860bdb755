import { InputError, type Warning } from '../../../core/errors.ts';
import { median, rms } from '../../../core/statistics.ts';
import type { Wave } from '../../picking/types.ts';
import { SAME_DEPTH, type EditedPick } from '../edits.ts';
import { Ray, type LayeredGround } from '../rays.ts';
import type { BoundarySource, FittedPick, VelocityLayer } from '../types.ts';
import { isPossible, VELOCITY_LIMITS, WAVE_TITLES } from '../velocity-limits.ts';
import { finalFit } from './final-fit.ts';
import { withFineLayers } from './fine-layers.ts';
import { fitGivenLayers } from './given.ts';
import { robustLayers } from './outliers.ts';
import { slantDistances, USUAL_PICK_ERROR, withoutPicks, type FittedLayering, type Problem } from './problem.ts';
import { errorScale, type ErrorScale } from './scatter.ts';
import { shareBoundaries } from './shared-boundaries.ts';
import { widenThinBeds } from './thin-beds.ts';

export const DEFAULT_MIN_THICKNESS = 0.5;

export interface FitSettings {
  sourceOffset: number;
  /** How far the source is below the top of the hole. */
  sourceDepth?: number;
  /** Of the picked wave, in seconds. It widens the intervals of Vp near the source. */
  period?: number;
  /** `s` by default. It sets which velocities are possible. */
  wave?: Wave;
  /** Without them, the layers are found from the times. */
  layerBottoms?: readonly number[];
  /** Boundaries of the other wave, which automatic layers take where these times resolve them. */
  sharedBoundaries?: readonly number[];
  minThickness?: number;
  keepOutliers?: boolean;
  /** Where the picks came from, for messages. */
  file?: string;
}

export interface LayerFit {
  layers: VelocityLayer[];
  picks: FittedPick[];
  rmsResidual: number;
  boundaries: BoundarySource;
  /** The boundaries for the direct method, which flags an impossible given layer where the fit merges it. */
  segments: readonly number[];
  /** The picks in the fit, and the fit itself, which realizations start from. */
  problem: Problem;
  layering: FittedLayering;
  scatter: ErrorScale;
  /** The typical error of a pick, judged about automatic layers so that given ones do not sway it. */
  pickScatter: number;
  /** Each message is a clause, to follow the name of the hole and wave. */
  warnings: Warning[];
}

/**
 * Flat layers that minimise Σ((pick − T)/σ)², with T the time along the Snell ray and gross outliers left out. It holds
 * for direct arrivals, in layers that are thicker than the picks' spacing.
 */
export function fitLayers(picks: readonly EditedPick[], settings: FitSettings): LayerFit {
  const sorted = picks.toSorted((a, b) => a.depth - b.depth);
  const accepted = sorted.filter((pick) => pick.edit !== 'rejected');
  const whole = problemOf(accepted, settings);
  checkUsable(whole, settings);
  const trusted = new Set(accepted.flatMap((pick, index) => (pick.edit || settings.keepOutliers ? [index] : [])));
  const automatic = robustLayers(whole, trusted);
  const problem = withoutPicks(whole, automatic.outliers);
  const own = widenThinBeds(problem, finalFit(problem, withFineLayers(problem, automatic.layering)).layering);
  const given = settings.layerBottoms && fitGivenLayers(problem, settings.layerBottoms);
  const layering = given?.layering ?? shareBoundaries(problem, own, settings.sharedBoundaries ?? []);
  for (const slowness of layering.slowness) checkPossible(problem.wave, 1 / slowness, settings);
  const scatter = errorScale(problem, layering);

  const outliers = new Set([...automatic.outliers].map((index) => accepted[index]));
  const ray = new Ray(layering.slowness.length, problem.sourceDepth);
  const fitted = sorted.map((pick): FittedPick => {
    const { edit, ...plain } = pick;
    const status = outliers.has(pick) ? 'outlier' : edit === undefined || edit === 'kept' ? 'used' : edit;
    const error = scatter.scale * nominalError(pick, problem.stated);
    return { ...plain, error, fitted: ray.trace(layering, pick.offset ?? settings.sourceOffset, pick.depth), status };
  });
  return {
    layers: layersOf(layering, problem.depths[problem.depths.length - 1]),
    picks: fitted,
    rmsResidual: rms(fitted.filter((pick) => pick.status !== 'rejected').map((pick) => pick.time - pick.fitted)),
    boundaries: given ? 'given' : layering.pinned.includes(true) ? 'shared' : 'automatic',
    segments: given?.boundaries ?? layering.boundaries,
    problem,
    layering,
    scatter,
    pickScatter: errorScale(problem, own).scale * median(problem.errors),
    warnings: given?.warnings ?? [],
  };
}

function layersOf({ boundaries, slowness }: LayeredGround, deepest: number): VelocityLayer[] {
  return slowness.map((value, k) => ({
    top: boundaries[k - 1] ?? 0,
    bottom: boundaries[k] ?? deepest,
    velocity: 1 / value,
  }));
}

function nominalError({ error, relativeError = 1 }: EditedPick, stated: boolean): number {
  return stated && error ? error : relativeError * USUAL_PICK_ERROR;
}

function problemOf(picks: readonly EditedPick[], settings: FitSettings): Problem {
  const stated = picks.every((pick) => pick.error !== undefined && pick.error > 0);
  return {
    wave: settings.wave ?? 's',
    depths: picks.map((pick) => pick.depth),
    times: picks.map((pick) => pick.time),
    offsets: picks.map((pick) => pick.offset ?? settings.sourceOffset),
    ...(settings.sourceDepth ? { sourceDepth: settings.sourceDepth } : {}),
    ...(settings.period ? { period: settings.period } : {}),
    errors: picks.map((pick) => nominalError(pick, stated)),
    stated,
    minThickness: settings.minThickness ?? DEFAULT_MIN_THICKNESS,
  };
}

function checkUsable(problem: Problem, settings: FitSettings): void {
  const { file = 'picks' } = settings;
  const { wave, depths, times, offsets } = problem;
  if (depths.length === 0) {
    throw new InputError({
      file,
      reason: `no ${WAVE_TITLES[wave]} pick is left to fit`,
      remedy: 'Give or restore at least one',
    });
  }
  if (
    !depths.every((depth, i) => depth >= SAME_DEPTH && times[i] > 0 && Number.isFinite(depth + times[i] + offsets[i]))
  ) {
    throw new InputError({
      file,
      reason: 'a pick has no positive depth or time',
      remedy: 'Correct it or leave it out',
    });
  }
  checkPossible(wave, median(slantDistances(problem).map((distance, i) => distance / times[i])), settings);
}

function checkPossible(wave: Wave, velocity: number, { file = 'picks' }: FitSettings): void {
  if (isPossible(wave, velocity)) return;
  throw new InputError({
    file,
    reason: `the ${WAVE_TITLES[wave]} times imply ${Number(velocity.toPrecision(3))} m/s, but ground lies between ${VELOCITY_LIMITS[wave].join(' and ')} m/s`,
    remedy: 'Check the picks, or set "units.time" or "units.depth" to the true unit',
    setting: 'units.time',
  });
}
