import { Cholesky } from '../../../../core/cholesky.ts';
import { Predictor, subtract, weightedDot } from './predict.ts';
import { SOURCE_OF, TERM_COUNTS, TUBE_SOURCE, type Evidence, type State } from './state.ts';

/** Keeps a source solvable where the tube wave cannot be told from the ground's own waves. */
export const SOURCE_RIDGE = 1e-6;
/** No term of a blow moves by more than this in one step. */
const LONGEST_STEP = 0.5;

/** The sources enter linearly, so each frequency's are found by least squares, in place. */
export function solveSources(state: State, { gather, active, weights }: Evidence): void {
  const predictor = new Predictor(gather);
  const { bySource: a, byTube: c, length } = predictor;
  const blank = (): Float64Array => new Float64Array(length);
  const [powers, pulls, cross] = [state.sources.map(blank), state.sources.map(blank), blank()];
  for (const b of active) {
    const { wave, traces } = gather.blows[b];
    traces.forEach(({ spectrum }, t) => {
      predictor.predict(state, b, t);
      addConjugate(powers[SOURCE_OF[wave]], a, a, weights[b][t]);
      addConjugate(pulls[SOURCE_OF[wave]], a, spectrum, weights[b][t]);
      if (wave === 's' || !state.tube) return;
      addConjugate(powers[TUBE_SOURCE], c, c, weights[b][t]);
      addConjugate(pulls[TUBE_SOURCE], c, spectrum, weights[b][t]);
      addConjugate(cross, a, c, weights[b][t]);
    });
  }
  const [shear, vertical, tube] = state.sources;
  const [, x, y] = pulls;
  for (let i = 0; i < length; i += 2) {
    const [ss, pp, tt] = powers.map((power) => power[i] * (1 + SOURCE_RIDGE) || 1);
    const determinant = pp * tt - cross[i] ** 2 - cross[i + 1] ** 2;
    shear[i] = pulls[0][i] / ss;
    shear[i + 1] = pulls[0][i + 1] / ss;
    vertical[i] = (tt * x[i] - cross[i] * y[i] + cross[i + 1] * y[i + 1]) / determinant;
    vertical[i + 1] = (tt * x[i + 1] - cross[i] * y[i + 1] - cross[i + 1] * y[i]) / determinant;
    tube[i] = (pp * y[i] - cross[i] * x[i] - cross[i + 1] * x[i + 1]) / determinant;
    tube[i + 1] = (pp * y[i + 1] - cross[i] * x[i + 1] + cross[i + 1] * x[i]) / determinant;
  }
}

/** Adds weight·a*·b to `to`. */
export function addConjugate(to: Float64Array, a: Float64Array, b: Float64Array, weights: Float64Array): void {
  for (let i = 0; i < to.length; i += 2) {
    to[i] += weights[i >> 1] * (a[i] * b[i] + a[i + 1] * b[i + 1]);
    to[i + 1] += weights[i >> 1] * (a[i] * b[i + 1] - a[i + 1] * b[i]);
  }
}

/** The normal equations of one blow's terms, with everything else held. */
export class BlowEquations {
  readonly cholesky = new Cholesky(TERM_COUNTS.p);
  readonly gradient = new Float64Array(TERM_COUNTS.p);
  readonly columns: Float64Array[];
  readonly residual: Float64Array;
  readonly predictor: Predictor;

  constructor(private readonly evidence: Evidence) {
    this.predictor = new Predictor(evidence.gather);
    this.residual = new Float64Array(this.predictor.length);
    this.columns = Array.from(this.gradient, () => this.residual.slice());
  }

  /** Forms and factors them. `visit` is called while the predictor, columns and residual are those of each trace. */
  form(state: State, b: number, visit?: (trace: number) => void): void {
    const { cholesky, gradient, columns, predictor, residual } = this;
    const { wave, traces } = this.evidence.gather.blows[b];
    const [count, precision] = [TERM_COUNTS[wave], this.evidence.precision[wave]];
    gradient.fill(0);
    for (let m = 0; m < count; m++) {
      for (let n = 0; n < count; n++) {
        cholesky.lower[m * cholesky.stride + n] = precision[m * count + n];
        gradient[m] -= precision[m * count + n] * state.terms[b][n];
      }
    }
    traces.forEach(({ spectrum }, t) => {
      const weights = this.evidence.weights[b][t];
      subtract(residual, spectrum, predictor.predict(state, b, t));
      predictor.differentiate(state, b, t, columns);
      for (let m = 0; m < count; m++) {
        gradient[m] += weightedDot(columns[m], residual, weights);
        for (let n = 0; n <= m; n++)
          cholesky.lower[m * cholesky.stride + n] += weightedDot(columns[m], columns[n], weights);
      }
      visit?.(t);
    });
    cholesky.factor(count);
  }
}

/** Fits the sources and the blows' terms to the ground in hand, by turns and in place. */
export function settle(state: State, evidence: Evidence, passes: number): void {
  const equations = new BlowEquations(evidence);
  for (let pass = 0; pass < passes; pass++) {
    solveSources(state, evidence);
    for (const b of evidence.active) {
      equations.form(state, b);
      equations.cholesky.solve(equations.gradient);
      moveTerms(state.terms[b], equations.gradient);
    }
  }
}

export function moveTerms(terms: Float64Array, step: Float64Array): void {
  const longest = terms.reduce((most, _, m) => Math.max(most, Math.abs(step[m])), LONGEST_STEP);
  for (let m = 0; m < terms.length; m++) terms[m] += (step[m] * LONGEST_STEP) / longest;
}

/** Calls `visit` with each fitted trace's prediction and residual, which it must not keep. */
export function visitResiduals(
  state: State,
  { gather, active }: Pick<Evidence, 'gather' | 'active'>,
  visit: (b: number, t: number, residual: Float64Array, predicted: Float64Array) => void,
): void {
  const predictor = new Predictor(gather);
  const residual = new Float64Array(predictor.length);
  for (const b of active) {
    gather.blows[b].traces.forEach(({ spectrum }, t) => {
      const predicted = predictor.predict(state, b, t);
      visit(b, t, subtract(residual, spectrum, predicted), predicted);
    });
  }
}

/** χ² of the traces and of the blows' terms. */
export function misfitOf(state: State, evidence: Evidence): number {
  let total = 0;
  visitResiduals(
    state,
    evidence,
    (b, t, residual) => (total += weightedDot(residual, residual, evidence.weights[b][t])),
  );
  for (const b of evidence.active) {
    const [terms, precision] = [state.terms[b], evidence.precision[evidence.gather.blows[b].wave]];
    for (let i = 0; i < precision.length; i++) {
      total += precision[i] * terms[i % terms.length] * terms[Math.floor(i / terms.length)];
    }
  }
  return total;
}
