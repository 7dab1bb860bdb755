import type { Fitter } from './fitter.ts';
import type { Layering } from './problem.ts';

/** A change worth trying, with the change in misfit that the linearized problem predicts for it. */
export interface Split {
  depth: number;
  gain: number;
}

export interface Merge {
  boundary: number;
  loss: number;
}

/**
 * The receiver depths at which a new boundary would help more than at their neighbours, best first. A split at z adds
 * a column c of ray lengths below z in that layer, and gains (cᵀr)² / cᵀc once both are made orthogonal to the present
 * columns. Running sums up the hole make the scan linear in the number of picks.
 */
export function promisingSplits(fitter: Fitter, layering: Layering): Split[] {
  const { equations } = fitter;
  equations.linearize(layering);
  const gradient = new Float64Array(equations.size);
  equations.factor(gradient);
  const scan = new SplitScan(fitter, gradient);
  const splits: Split[] = [];
  for (let layer = 0; layer < layering.slowness.length; layer++) {
    const top = layering.boundaries[layer - 1] ?? 0;
    const bottom = layering.boundaries[layer] ?? fitter.stations.deepest;
    for (const all of [scan.within(layer, top, bottom), scan.aboveSource(layer, top, bottom)])
      splits.push(...all.filter(({ gain }, i) => gain >= (all[i - 1]?.gain ?? 0) && gain > (all[i + 1]?.gain ?? 0)));
  }
  return splits.sort((a, b) => b.gain - a.gain);
}

class SplitScan {
  /** Σ secant·row and Σ secant·reach·row over the picks below, with the residual as the row's last entry. */
  private readonly bySecant: number[];
  private readonly byLength: number[];
  private readonly overlap: Float64Array;

  constructor(
    private readonly fitter: Fitter,
    private readonly gradient: Float64Array,
  ) {
    this.bySecant = new Array<number>(gradient.length + 1);
    this.byLength = new Array<number>(gradient.length + 1);
    this.overlap = new Float64Array(gradient.length);
  }

  within(layer: number, top: number, bottom: number): Split[] {
    const { fitter, bySecant, byLength } = this;
    const { jacobian, rowLengths, residuals, stride, size } = fitter.equations;
    const { depths, sourceDepth = 0 } = fitter.problem;
    const entry = layer === 0 ? sourceDepth : Math.max(top, sourceDepth);
    const shallowest = Math.max(fitter.shallowestBottom(top) - 1e-9, entry + 1e-9);
    const deepest = fitter.deepestTop(bottom) + 1e-9;
    bySecant.fill(0);
    byLength.fill(0);
    let [squares, byReach, byReachSquared] = [0, 0, 0];
    const splits: Split[] = [];
    for (let i = depths.length - 1; i >= 0 && depths[i] >= shallowest && shallowest <= deepest; i--) {
      const below = depths[i] - entry;
      if (depths[i] <= deepest && depths[i + 1] > depths[i]) {
        const norm = byReachSquared - 2 * below * byReach + below * below * squares;
        splits.push({ depth: depths[i], gain: this.gain(below, norm) });
      }
      const length = jacobian[i * stride + 2 * layer];
      const secant = length / Math.min(below, bottom - entry);
      for (let j = 0; j < rowLengths[i]; j++) {
        bySecant[j] += secant * jacobian[i * stride + j];
        byLength[j] += length * jacobian[i * stride + j];
      }
      bySecant[size] += secant * residuals[i];
      byLength[size] += length * residuals[i];
      squares += secant * secant;
      byReach += secant * length;
      byReachSquared += length * length;
    }
    return splits;
  }

  /** Above a buried source the rays run up, so a split adds the column of their lengths above it. Few picks lie there. */
  aboveSource(layer: number, top: number, bottom: number): Split[] {
    const { fitter, byLength } = this;
    const { jacobian, rowLengths, residuals, stride, size } = fitter.equations;
    const { depths, sourceDepth = 0 } = fitter.problem;
    const splits: Split[] = [];
    for (let at = 1; depths[at] <= sourceDepth; at++) {
      const depth = depths[at];
      if (depth < fitter.shallowestBottom(top) - 1e-9 || depth > fitter.deepestTop(bottom) + 1e-9) continue;
      byLength.fill(0);
      let norm = 0;
      for (let i = 0; depths[i] < depth; i++) {
        const exit = Math.max(top, depths[i]);
        const length = (jacobian[i * stride + 2 * layer] * (depth - exit)) / (Math.min(bottom, sourceDepth) - exit);
        for (let j = 0; j < rowLengths[i]; j++) byLength[j] += length * jacobian[i * stride + j];
        byLength[size] += length * residuals[i];
        norm += length * length;
      }
      splits.push({ depth, gain: this.gain(0, norm) });
    }
    return splits;
  }

  private gain(below: number, norm: number): number {
    const { bySecant, byLength, overlap, gradient } = this;
    const size = overlap.length;
    for (let j = 0; j < size; j++) overlap[j] = byLength[j] - below * bySecant[j];
    this.fitter.equations.cholesky.whiten(overlap);
    let along = byLength[size] - below * bySecant[size];
    let rest = norm;
    for (let j = 0; j < size; j++) {
      along -= overlap[j] * gradient[j];
      rest -= overlap[j] * overlap[j];
    }
    return rest > 1e-7 * norm ? (along * along) / rest : 0;
  }
}

/** The free boundaries, weakest first, by Wald's statistic for the two slownesses being equal. */
export function promisingMerges({ equations }: Fitter, layering: Layering): Merge[] {
  equations.linearize(layering);
  const contrast = new Float64Array(equations.size);
  equations.factor(contrast);
  const merges: Merge[] = [];
  layering.pinned.forEach((pinned, boundary) => {
    if (pinned) return;
    contrast.fill(0);
    contrast[2 * boundary] = 1;
    contrast[2 * boundary + 2] = -1;
    equations.cholesky.whiten(contrast);
    const variance = contrast.reduce((sum, value) => sum + value * value, 0);
    merges.push({ boundary, loss: (layering.slowness[boundary] - layering.slowness[boundary + 1]) ** 2 / variance });
  });
  return merges.sort((a, b) => a.loss - b.loss);
}
