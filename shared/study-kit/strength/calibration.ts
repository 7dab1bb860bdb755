import type { Quantity } from '../../presentation/units.ts';
import type { Acoustics } from '../../science/strength/acoustics.ts';
import type { Fit } from '../../science/strength/fit.ts';

export const PREDICTORS = {
  rer: { title: 'RER', quantity: 'ratio' },
  vp: { title: 'Vp', quantity: 'velocity' },
  density: { title: 'Density', quantity: 'density' },
  impedance: { title: 'Impedance', quantity: 'impedance' },
  reflectionCoefficient: { title: 'Reflection coefficient', quantity: 'ratio' },
} as const satisfies Record<string, { title: string; quantity: Quantity }>;

export type Predictor = keyof typeof PREDICTORS;

export const PREDICTOR_NAMES = Object.keys(PREDICTORS) as [Predictor, ...Predictor[]];

/** A `check` core takes no part in the fit, which is then tested on it. */
export type CoreUse = 'fit' | 'check' | 'excluded';

export interface Core extends Acoustics {
  /** Among the table's data rows, from 1. */
  row: number;
  rockType: string | null;
  ucs: number;
  rer: number | null;
  /** As the table has it, before the survey's `leaveOut` and `include`. */
  listedUse: CoreUse;
  use: CoreUse;
}

/** How a fit does on some cores. */
export interface Bias {
  count: number;
  /** Predicted over measured strength. */
  medianRatio: number;
  /** How many lie inside the band. */
  within: number;
}

export interface Calibration {
  predictor: Predictor;
  fit: Fit;
  /** A rock type with under three cores has no fit. */
  rockTypes: { rockType: string; count: number; fit: Fit | null }[];
  /** The overall fit against everything that the table offers. */
  predictors: Record<Predictor, Fit | null>;
  /** This fit on the `check` cores. */
  check: Bias | null;
  /** The 2004 paper's fit on the fitted and on the `check` cores. */
  published: { fit: Bias | null; check: Bias | null };
  cores: Core[];
}
