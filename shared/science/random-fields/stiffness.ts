import type { Random } from '../../core/random.ts';
import type { Ground } from '../waves/model.ts';
import { type FieldGrid, type FieldSettings, gaussianField } from './turning-bands.ts';

export interface Heterogeneity extends FieldSettings {
  /** The standard deviation of Young's modulus over its mean. */
  cov: number;
}

/** The standard deviation of ln E for a lognormal E: σ = √ln(1 + COV²). */
export function logDeviation(cov: number): number {
  return Math.sqrt(Math.log1p(cov * cov));
}

/**
 * E over its local mean in each cell: exp(σY − σ²/2), lognormal with mean 1 and the asked COV, where Y has the asked
 * covariance. Poisson's ratio and density stay as they are, so moduli scale by this and velocities by its root.
 * σ² = ln(1 + COV²). The covariance holds for correlation lengths of a cell or more.
 */
export function stiffnessFactors(grid: FieldGrid, heterogeneity: Heterogeneity, random: Random): Float32Array {
  if (heterogeneity.cov === 0) return new Float32Array(grid.columns * grid.rows).fill(1);
  const sigma = logDeviation(heterogeneity.cov);
  const field = gaussianField(grid, heterogeneity, random);
  for (let i = 0; i < field.length; i++) field[i] = Math.exp(sigma * (field[i] - sigma / 2));
  return field;
}

/** Multiplies Young's modulus in each cell by its factor, in place. */
export function scaleStiffness({ pModulus, shearModulus }: Ground, factors: Float32Array): void {
  for (let i = 0; i < factors.length; i++) {
    pModulus[i] *= factors[i];
    shearModulus[i] *= factors[i];
  }
}
