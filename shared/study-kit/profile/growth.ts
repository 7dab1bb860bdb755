import { median } from '../../core/statistics.ts';

/** A value's median in the deepest third of the rows over that in the shallowest. NaN with under six rows. */
export function growthWithDepth(depths: Float64Array, valueAt: (row: number) => number): number {
  const rows = [...depths.keys()]
    .filter((row) => depths[row] >= 0 && valueAt(row) > 0)
    .sort((a, b) => depths[a] - depths[b]);
  const third = Math.floor(rows.length / 3);
  return third < 2 ? NaN : median(rows.slice(-third).map(valueAt)) / median(rows.slice(0, third).map(valueAt));
}
