import { Cholesky } from '../../core/cholesky.ts';
import { sum } from '../../core/statistics.ts';
import { dot } from '../../science/signal/correlation.ts';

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
  private readonly root: Cholesky;

  constructor(members: readonly Residuals[], lengthFraction: number) {
    const size = members[0].values.length;
    this.root = scatterNear(members, lengthFraction);
    if (!this.root.factor(size)) throw new Error('The ensemble has no scatter');
    this.logDeterminant = sum(Array.from({ length: size }, (_, j) => Math.log(this.root.lower[j * size + j])));
  }

  /** The squared Mahalanobis distance. It overwrites the residuals. */
  misfit(residuals: Float64Array): number {
    this.root.whiten(residuals);
    return dot(residuals, residuals);
  }
}

/** Shrunk toward its diagonal, the more so the fewer members there are for each component. */
function scatterNear(members: readonly Residuals[], lengthFraction: number): Cholesky {
  const size = members[0].values.length;
  const nearness = members.map((member) =>
    Math.exp(-(((member.lengthFraction - lengthFraction) / BANDWIDTH) ** 2) / 2),
  );
  const neighbours = sum(nearness);
  const scatter = new Cholesky(size);
  const { lower } = scatter;
  members.forEach(({ values }, i) => {
    const weight = (nearness[i] * (JOINT_TAIL + size)) / (JOINT_TAIL + dot(values, values) / RESIDUAL_SIZE);
    for (let j = 0; j < size; j++) for (let k = 0; k <= j; k++) lower[j * size + k] += weight * values[j] * values[k];
  });
  const kept = neighbours / (neighbours + 2 * size);
  lower.forEach((value, at) => (lower[at] = ((at % (size + 1) === 0 ? 1 : kept) * value) / neighbours));
  return scatter;
}
