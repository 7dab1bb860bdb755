import { Cholesky } from '../../core/cholesky.ts';
import { mean } from '../../core/statistics.ts';
import { dot } from '../../science/signal/correlation.ts';

/** Student's t with this many degrees of freedom: focusing gives the data longer tails than a normal law has. */
export const TAIL = 8;

const ROUNDS = 6;

/** How large each coefficient is likely to be, for components of unit size. A small ensemble would otherwise overfit. */
const CENTRE_PRIOR = [3, 1, 1, 0.5];
const SCALE_PRIOR = [3, 1.5, 0.6, 0.3, 0.3, 0.2];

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
 * `noise` is what measurement error has added to the squared scale of each value.
 */
export function fitTrend(places: readonly Terms[], values: readonly number[], noise: number): Trend {
  const centre = places[0].centre.map(() => 0);
  const overall = Math.log(mean(values.map((value, i) => value ** 2 / places[i].strength)));
  const logScale = places[0].logScale.map((_, i) => (i === 0 ? overall : 0));
  const trend: Trend = (terms) => ({
    centre: dot(centre, terms.centre),
    squaredScale: terms.strength * Math.exp(dot(logScale, terms.logScale)) + noise,
  });
  for (let round = 0; round < ROUNDS; round++) {
    const forCentre = new Scoring(centre, CENTRE_PRIOR);
    const forScale = new Scoring(logScale, SCALE_PRIOR);
    places.forEach((terms, i) => {
      const { centre: expected, squaredScale } = trend(terms);
      const { byCentre, byLogScale, weight } = studentScore(values[i], expected, squaredScale);
      const share = 1 - noise / squaredScale;
      forCentre.add(terms.centre, byCentre, weight / squaredScale);
      forScale.add(terms.logScale, share * byLogScale, (share * share * TAIL) / (2 * (TAIL + 3)));
    });
    forCentre.step();
    forScale.step();
  }
  return trend;
}

/** The slopes of a value's log likelihood by the centre and by ln(squared scale), and its weight against a normal law's. */
export function studentScore(
  value: number,
  centre: number,
  squaredScale: number,
): { byCentre: number; byLogScale: number; weight: number } {
  const misfit = (value - centre) ** 2 / squaredScale;
  const weight = (TAIL + 1) / (TAIL + misfit);
  return { byCentre: (weight * (value - centre)) / squaredScale, byLogScale: (weight * misfit - 1) / 2, weight };
}

/** One Newton step for the coefficients of a regression, each with a normal prior of mean 0. */
class Scoring {
  private readonly score: Float64Array;
  private readonly information: Cholesky;

  constructor(
    private readonly coefficients: number[],
    priorDeviations: readonly number[],
  ) {
    this.score = Float64Array.from(coefficients, (value, j) => -value / priorDeviations[j] ** 2);
    this.information = new Cholesky(coefficients.length);
    priorDeviations.forEach((sd, j) => (this.information.lower[j * coefficients.length + j] = sd ** -2));
  }

  /** One observation's first and expected second derivative of the log likelihood by its linear predictor. */
  add(terms: readonly number[], slope: number, curvature: number): void {
    const { lower } = this.information;
    for (let j = 0; j < terms.length; j++) {
      this.score[j] += slope * terms[j];
      for (let k = 0; k <= j; k++) lower[j * terms.length + k] += curvature * terms[j] * terms[k];
    }
  }

  step(): void {
    if (!this.information.factor(this.score.length)) throw new Error('The ensemble holds a value that is not finite');
    this.information.solve(this.score);
    this.score.forEach((change, j) => (this.coefficients[j] += change));
  }
}
