export function covarianceName(exponent: number): string {
  return exponent === 2 ? 'Gaussian' : exponent === 1 ? 'exponential' : `stable, exponent ${exponent}`;
}

export const FIELD_METHOD =
  'Young’s modulus is lognormal about the mean ground, at fixed Poisson’s ratio and density. Its logarithm has the covariance exp(−(r/a)^b) and is drawn by spectral turning bands (Matheron 1973).';
