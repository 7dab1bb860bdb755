/** An `uncertainty` with no spread in any input. */
export const EXACT = {
  vp: 0,
  vs: 0,
  density: 0,
  fluidModulus: 0,
  fluidDensity: 0,
  grainModulus: 0,
  grainDensity: 0,
  skeletonModulus: 0,
  skeletonPoisson: 0,
};
