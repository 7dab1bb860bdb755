import { instantiate, reserve } from '../../core/wasm.ts';
import type { Grid } from './grid.ts';
import { PACKED_WASM } from './normal.generated.ts';
import { addRoughness, type Roughness } from './roughness.ts';
import type { Sensitivity } from './tracer.ts';

interface Kernel {
  addNormalProduct(entries: number, starts: number, weights: number, rays: number, vector: number, out: number): void;
  factorBand(matrix: number, size: number, band: number): void;
  solveBand(matrix: number, size: number, band: number, vector: number): void;
}

let shared: ReturnType<typeof instantiate<Kernel>> | undefined;

/**
 * (GᵀWG + R + damping)·x = b, by conjugate gradients. There are too many cells for the dense solver in core. The
 * preconditioner is R plus the diagonal of the rest: a band matrix, factored exactly, so that weights of any contrast cost
 * no more iterations. All systems share one memory, so only the newest can be used.
 */
export class NormalEquations {
  private readonly kernel = (shared ??= instantiate<Kernel>(PACKED_WASM));
  private readonly size: number;
  private readonly band: number;
  /** Each cell's row in the band matrix, which runs along the grid's shorter side. */
  private readonly rank: Int32Array;
  private readonly at: Record<'vector' | 'out' | 'matrix' | 'weights' | 'starts' | 'entries', number>;
  private readonly floats: Float32Array;

  constructor(
    { columns, rows }: Grid,
    private readonly sensitivity: Sensitivity,
    weights: Float64Array,
    private readonly roughness: Roughness,
    private readonly damping: number,
  ) {
    const { cells, starts, order } = sensitivity;
    const size = (this.size = columns * rows);
    const band = (this.band = 4 * Math.ceil((Math.min(columns, rows) + 1) / 4));
    this.rank = new Int32Array(size).map((_, at) =>
      columns <= rows ? at : (at % columns) * rows + Math.floor(at / columns),
    );
    let free = 256;
    const take = (words: number): number => (free += words) - words;
    const at = (this.at = {
      vector: take(size + band),
      out: take(size),
      matrix: take((size + band) * (band + 4)),
      weights: take(order.length),
      starts: take(starts.length),
      entries: take(cells.length),
    });
    this.floats = new Float32Array(reserve(this.kernel.memory, 4 * free)).fill(0, at.vector, at.weights);
    const words = new Int32Array(this.floats.buffer);
    words.set(starts, at.starts);
    words.set(cells, at.entries);
    order.forEach((ray, row) => (this.floats[at.weights + row] = weights[ray]));
    this.factor(weights);
  }

  /** It stops once the preconditioned residual has fallen to `tolerance` of its first size. */
  solve(right: Float64Array, tolerance: number, mostIterations: number): Float64Array {
    const { size } = this;
    const residual = right.slice();
    const [solution, direction, product, eased] = [0, 1, 2, 3].map(() => new Float64Array(size));
    let [first, previous] = [0, Infinity];
    for (let iteration = 0; iteration < mostIterations; iteration++) {
      this.precondition(residual, eased);
      const current = dot(residual, eased);
      first ||= current;
      if (!(current > tolerance ** 2 * first)) break;
      for (let at = 0; at < size; at++) direction[at] = eased[at] + (current / previous) * direction[at];
      this.multiply(direction, product);
      const step = current / dot(direction, product);
      for (let at = 0; at < size; at++) {
        solution[at] += step * direction[at];
        residual[at] -= step * product[at];
      }
      previous = current;
    }
    return solution;
  }

  private factor(rayWeights: Float64Array): void {
    const { size, band, rank, roughness } = this;
    const { cells, values, starts, order } = this.sensitivity;
    const stride = band + 4;
    const diagonal = new Float64Array(size).fill(this.damping);
    for (let row = 0; row < order.length; row++) {
      const weight = rayWeights[order[row]];
      for (let k = 2 * starts[row]; k < 2 * starts[row + 1]; k += 2) diagonal[cells[k]] += weight * values[k + 1] ** 2;
    }
    const matrix = this.floats.subarray(this.at.matrix);
    for (let pair = 0; pair < 4 * size; pair++) {
      const weight = roughness.weights[pair];
      if (weight === 0) continue;
      const [one, other] = [pair >> 2, (pair >> 2) + roughness.partners[pair & 3]];
      diagonal[one] += weight;
      diagonal[other] += weight;
      matrix[Math.min(rank[one], rank[other]) * stride + Math.abs(rank[one] - rank[other])] -= weight;
    }
    // The excess keeps the pivots positive in single precision.
    for (let at = 0; at < size; at++) matrix[rank[at] * stride] = 1.00001 * diagonal[at];
    this.kernel.factorBand(4 * this.at.matrix, size, band);
  }

  private precondition(vector: Float64Array, out: Float64Array): void {
    const { floats, rank, size, at } = this;
    for (let cell = 0; cell < size; cell++) floats[at.vector + rank[cell]] = vector[cell];
    this.kernel.solveBand(4 * at.matrix, size, this.band, 4 * at.vector);
    for (let cell = 0; cell < size; cell++) out[cell] = floats[at.vector + rank[cell]];
  }

  private multiply(vector: Float64Array, out: Float64Array): void {
    const { floats, size, at, damping } = this;
    floats.set(vector, at.vector);
    floats.fill(0, at.out, at.out + size);
    const rays = this.sensitivity.order.length;
    this.kernel.addNormalProduct(4 * at.entries, 4 * at.starts, 4 * at.weights, rays, 4 * at.vector, 4 * at.out);
    for (let cell = 0; cell < size; cell++) out[cell] = floats[at.out + cell] + damping * vector[cell];
    addRoughness(this.roughness, vector, out);
  }
}

/** Gᵀ·perRay. */
export function backProject(
  { cells, values, starts, order }: Sensitivity,
  perRay: Float64Array,
  size: number,
): Float64Array {
  const out = new Float64Array(size);
  for (let row = 0; row < order.length; row++) {
    const scale = perRay[order[row]];
    for (let k = 2 * starts[row]; k < 2 * starts[row + 1]; k += 2) out[cells[k]] += scale * values[k + 1];
  }
  return out;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}
