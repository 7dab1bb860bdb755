import { imbalance, type Inputs, type Method } from './equations.ts';

export type Inversion = { voidRatio: number; reason: null } | { voidRatio: null; reason: 'no-root' | 'ambiguous-root' };

export function porosityOf(voidRatio: number): number {
  return voidRatio / (1 + voidRatio);
}

/**
 * The void ratio e = n/(1 − n) at which ρ·Vp² = M(n), the method's P-wave modulus, in saturated soil. Vp is least near a
 * porosity of 0.8 and rises on both sides, so there can be two roots or none. A root counts between 0 and `maxVoidRatio`.
 */
export function invert(method: Method, inputs: Inputs): Inversion {
  const roots = voidRatios(method, inputs).filter((root) => root <= inputs.maxVoidRatio);
  if (roots.length === 1) return { voidRatio: roots[0], reason: null };
  return { voidRatio: null, reason: roots.length ? 'ambiguous-root' : 'no-root' };
}

/** The denser root. Without one it is 0 for ground too fast and Infinity for ground too slow, so that a band counts it. */
export function denserRoot(method: Method, inputs: Inputs): number {
  return imbalance(method, inputs, 0) >= 0 ? 0 : (voidRatios(method, inputs)[0] ?? Infinity);
}

/** Ascending. Three values fix the quadratic, and this form of its roots stays exact where it is really linear. */
function voidRatios(method: Method, inputs: Inputs): number[] {
  const c = imbalance(method, inputs, 0);
  const end = imbalance(method, inputs, 1);
  const a = 2 * (end - 2 * imbalance(method, inputs, 0.5) + c);
  const b = end - a - c;
  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  const [first, second] = [c / q, q / a];
  const ascending = first > second ? [second, first] : [first, second];
  return ascending.filter((n) => n > 0 && n < 1).map((n) => n / (1 - n));
}
