import { mean } from '../../core/statistics.ts';
import { indexOfMaximum } from '../../science/signal/correlation.ts';
import type { Likelihood, Member } from './likelihood.ts';
import { intervalOf, posteriorOf } from './posterior.ts';

/** How the method fares when members of the ensemble, whose COV and length are known, stand in for the site. */
export interface Calibration {
  /** The likelihood is raised to this power. Below 1 it widens intervals that would have been too narrow. */
  power: number;
  /** The share of members whose 90% interval held the truth. */
  covCoverage: number;
  lengthCoverage: number;
  /** Each member's misfit at its most likely node. */
  misfits: number[];
}

const POWERS = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1];
const FOLDS = 4;
const ENOUGH_TRIALS = 500;

/** The first power to pass has had some luck, so the mark is 90% plus 1.5 standard errors of some 600 trials. */
const SAFE_COVERAGE = 0.918;
const LEAST_COVERAGE = 0.89;

interface Trial {
  member: Member;
  logs: Float64Array;
  misfit: number;
}

/** Each member is judged by a likelihood that was fitted without it. */
function crossValidate(fit: (members: readonly Member[]) => Likelihood, members: readonly Member[]): Trial[] {
  const trials: Trial[] = [];
  for (let fold = 0; fold < FOLDS && trials.length < ENOUGH_TRIALS; fold++) {
    const likelihood = fit(members.filter((_, i) => i % FOLDS !== fold));
    for (const member of members.filter((_, i) => i % FOLDS === fold).slice(0, ENOUGH_TRIALS)) {
      const logs = likelihood.logs(member.observations);
      trials.push({ member, logs, misfit: likelihood.misfit(member.observations, indexOfMaximum(logs)) });
    }
  }
  return trials;
}

export function calibrate(fit: (members: readonly Member[]) => Likelihood, members: readonly Member[]): Calibration {
  const trials = crossValidate(fit, members);
  const misfits = trials.map((trial) => trial.misfit);
  const tried: Calibration[] = [];
  for (const power of POWERS) {
    const outcomes = trials.map(({ member, logs }) => {
      const posterior = posteriorOf(logs, power);
      return { cov: holds(posterior.cov, member.covFraction), length: holds(posterior.length, member.lengthFraction) };
    });
    const covCoverage = mean(outcomes.map((outcome) => outcome.cov));
    const lengthCoverage = mean(outcomes.map((outcome) => outcome.length));
    tried.push({ power, covCoverage, lengthCoverage, misfits });
    if (covCoverage >= SAFE_COVERAGE && lengthCoverage >= LEAST_COVERAGE) return tried[tried.length - 1];
  }
  // Data that say little cover 90% at any power, and never more.
  const isFair = ({ covCoverage, lengthCoverage }: Calibration): boolean =>
    Math.min(covCoverage, lengthCoverage) >= LEAST_COVERAGE;
  return tried.find(isFair) ?? tried[tried.length - 1];
}

function holds(probabilities: Float64Array, truth: number): 0 | 1 {
  const { low, high } = intervalOf(probabilities);
  return truth >= low && truth <= high ? 1 : 0;
}
