// Integrals of the four bilinear shape functions over the solid part of a unit square. Integrating a cut element
// over that part alone gives a void its true outline, with a wall that is free of traction (the finite cell method).
import { shareOutside, SUBDIVISIONS } from '../shapes.ts';

export interface Integrals {
  area: number;
  /** ∫Nₐ,ₓ and ∫Nₐ,z */
  x: Float64Array;
  z: Float64Array;
  /** ∫Nₐ,ₓ·N_b,ₓ and so on, at 4a + b. */
  xx: Float64Array;
  zz: Float64Array;
  xz: Float64Array;
}

const GAUSS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];

function addPoint(sums: Integrals, right: number, down: number, weight: number): void {
  const alongX = [down - 1, 1 - down, -down, down];
  const alongZ = [right - 1, -right, 1 - right, right];
  sums.area += weight;
  for (let a = 0; a < 4; a++) {
    sums.x[a] += weight * alongX[a];
    sums.z[a] += weight * alongZ[a];
    for (let b = 0; b < 4; b++) {
      sums.xx[4 * a + b] += weight * alongX[a] * alongX[b];
      sums.zz[4 * a + b] += weight * alongZ[a] * alongZ[b];
      sums.xz[4 * a + b] += weight * alongX[a] * alongZ[b];
    }
  }
}

/**
 * Lumped mass makes diagonal and surface waves lag. Integrating the stiffness at the corners, as the mass is, adds
 * this term with a factor 1/6 and makes them lead. Two thirds of that leaves the least error against exact answers.
 */
function stiffenHourglass({ area, xx, zz }: Integrals): void {
  const hourglass = [1, -1, -1, 1];
  for (let a = 0; a < 4; a++) {
    for (let b = 0; b < 4; b++) {
      const extra = (area ** 2 * hourglass[a] * hourglass[b]) / 9;
      xx[4 * a + b] += extra;
      zz[4 * a + b] += extra;
    }
  }
}

/** `distance` is that from a point of the square to the nearest void, in sides of the square. */
export function integrate(distance: (right: number, down: number) => number): Integrals {
  const [x, z, xx, zz, xz] = [4, 4, 16, 16, 16].map((length) => new Float64Array(length));
  const sums = { area: 0, x, z, xx, zz, xz };
  const side = 1 / SUBDIVISIONS;
  for (let j = 0; j < SUBDIVISIONS; j++) {
    for (let i = 0; i < SUBDIVISIONS; i++) {
      const weight = (shareOutside(distance((i + 0.5) * side, (j + 0.5) * side), side) * side ** 2) / 4;
      for (const down of GAUSS)
        for (const right of GAUSS) addPoint(sums, (i + right) * side, (j + down) * side, weight);
    }
  }
  stiffenHourglass(sums);
  return sums;
}

export const WHOLE = integrate(() => Infinity);
