import { Cholesky } from './cholesky.ts';

/** Keeps the equations solvable where the data cannot tell two unknowns apart. */
const DAMPING = 1e-9;
/** Unknowns that meet their bounds within this share of a step of each other are held in one pass. */
const HELD_TOGETHER = 0.3;

const shareAllowed = (step: number, least: number, most: number): number =>
  step > most ? most / step : step < least ? least / step : 1;

/**
 * A weighted least-squares problem, linearized about some point. Fill `jacobian`, `rowLengths`, `residuals` (observed
 * less predicted) and `size`, then `assemble`. Nothing is allocated after that, since fits solve millions of these.
 */
export class LeastSquares {
  readonly stride: number;
  /** By rows, `stride` apart. Rows and residuals are divided by their error. */
  readonly jacobian: Float64Array;
  /** How many leading unknowns each row depends on. */
  readonly rowLengths: Int32Array;
  readonly residuals: Float64Array;
  readonly cholesky: Cholesky;
  size = 0;
  private readonly normal: Float64Array;
  private readonly gradient: Float64Array;
  private readonly held: Uint8Array;

  constructor(rows: number, mostUnknowns: number) {
    this.stride = mostUnknowns;
    this.jacobian = new Float64Array(rows * this.stride);
    this.rowLengths = new Int32Array(rows);
    this.residuals = new Float64Array(rows);
    this.normal = new Float64Array(this.stride ** 2);
    this.gradient = new Float64Array(this.stride);
    this.held = new Uint8Array(this.stride);
    this.cholesky = new Cholesky(this.stride);
  }

  /** Forms the normal equations. */
  assemble(): void {
    const { jacobian, normal, gradient, stride, size } = this;
    for (let j = 0; j < size; j++) {
      gradient[j] = 0;
      for (let k = 0; k <= j; k++) normal[j * stride + k] = 0;
    }
    for (let i = 0, row = 0; i < this.residuals.length; i++, row += stride) {
      for (let j = 0, length = this.rowLengths[i]; j < length; j++) {
        const entry = jacobian[row + j];
        if (entry === 0) continue;
        gradient[j] += entry * this.residuals[i];
        for (let k = 0, at = j * stride; k <= j; k++) normal[at + k] += entry * jacobian[row + k];
      }
    }
  }

  /** Factors the normal equations with every unknown free, and leaves the whitened gradient in `whitened`. */
  factor(whitened: Float64Array): void {
    this.held.fill(0, 0, this.size);
    this.factorFree();
    for (let j = 0; j < this.size; j++) whitened[j] = this.gradient[j];
    this.cholesky.whiten(whitened);
  }

  /**
   * The Gauss–Newton step within bounds. The unknowns that overstep most are held at their bounds and the rest are solved
   * again. Returns the fall in misfit that the linearization predicts.
   */
  boundedStep(least: Float64Array, most: Float64Array, step: Float64Array, work: Float64Array): number {
    const { held, gradient, size } = this;
    for (let j = 0; j < size; j++) {
      held[j] = least[j] >= most[j] ? 1 : 0;
      step[j] = 0;
    }
    for (;;) {
      this.factorFree();
      for (let j = 0; j < size; j++) work[j] = held[j] ? step[j] : gradient[j] - this.pull(j, step);
      this.cholesky.solve(work);
      let soonest = 1;
      for (let j = 0; j < size; j++)
        soonest = Math.min(soonest, held[j] ? 1 : shareAllowed(work[j], least[j], most[j]));
      if (soonest === 1) break;
      for (let j = 0; j < size; j++) {
        if (held[j] || shareAllowed(work[j], least[j], most[j]) >= Math.min(1, soonest + HELD_TOGETHER)) continue;
        held[j] = 1;
        step[j] = work[j] > 0 ? most[j] : least[j];
      }
    }
    let fall = 0;
    for (let j = 0; j < size; j++) step[j] = work[j];
    for (let j = 0; j < size; j++) fall += step[j] * (2 * gradient[j] - this.pull(j, step));
    return fall;
  }

  /** Row j of the normal matrix times a step. */
  private pull(j: number, step: Float64Array): number {
    const { normal, stride } = this;
    let total = 0;
    for (let k = 0; k <= j; k++) total += normal[j * stride + k] * step[k];
    for (let k = j + 1; k < this.size; k++) total += normal[k * stride + j] * step[k];
    return total;
  }

  private factorFree(): void {
    const { normal, held, stride, size } = this;
    const { lower } = this.cholesky;
    for (let j = 0; j < size; j++) {
      const row = j * stride;
      for (let k = 0; k < j; k++) lower[row + k] = held[j] || held[k] ? 0 : normal[row + k];
      lower[row + j] = held[j] || normal[row + j] === 0 ? 1 : normal[row + j] * (1 + DAMPING);
    }
    if (!this.cholesky.factor(size)) throw new Error('The normal equations of a fit are not positive definite');
  }
}
