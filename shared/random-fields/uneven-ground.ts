import type { Ground } from '../waves/model.ts';

/** The ground with Young's modulus in each cell multiplied by its factor, at the same Poisson's ratio and density. */
export function unevenGround(ground: Ground, factors: Float32Array): Ground {
  return { ...ground, pModulus: times(ground.pModulus, factors), shearModulus: times(ground.shearModulus, factors) };
}

function times(moduli: Float32Array, factors: Float32Array): Float32Array {
  const scaled = new Float32Array(moduli.length);
  for (let i = 0; i < scaled.length; i++) scaled[i] = moduli[i] * factors[i];
  return scaled;
}
