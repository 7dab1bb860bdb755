import { indexOfMaximum } from './correlation.ts';

/**
 * One sample on each row, such that the sum of their scores, less `costPerSample` for each sample of step between rows,
 * is greatest (Viterbi). No step costs more than `greatestCost`, so a row with a clear event of its own keeps it.
 * A path that only moves one way pays the same however it bends: it is zigzags that lose. Rows are of one length.
 */
export function bestPath(rows: readonly Float64Array[], costPerSample: number, greatestCost = Infinity): number[] {
  const count = rows[0].length;
  const totals = new Float64Array(count);
  const origins = rows.map((scores) => {
    const origin = spread(totals, costPerSample, greatestCost);
    for (let i = 0; i < count; i++) totals[i] += scores[i];
    return origin;
  });
  const path = new Array<number>(rows.length);
  for (let row = rows.length - 1, index = indexOfMaximum(totals); row >= 0; row--) {
    path[row] = index;
    index = origins[row][index];
  }
  return path;
}

/** Replaces each total by the best that can be brought to it, and says where from. */
function spread(totals: Float64Array, costPerSample: number, greatestCost: number): Int32Array {
  const origin = new Int32Array(totals.length);
  const best = indexOfMaximum(totals);
  const leap = totals[best] - greatestCost;
  for (let i = 0; i < totals.length; i++) {
    origin[i] = totals[i] >= leap ? i : best;
    totals[i] = Math.max(totals[i], leap);
  }
  const step = (from: number, to: number): void => {
    if (totals[from] - costPerSample <= totals[to]) return;
    totals[to] = totals[from] - costPerSample;
    origin[to] = origin[from];
  };
  for (let i = 1; i < totals.length; i++) step(i - 1, i);
  for (let i = totals.length - 2; i >= 0; i--) step(i + 1, i);
  return origin;
}
