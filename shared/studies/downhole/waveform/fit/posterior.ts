import { Cholesky } from '../../../../core/cholesky.ts';
import { dot } from '../../../../science/signal/correlation.ts';
import { PER_LAYER, type Ground } from '../response/ground.ts';
import type { Eliminated, Linearized } from './linearize.ts';
import { beliefsAbout } from './prior.ts';
import { TERM_COUNTS } from './state.ts';

/** A long step in ln Vs, ln Vp, ln damping, ln density and a boundary's depth, and in the tube wave's ln slowness and fading. */
const LAYER_STEPS = [0.3, 0.4, 1, 0.15, 0.5];
const TUBE_STEPS = [0.1, 0.02];

/** The Gaussian that matches the misfit and the beliefs about ground at one state. */
export class Posterior {
  private readonly cholesky: Cholesky;
  private readonly gradient: Float64Array;
  readonly isSolvable: boolean;

  /** `restraint` is Levenberg and Marquardt's: the weight of a belief that each unknown is within a long step. */
  constructor(
    private readonly linearized: Linearized,
    ground: Ground,
    restraint: number,
  ) {
    const { size, firstLayer, normal } = linearized;
    const stride = size + 1;
    this.cholesky = new Cholesky(stride);
    const { lower } = this.cholesky;
    lower.set(normal);
    this.gradient = normal.slice(size * stride, size * stride + size);
    for (const { unknowns, value, weight } of beliefsAbout(ground)) {
      for (const [i, factor] of unknowns) {
        this.gradient[firstLayer + i] -= weight * factor * value;
        for (const [j, other] of unknowns) lower[(firstLayer + i) * stride + firstLayer + j] += weight * factor * other;
      }
    }
    for (let i = 0; i < size - firstLayer; i++) {
      const step = TUBE_STEPS[i - PER_LAYER * ground.length] ?? LAYER_STEPS[i % PER_LAYER];
      lower[(firstLayer + i) * (stride + 1)] += restraint / step ** 2;
    }
    this.isSolvable = this.cholesky.factor(size);
  }

  /** The Gauss–Newton step of the ground and tube wave, and of each fitted blow's terms. */
  step(): { ground: Float64Array; terms: Float64Array[] } {
    const { size, firstLayer, eliminated } = this.linearized;
    const step = this.gradient.slice();
    this.cholesky.solve(step);
    const terms = eliminated.map(({ factor, rows }) => {
      const pulls = Float64Array.from(rows.map((row) => row[size] - dot(step, row)));
      return backSubstitute(factor, TERM_COUNTS.p, pulls);
    });
    return { ground: step.subarray(firstLayer), terms };
  }

  /** The lower triangular L, by rows, for which L·Lᵀ is the inverse covariance of the ground's first unknowns. */
  groundFactor(): Float64Array {
    const { size, firstLayer } = this.linearized;
    const count = size - firstLayer;
    const { lower, stride } = this.cholesky;
    return new Float64Array(count * count).map((_, n) => {
      const [i, j] = [Math.floor(n / count), n % count];
      return j <= i ? lower[(firstLayer + i) * stride + firstLayer + j] : 0;
    });
  }

  /** One random error of every blow's terms, given a source of normal deviates. */
  drawTerms(normal: () => number): Float64Array[] {
    const { size, eliminated } = this.linearized;
    const shared = backSubstitute(this.cholesky.lower, size + 1, new Float64Array(size).map(normal));
    return eliminated.map(({ factor, rows }: Eliminated) => {
      const pulls = Float64Array.from(rows.map((row) => normal() - dot(shared, row)));
      return backSubstitute(factor, TERM_COUNTS.p, pulls);
    });
  }
}

/** Replaces b by L⁻ᵀb. Of normal deviates this makes a draw whose inverse covariance is L·Lᵀ. */
export function backSubstitute(lower: Float64Array, stride: number, vector: Float64Array): Float64Array {
  for (let i = vector.length - 1; i >= 0; i--) {
    const value = (vector[i] /= lower[i * stride + i]);
    for (let j = 0; j < i; j++) vector[j] -= lower[i * stride + j] * value;
  }
  return vector;
}
