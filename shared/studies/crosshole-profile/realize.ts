import { Random } from '../../core/random.ts';
import { clamp, median } from '../../core/statistics.ts';
import { DEGREE } from '../../science/cavities/section.ts';
import type { Wave } from '../../science/picking/types.ts';
import { groundTo, withUnmeasuredTop } from '../../study-kit/profile/ground.ts';
import type { RealizedGround } from '../../study-kit/profile/types.ts';
import type { WaveFit } from './fit/fit-wave.ts';
import { Fitter } from './fit/fitter.ts';
import type { Model } from './fit/problem.ts';
import { OUTLYING } from './fit/scatter.ts';
import type { CrossholeProfileSurvey } from './survey.ts';

/** Standard deviations. */
export interface SurveyErrors {
  /** Of each collar along the line of the holes, in metres. */
  position: number;
  /** Of each hole's lean along that line, in radians. */
  lean: number;
  /** Of a delay that was not fitted, in seconds. */
  trigger: number;
  /** Of each given boundary, in metres. */
  boundary: number;
}

export interface Plan {
  seed: number;
  errors: SurveyErrors;
  fits: Partial<Record<Wave, WaveFit>>;
}

export type Sample = Partial<Record<Wave, RealizedGround & { delay: number }>>;

/** In degrees: what a deviation survey leaves, and how far a hole that was not surveyed leans along the line. */
const LEAN = { surveyed: 0.1, unsurveyed: 1 };

export function errorsOf(survey: CrossholeProfileSurvey, surveyed: boolean): SurveyErrors {
  const lean = DEGREE * (survey.inclinationError ?? (surveyed ? LEAN.surveyed : LEAN.unsurveyed));
  return { position: survey.positionError, lean, trigger: survey.triggerError, boundary: survey.boundaryError };
}

// Only working memory is kept between realizations: each one overwrites all that it reads.
const fitters = new WeakMap<WaveFit, Fitter>();

/** A fit as realizations take it: without its outliers, so that least squares serves. */
export function forRealizations(fit: WaveFit): WaveFit {
  const fitter = new Fitter(fit.problem, 1);
  const observations = fit.problem.observations
    .filter((each) => each.trusted || Math.abs(fitter.residual(fit.model, each)) <= OUTLYING * each.error)
    .map((each) => ({ ...each, trusted: true }));
  const rival = fit.rival && { ...fit.rival, fit: forRealizations(fit.rival.fit) };
  return {
    ...fit,
    ...(rival && { rival }),
    ...(observations.length > 0 && { problem: { ...fit.problem, observations } }),
  };
}

/** Moves and tilts the holes, disturbs the times, and fits the layers again. Both waves see the same holes. */
export function realize({ seed, errors, fits }: Plan, index: number): Sample {
  const ofHoles = new Random(seed, 'holes', index);
  const [source, ...receivers] = [0, 1, 2].map(() => [errors.position, errors.lean].map((sd) => ofHoles.normal(0, sd)));
  const shift = (receiver: number, level: number): number =>
    receivers[receiver][0] - source[0] + (receivers[receiver][1] - source[1]) * level;
  const [s, p] = (['s', 'p'] as const).map(
    (wave) => fits[wave] && realizeWave(fits[wave], shift, errors, new Random(seed, wave, index)),
  );
  return { ...(s && { s }), ...(p && { p }) };
}

function realizeWave(
  best: WaveFit,
  shift: (receiver: number, level: number) => number,
  errors: SurveyErrors,
  random: Random,
): NonNullable<Sample['s']> {
  const fit = best.rival && random.uniform() < best.rival.share ? best.rival.fit : best;
  const { problem, model, freedom } = fit;
  const fitter = fitterOf(fit);
  const scale = freedom === null ? 1 : errorScale(freedom, random);
  problem.observations.forEach(({ time, error, distance, receiver, level }, i) => {
    const disturbed = fitter.problem.observations[i];
    disturbed.time = time + random.normal(0, scale * error);
    disturbed.distance = distance * Math.exp(shift(receiver, level) / distance);
  });
  const start: Model = {
    ...model,
    boundaries: problem.pinned ? disturbedBoundaries(model, errors.boundary, random) : model.boundaries,
    delay: model.delay + (problem.fitsDelay ? 0 : random.normal(0, errors.trigger)),
  };
  const refitted = fitter.refine(
    start,
    Infinity,
    model.boundaries.map(() => random.uniform()),
  );
  const { depths, step } = fitter.levels;
  // What scatters about a layer may be the ground itself, so the velocity at any one depth is that much less sure.
  const variability = median(problem.observations.map(({ error, time }) => error / time));
  const slowness = refitted.slowness.map((own) => own * Math.exp(random.normal(0, variability)));
  const measured = groundTo({ ...refitted, slowness }, depths[depths.length - 1]);
  const ground = withUnmeasuredTop(measured, depths[0] - step / 2, random);
  return { ...ground, deviate: random.normal(), delay: refitted.delay };
}

function fitterOf(fit: WaveFit): Fitter {
  let fitter = fitters.get(fit);
  if (!fitter) {
    const observations = fit.problem.observations.map((each) => ({ ...each }));
    fitters.set(fit, (fitter = new Fitter({ ...fit.problem, observations }, fit.model.slowness.length)));
  }
  return fitter;
}

/** Errors that were estimated from few residuals are themselves uncertain: σ² = s²·ν / χ²(ν). */
function errorScale(freedom: number, random: Random): number {
  const count = clamp(freedom, 3, 50);
  let chiSquared = 0;
  for (let i = 0; i < count; i++) chiSquared += random.normal() ** 2;
  return Math.sqrt(count / chiSquared);
}

/** None moves more than a third of the way to its neighbour, so the layers keep their order. */
function disturbedBoundaries({ boundaries }: Model, error: number, random: Random): number[] {
  return boundaries.map((depth, k) => {
    const [up, down] = [depth - (boundaries[k - 1] ?? 0), (boundaries[k + 1] ?? Infinity) - depth];
    return depth + clamp(random.normal(0, error), -up / 3, down / 3);
  });
}
