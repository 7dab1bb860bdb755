/** Rows from this one down are long enough to gain from being factored together. */
const BLOCKED_FROM = 16;

/**
 * A symmetric positive definite system, solved in place. It is for inner loops that solve millions of tiny systems,
 * where a matrix library would spend its time allocating.
 */
export class Cholesky {
  /** The lower triangle by rows, `stride` apart. Fill it with the matrix, then call `factor`. */
  readonly lower: Float64Array;
  private size = 0;

  constructor(readonly stride: number) {
    this.lower = new Float64Array(stride * stride);
  }

  /** False if the matrix is not positive definite. */
  factor(size: number): boolean {
    const { lower, stride } = this;
    this.size = size;
    for (let i = 0, done = 0; i < size; i++) {
      if (i % 4 === 0) done = i >= BLOCKED_FROM && i + 4 <= size ? this.factorFourRows(i) : 0;
      for (let j = done; j <= i; j++) {
        let rest = lower[i * stride + j];
        for (let k = 0; k < j; k++) rest -= lower[i * stride + k] * lower[j * stride + k];
        if (j < i) lower[i * stride + j] = rest / lower[j * stride + j];
        else if (rest > 0) lower[i * stride + i] = Math.sqrt(rest);
        else return false;
      }
    }
    return true;
  }

  /** The columns before `first`, of four rows at once: the same sums, but none waits for another. Returns `first`. */
  private factorFourRows(first: number): number {
    const { lower, stride } = this;
    const a = first * stride;
    const b = a + stride;
    const c = b + stride;
    const d = c + stride;
    for (let j = 0, row = 0; j < first; j++, row += stride) {
      let restA = lower[a + j];
      let restB = lower[b + j];
      let restC = lower[c + j];
      let restD = lower[d + j];
      for (let k = 0; k < j; k++) {
        const shared = lower[row + k];
        restA -= lower[a + k] * shared;
        restB -= lower[b + k] * shared;
        restC -= lower[c + k] * shared;
        restD -= lower[d + k] * shared;
      }
      lower[a + j] = restA / lower[row + j];
      lower[b + j] = restB / lower[row + j];
      lower[c + j] = restC / lower[row + j];
      lower[d + j] = restD / lower[row + j];
    }
    return first;
  }

  /** Replaces b by L⁻¹b, whose squared length is bᵀA⁻¹b. */
  whiten(vector: Float64Array): void {
    const { lower, stride, size } = this;
    for (let i = 0; i < size; i++) {
      let rest = vector[i];
      for (let k = 0; k < i; k++) rest -= lower[i * stride + k] * vector[k];
      vector[i] = rest / lower[i * stride + i];
    }
  }

  /** Replaces b by A⁻¹b. */
  solve(vector: Float64Array): void {
    const { lower, stride, size } = this;
    this.whiten(vector);
    for (let i = size - 1; i >= 0; i--) {
      let rest = vector[i];
      for (let k = i + 1; k < size; k++) rest -= lower[k * stride + i] * vector[k];
      vector[i] = rest / lower[i * stride + i];
    }
  }
}
