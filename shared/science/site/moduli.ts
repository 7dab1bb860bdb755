/** No solid has Vp below √(4/3)·Vs, where its bulk modulus would be negative. */
export function isElastic(vp: number, vs: number): boolean {
  return 3 * vp * vp > 4 * vs * vs;
}

/**
 * Small-strain constants of isotropic ground, in Pa from m/s and kg/m³: G = ρ·Vs², K = ρ·(Vp² − 4Vs²/3),
 * ν = (Vp² − 2Vs²)/(2(Vp² − Vs²)) and E = 2G(1 + ν). They hold for Vp² > 4Vs²/3, and in
 * saturated soil are the undrained ones.
 */
export function moduliOf(vp: number | null, vs: number | null, density: number | null): Moduli {
  const none = { poissonRatio: null, shearModulus: null, youngModulus: null, bulkModulus: null };
  if (vs === null || (vp !== null && !isElastic(vp, vs))) return none;
  if (vp === null) return { ...none, shearModulus: density && density * vs * vs };
  const poissonRatio = (vp * vp - 2 * vs * vs) / (2 * (vp * vp - vs * vs));
  if (density === null) return { ...none, poissonRatio };
  const shearModulus = density * vs * vs;
  const bulkModulus = density * vp * vp - (4 / 3) * shearModulus;
  return { poissonRatio, shearModulus, youngModulus: 2 * shearModulus * (1 + poissonRatio), bulkModulus };
}

export interface Moduli {
  poissonRatio: number | null;
  shearModulus: number | null;
  youngModulus: number | null;
  bulkModulus: number | null;
}
