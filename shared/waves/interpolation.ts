export interface Weighted {
  index: number;
  weight: number;
}

/**
 * Lagrange weights of the nodes round a position, which is in node spacings from node 0. Near node 0 the stencil is
 * one-sided, and then has four points at most: a longer one would magnify the error of the boundary rows.
 */
export function lagrangeWeights(position: number, points: number): Weighted[] {
  const nearest = Math.round(position);
  if (nearest >= 0 && Math.abs(position - nearest) < 1e-9) return [{ index: nearest, weight: 1 }];
  const centred = Math.floor(position) + 1 - points / 2;
  if (centred < 0 && points > 4) return lagrangeWeights(position, 4);
  const first = Math.max(0, centred);
  return Array.from({ length: points }, (_, k) => {
    let weight = 1;
    for (let other = 0; other < points; other++) if (other !== k) weight *= (position - first - other) / (k - other);
    return { index: first + k, weight };
  });
}
