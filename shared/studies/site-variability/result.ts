import type { Raster } from '../../core/raster.ts';
import type { Spread } from '../../core/spread.ts';
import type { StudyResult } from '../../study-kit/study.ts';
import type { Extent, Overlay } from '../../study-kit/waves/section.ts';

/** What spatial variability does to one velocity. Biases and spreads are fractions, and all but `value` start as null. */
export interface Effect {
  /** In the mean ground. */
  value: number;
  /** What the survey finds in the mean ground. Its difference from `value` is the method's own error. */
  uniform: number | null;
  /** What the survey finds in spatially variable ground. */
  recovered: Spread;
  /** The mean and standard deviation of recovered / uniform − 1, and the standard error of that mean. */
  bias: number | null;
  spread: number | null;
  biasError: number | null;
  /** The central 90% of recovered velocities, with the method's own error divided out. */
  low: number | null;
  high: number | null;
  /** The same bias and spread, against what each realization really has along the hole. */
  holeBias: number | null;
  holeSpread: number | null;
}

export interface VariabilityResult extends StudyResult {
  dimensions: 2;
  vs30: Effect & { extrapolated: boolean };
  /** Those that the receivers reach. */
  layers: (Effect & { top: number; bottom: number })[];
  /** Each realization's Vs30: as found, with the method's own error divided out, and along the hole. */
  realizations: { found: number; alongHole: number }[];
  /** How many more could not be picked or fitted. */
  failures: number;
  grid: { width: number; depth: number; cell: number };
}

export const EXAMPLE_PART = 'example';

/** Vs in the first realization. */
export interface ExampleGround {
  raster: Raster;
  extent: Extent;
  overlay: Overlay;
}
