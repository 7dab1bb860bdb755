import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { mean } from '../numerics/statistics.ts';
import { dot } from '../signal/correlation.ts';

/** Student's t with this many degrees of freedom: focusing gives the data longer tails than a normal law has. */
export const TAIL = 8;

const ROUNDS = 8;

/** What the centre and the squared scale of a component are regressed on, at one place in the search space. */
export interface Terms {
  /** The variance of ln E. In weak scattering both the centre and the squared scale are proportional to it. */
  strength: number;
  centre: number[];
  logScale: number[];
}

export type Trend = (terms: Terms) => { centre: number; squaredScale: number };

/** `cov` and `length` run from −1 to 1 across the search space. */
export function termsAt(strength: number, cov: number, length: number): Terms {
  return {
    strength,
    centre: [1, length, length * length, cov].map((term) => term * strength),
    logScale: [1, length, length * length, length ** 3, cov, cov * length],
  };
}

/**
 * Fits how one component's distribution changes across the search space, by Fisher scoring of a t likelihood.
 * `noise` is the variance that measurement error has added to each value.
 */
export function fitTrend(places: readonly Terms[], values: readonly number[], noise: number): Trend {
  let centre = places[0].centre.map(() => 0);
  const overall = Math.log(mean(values.map((value, i) => value ** 2 / places[i].strength)));
  const logScale = places[0].logScale.map((_, i) => (i === 0 ? overall : 0));
  const trend: Trend = (terms) => ({
    centre: dot(centre, terms.centre),
    squaredScale: terms.strength * Math.exp(dot(logScale, terms.logScale)) + noise,
  });
  for (let round = 0; round < ROUNDS; round++) {
    const fits = places.map(trend);
    const misfits = fits.map((fit, i) => (values[i] - fit.centre) ** 2 / fit.squaredScale);
    const weights = misfits.map((misfit) => (TAIL + 1) / (TAIL + misfit));
    centre = regress(
      places.map((terms) => terms.centre),
      values,
      fits.map((fit, i) => weights[i] / fit.squaredScale),
      1e-3,
    );
    const step = regress(
      places.map((terms, i) => terms.logScale.map((term) => term * (1 - noise / fits[i].squaredScale))),
      misfits.map((misfit, i) => ((weights[i] * misfit - 1) * (TAIL + 3)) / TAIL),
      places.map(() => 1),
      1,
    );
    step.forEach((change, i) => (logScale[i] += change));
  }
  return trend;
}

/** Weighted least squares. The ridge holds terms that the data say nothing about at zero. */
function regress(
  rows: readonly number[][],
  values: readonly number[],
  weights: readonly number[],
  ridge: number,
): number[] {
  const size = rows[0].length;
  const normal = Array.from({ length: size }, (_, j) =>
    Array.from({ length: size }, (_, k): number => (j === k ? ridge : 0)),
  );
  const right = new Array<number>(size).fill(0);
  rows.forEach((row, i) => {
    for (let j = 0; j < size; j++) {
      right[j] += weights[i] * row[j] * values[i];
      for (let k = 0; k < size; k++) normal[j][k] += weights[i] * (row[j] * row[k]);
    }
  });
  return new CholeskyDecomposition(new Matrix(normal)).solve(Matrix.columnVector(right)).getColumn(0);
}
