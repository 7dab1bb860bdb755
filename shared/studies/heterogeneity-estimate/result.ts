import type { StudyResult } from '../../study-kit/study.ts';
import type { Measurement } from './load.ts';
import type { SearchSpace } from './search-space.ts';

/** The posterior median and its 90% credible interval. Null until the ensemble is complete. */
export interface Estimate {
  value: number | null;
  low: number | null;
  high: number | null;
}

export interface Band {
  low: number;
  high: number;
}

export interface MeasurementResult extends Measurement {
  distance: number;
  /** What 90% of grounds like the estimated one would give here, without measurement error. */
  expected: { shift: Band; amplitudeRatio: Band } | null;
}

export interface EstimateResult extends StudyResult {
  cov: Estimate;
  correlationLength: Estimate;
  searched: SearchSpace;
  /** False where the data cannot tell COV and length apart. */
  separable: boolean | null;
  /** The posterior correlation of COV with the logarithm of length. */
  tradeOff: number | null;
  /** The probability of each cell of the search space, by rows of length from the shortest, and COV along each row. */
  posterior: number[][] | null;
  /** How the method fared on simulated sites with the same receivers, and the power that its likelihood was raised to. */
  check: { covCoverage: number; lengthCoverage: number; power: number } | null;
  /** The share of simulated sites that fit their own best ground worse than the measurements fit theirs. */
  fitProbability: number | null;
  realizations: number;
  measurements: MeasurementResult[];
}
