import { median, quantiles, sum } from '../../../core/statistics.ts';
import type { Fitter } from './fitter.ts';
import type { Levels } from './levels.ts';
import type { Model, Observation } from './problem.ts';

/** A time's error is √(absolute² + (relative·time)²). */
export interface Scatter {
  absolute: number;
  relative: number;
}

/** No two holes see the same ground, and no onset is read, more closely than this. */
const LEAST: Scatter = { absolute: 5e-6, relative: 0.002 };
/** Greater differences between levels are first taken for the ground's own. */
const MOST_AT_FIRST = 0.03;
/** The first estimate counts for this many residuals. */
const FIRST_WEIGHT = 3;
/** A time this many errors from the layers is an outlier. */
export const OUTLYING = 4.5;
/** A third of normal values lie within this many standard deviations of their mean. */
const THIRD = 0.43;

export function errorOf({ absolute, relative }: Scatter, time: number): number {
  return Math.hypot(Math.max(absolute, LEAST.absolute), Math.max(relative, LEAST.relative) * time);
}

/** The delay that the two receivers' times point back to. Head waves point to later ones, so a low quantile is taken. */
export function firstDelay(levels: Levels): number {
  const delays = levels.groups.flatMap(([{ time, distance }], level) => {
    const slowness = levels.intervalSlowness(level);
    return slowness === undefined ? [] : [time - distance * slowness];
  });
  return delays.length > 0 ? quantiles(delays, [0.35])[0] : 0;
}

/**
 * Before any layers: from the closest third of the differences between neighbouring levels, or between the two receivers
 * of a level if they agree better. The rest may straddle a boundary or hold a head wave.
 */
export function firstScatter({ groups }: Levels, delay: number): Scatter {
  const differ = (a: Observation, b: Observation): number =>
    Math.abs((a.time - delay) / a.distance - (b.time - delay) / b.distance) /
    Math.hypot(a.time / a.distance, b.time / b.distance);
  const sets = [
    groups.slice(1).map(([own], i) => differ(own, groups[i][0])),
    groups.flatMap((group) => (group.length > 1 ? [differ(group[0], group[group.length - 1])] : [])),
  ];
  const estimates = sets.filter(({ length }) => length >= 4).map((set) => quantiles(set, [1 / 3])[0] / THIRD);
  return { absolute: 0, relative: Math.min(MOST_AT_FIRST, ...estimates) };
}

/** How many more times there are than unknowns. A boundary is one only where a head wave runs along it. */
export function freedomOf(fitter: Fitter, model: Model): number {
  const { problem, ray } = fitter;
  const felt = new Set<number>();
  for (const observation of problem.observations) {
    fitter.residual(model, observation);
    if (ray.carrier !== ray.home && !problem.pinned) felt.add(ray.carrier - Number(ray.carrier > ray.home));
  }
  return Math.max(0, problem.observations.length - model.slowness.length - felt.size - Number(problem.fitsDelay));
}

/** The likeliest errors for the residuals about a fit, outliers apart. */
export function scatterAbout(fitter: Fitter, model: Model, first: Scatter): Scatter {
  const { observations } = fitter.problem;
  const residuals = observations.map((observation) => fitter.residual(model, observation));
  const freedom = freedomOf(fitter, model);
  const usual = median(observations.map(({ time }) => time));
  const trials = [0.1, 0.5, 1.5, 10].map((ratio) => {
    const shapes = observations.map(({ time }) => Math.hypot(ratio * usual, time));
    const sizes = residuals.map((residual, i) => Math.abs(residual) / shapes[i]);
    const prior = errorOf(first, usual) / Math.hypot(ratio * usual, usual);
    // The unknowns take up some residuals altogether, so the median is that of the rest.
    const spread = 1.4826 * quantiles(sizes, [1 - (0.4 * freedom) / sizes.length])[0];
    const kept = sizes.filter((size) => size <= OUTLYING * spread);
    const count = Math.max(0, freedom - (sizes.length - kept.length));
    const relative = Math.sqrt(
      (sum(kept.map((size) => size ** 2)) + FIRST_WEIGHT * prior ** 2) / (count + FIRST_WEIGHT),
    );
    const cost = sum(sizes.map((size, i) => Math.min(size / relative, 3) ** 2 + 2 * Math.log(relative * shapes[i])));
    return { absolute: relative * ratio * usual, relative, cost };
  });
  const { absolute, relative } = trials.reduce((best, trial) => (trial.cost < best.cost ? trial : best));
  return { absolute, relative };
}
