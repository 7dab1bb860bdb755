import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { sum } from '../numerics/statistics.ts';
import { dot } from '../signal/correlation.ts';

/** Student's t with this many degrees of freedom, jointly: each ground is a little rougher or calmer than its COV says. */
export const JOINT_TAIL = 20;

/** The standard deviation, as a share of the range of lengths, over which members count as neighbours. */
const BANDWIDTH = 0.2;

/** A typical squared residual. Members that are far larger than this throughout count for less. */
const RESIDUAL_SIZE = 1.25;

export interface Residuals {
  lengthFraction: number;
  /** Each component's distance from its centre, over its scale. */
  values: Float64Array;
}

/** Undoes the correlation that is left among the components at one length, which is much of what reveals that length. */
export class Whitening {
  /** Of the scatter matrix's square root. */
  readonly logDeterminant: number;
  /** The lower triangle of that root's inverse, by rows. */
  private readonly inverseRoot: Float64Array;

  constructor(members: readonly Residuals[], lengthFraction: number) {
    const root = new CholeskyDecomposition(scatterNear(members, lengthFraction)).lowerTriangularMatrix;
    this.logDeterminant = sum(root.diag().map(Math.log));
    this.inverseRoot = Float64Array.from(
      inverse(root)
        .to2DArray()
        .flatMap((row, j) => row.slice(0, j + 1)),
    );
  }

  /** The squared Mahalanobis distance. */
  misfit(residuals: Float64Array): number {
    const { inverseRoot } = this;
    let total = 0;
    for (let j = 0, at = 0; j < residuals.length; j++) {
      let whitened = 0;
      for (let k = 0; k <= j; k++) whitened += inverseRoot[at++] * residuals[k];
      total += whitened * whitened;
    }
    return total;
  }
}

/** Shrunk toward its diagonal, the more so the fewer members there are for each component. */
function scatterNear(members: readonly Residuals[], lengthFraction: number): Matrix {
  const size = members[0].values.length;
  const nearness = members.map((member) =>
    Math.exp(-(((member.lengthFraction - lengthFraction) / BANDWIDTH) ** 2) / 2),
  );
  const neighbours = sum(nearness);
  const lower = new Float64Array(size * size);
  members.forEach(({ values }, i) => {
    const weight = (nearness[i] * (JOINT_TAIL + size)) / (JOINT_TAIL + dot(values, values) / RESIDUAL_SIZE);
    for (let j = 0; j < size; j++) for (let k = 0; k <= j; k++) lower[j * size + k] += weight * values[j] * values[k];
  });
  const kept = neighbours / (neighbours + 2 * size);
  const entry = (j: number, k: number): number =>
    ((j === k ? 1 : kept) * lower[Math.max(j, k) * size + Math.min(j, k)]) / neighbours;
  return new Matrix(Array.from({ length: size }, (_, j) => Array.from({ length: size }, (_, k) => entry(j, k))));
}
