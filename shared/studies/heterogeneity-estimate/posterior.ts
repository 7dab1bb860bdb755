import { extent, sum } from '../../core/statistics.ts';
import { COV_STEPS, LENGTH_STEPS, NODES } from './search-space.ts';

/** A median and a central 90% interval, as fractions of the range searched. */
export interface FractionInterval {
  value: number;
  low: number;
  high: number;
}

/** The probability of each node, and of each step of COV and of length. */
export interface Posterior {
  joint: Float64Array;
  cov: Float64Array;
  length: Float64Array;
}

export function posteriorOf(logs: Float64Array, power = 1): Posterior {
  const greatest = extent(logs)[1];
  const joint = logs.map((value) => Math.exp(power * (value - greatest)));
  const total = sum(joint);
  const cov = new Float64Array(COV_STEPS);
  const length = new Float64Array(LENGTH_STEPS);
  for (let node = 0; node < joint.length; node++) {
    joint[node] /= total;
    cov[node % COV_STEPS] += joint[node];
    length[Math.floor(node / COV_STEPS)] += joint[node];
  }
  return { joint, cov, length };
}

export function intervalOf(probabilities: Float64Array): FractionInterval {
  const [low, value, high] = [0.05, 0.5, 0.95].map((share) => {
    let step = 0;
    let left = share;
    while (step < probabilities.length - 1 && left > probabilities[step]) left -= probabilities[step++];
    return (step + left / probabilities[step]) / probabilities.length;
  });
  return { value, low, high };
}

/** Between COV and the logarithm of length. Near ±1, more of one looks like more or less of the other. */
export function correlationOf({ joint }: Posterior): number {
  const expected = (of: (cov: number, length: number) => number): number =>
    NODES.reduce((total, node, i) => total + joint[i] * of(node.covFraction, node.lengthFraction), 0);
  const meanCov = expected((cov) => cov);
  const meanLength = expected((_, length) => length);
  // The probability is spread over each cell, which adds a twelfth of its squared width.
  const covVariance = expected((cov) => (cov - meanCov) ** 2) + 1 / (12 * COV_STEPS ** 2);
  const lengthVariance = expected((_, length) => (length - meanLength) ** 2) + 1 / (12 * LENGTH_STEPS ** 2);
  return expected((cov, length) => (cov - meanCov) * (length - meanLength)) / Math.sqrt(covVariance * lengthVariance);
}
