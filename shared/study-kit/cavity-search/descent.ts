import { LeastSquares } from '../../core/least-squares.ts';
import { dot } from '../../science/signal/correlation.ts';

export interface Trial {
  /** Scaled so that a change of 1 is large: lengths are in wavelengths. */
  parameters: number[];
  residuals: Float64Array;
}

/** The derivative's step is wide enough to pass over the kinks where a peak changes from one arrival to another. */
const [DERIVATIVE_STEP, SETTLED, LONGEST_STEP] = [0.01, 0.004, 1.5];

export function costOf({ residuals }: Pick<Trial, 'residuals'>): number {
  return dot(residuals, residuals);
}

/**
 * Gauss–Newton steps, shortened until they help, to the nearest least sum of squares. `slopes` is the last Jacobian.
 * It stops once a step gains under `leastGain` of the sum: by default, the variance of one residual.
 */
export function descend<T extends Trial>(
  evaluate: (parameters: number[]) => T,
  confine: (parameters: number[]) => number[],
  start: T,
  mostSteps = 10,
  leastGain = 1 / start.residuals.length,
): { best: T; slopes: Float64Array[] } {
  const slopesAt = ({ parameters, residuals }: T): Float64Array[] =>
    parameters.map((value, at) =>
      evaluate(parameters.with(at, value + DERIVATIVE_STEP)).residuals.map(
        (moved, i) => (moved - residuals[i]) / DERIVATIVE_STEP,
      ),
    );
  let best = start;
  let slopes = slopesAt(best);
  for (let steps = 0; steps < mostSteps; steps++) {
    const from = best;
    const free = newtonStep(slopes, from.residuals);
    // A parameter that pushes against its bound is held there, so that the others can settle.
    const nudged = confine(from.parameters.map((value, at) => value + 1e-6 * Math.sign(free[at])));
    const isHeld = (at: number): boolean => Math.abs(nudged[at] - from.parameters[at]) < 1e-9;
    const step = newtonStep(
      slopes.map((slope, at) => (isHeld(at) ? slope.map(() => 0) : slope)),
      from.residuals,
    );
    const length = Math.hypot(...step);
    if (length < SETTLED) break;
    for (const shortening of [1, 3, 9]) {
      const share = Math.min(1, LONGEST_STEP / length) / shortening;
      const trial = evaluate(confine(from.parameters.map((value, at) => value + share * step[at])));
      if (!(costOf(trial) < costOf(from))) continue;
      best = trial;
      break;
    }
    if (costOf(from) - costOf(best) < leastGain * costOf(from)) break;
    slopes = slopesAt(best);
  }
  return { best, slopes };
}

function newtonStep(slopes: readonly Float64Array[], residuals: Float64Array): number[] {
  const equations = new LeastSquares(residuals.length, slopes.length);
  residuals.forEach((residual, row) => {
    equations.residuals[row] = -residual;
    slopes.forEach((slope, at) => (equations.jacobian[row * slopes.length + at] = slope[row]));
  });
  equations.rowLengths.fill(slopes.length);
  equations.size = slopes.length;
  equations.assemble();
  const [least, most, step, work] = [-Infinity, Infinity, 0, 0].map((value) =>
    new Float64Array(slopes.length).fill(value),
  );
  equations.boundedStep(least, most, step, work);
  return [...step];
}
