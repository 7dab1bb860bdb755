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
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let rest = lower[i * stride + j];
        for (let k = 0; k < j; k++) rest -= lower[i * stride + k] * lower[j * stride + k];
        if (j < i) lower[i * stride + j] = rest / lower[j * stride + j];
        else if (rest > 0) lower[i * stride + i] = Math.sqrt(rest);
        else return false;
      }
    }
    return true;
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
