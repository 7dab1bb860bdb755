import { instantiate, reserve } from '../../core/wasm.ts';
import type { Grid } from './grid.ts';
import { PACKED_WASM } from './normal.generated.ts';
import type { Roughness } from './roughness.ts';
import type { Sensitivity } from './tracer.ts';

interface Kernel {
  addNormalProduct(entries: number, starts: number, weights: number, rays: number, vector: number, out: number): void;
  addNormalDiagonal(entries: number, starts: number, weights: number, rays: number, out: number): void;
  addPulls(weights: number, offset: number, vector: number, out: number, bytes: number): void;
  dot(a: number, b: number, bytes: number): number;
  subtract(from: number, values: number, scale: number, bytes: number): void;
  scaleAndAdd(out: number, scale: number, a: number, bytes: number): void;
  factorBand(matrix: number, size: number, band: number): void;
  solveBand(matrix: number, size: number, band: number, ranks: number, right: number, work: number, out: number): void;
}

type Vector = 'solution' | 'direction' | 'residual' | 'product' | 'eased';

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
  private readonly rays: number;
  /** Addresses in the kernel's memory. */
  private readonly at: Record<Vector | 'work' | 'matrix' | 'ranks' | 'weights' | 'starts' | 'entries', number>;
  private readonly pairs: { weights: number; offset: number }[];
  private readonly floats: Float32Array;

  constructor(
    { columns, rows }: Grid,
    { cells, starts, order }: Sensitivity,
    weights: Float64Array,
    roughness: Roughness,
    private readonly damping: number,
  ) {
    const size = (this.size = columns * rows);
    const band = (this.band = 4 * Math.ceil((Math.min(columns, rows) + 1) / 4));
    this.rays = order.length;
    let free = 1024;
    // The zeros before each array stand for the cells beyond the grid.
    const take = (words: number): number => (free += 4 * (columns + 8 + words)) - 4 * words;
    this.pairs = roughness.partners.map((partner) => ({ weights: take(size), offset: 4 * partner }));
    const at = (this.at = {
      solution: take(size),
      direction: take(size),
      residual: take(size),
      product: take(size),
      eased: take(size),
      work: take(size + band),
      matrix: take((size + band) * (band + 4)),
      ranks: take(size),
      weights: take(order.length),
      starts: take(starts.length),
      entries: take(cells.length),
    });
    this.floats = new Float32Array(reserve(this.kernel.memory, free)).fill(0, 256, at.ranks / 4);
    const words = new Int32Array(this.floats.buffer);
    // The band matrix runs along the grid's shorter side.
    const ranks = words.subarray(at.ranks / 4, at.ranks / 4 + size);
    for (let cell = 0; cell < size; cell++)
      ranks[cell] = columns <= rows ? cell : (cell % columns) * rows + Math.floor(cell / columns);
    words.set(starts, at.starts / 4);
    words.set(cells, at.entries / 4);
    order.forEach((ray, row) => (this.floats[at.weights / 4 + row] = weights[ray]));
    this.factor(roughness, ranks);
  }

  /** It stops once the preconditioned residual has fallen to `tolerance` of its first size. */
  solve(right: Float64Array, tolerance: number, mostIterations: number): Float64Array {
    const { kernel, size, at } = this;
    const bytes = 4 * size;
    this.view('residual').set(right);
    for (const name of ['solution', 'direction'] as const) this.view(name).fill(0);
    let [first, previous] = [0, Infinity];
    for (let iteration = 0; iteration < mostIterations; iteration++) {
      kernel.solveBand(at.matrix, size, this.band, at.ranks, at.residual, at.work, at.eased);
      const current = kernel.dot(at.residual, at.eased, bytes);
      first ||= current;
      if (!(current > tolerance ** 2 * first)) break;
      kernel.scaleAndAdd(at.direction, current / previous, at.eased, bytes);
      this.view('product').fill(0);
      kernel.addNormalProduct(at.entries, at.starts, at.weights, this.rays, at.direction, at.product);
      for (const { weights, offset } of this.pairs) kernel.addPulls(weights, offset, at.direction, at.product, bytes);
      kernel.subtract(at.product, at.direction, -this.damping, bytes);
      const step = current / kernel.dot(at.direction, at.product, bytes);
      kernel.subtract(at.solution, at.direction, -step, bytes);
      kernel.subtract(at.residual, at.product, step, bytes);
      previous = current;
    }
    return new Float64Array(this.view('solution'));
  }

  private view(name: Vector): Float32Array {
    return this.floats.subarray(this.at[name] / 4, this.at[name] / 4 + this.size);
  }

  private factor({ partners, weights }: Roughness, ranks: Int32Array): void {
    const { kernel, floats, size, band, at } = this;
    const stride = band + 4;
    const diagonal = this.view('product').fill(this.damping);
    kernel.addNormalDiagonal(at.entries, at.starts, at.weights, this.rays, at.product);
    const matrix = floats.subarray(at.matrix / 4);
    for (let pair = 0; pair < 4; pair++) {
      const own = this.pairs[pair].weights / 4;
      for (let one = 0, other = partners[pair]; other < size; one++, other++) {
        const weight = weights[4 * one + pair];
        if (weight === 0) continue;
        floats[own + one] = weight;
        diagonal[one] += weight;
        diagonal[other] += weight;
        matrix[Math.min(ranks[one], ranks[other]) * stride + Math.abs(ranks[one] - ranks[other])] -= weight;
      }
    }
    // The excess keeps the pivots positive in single precision.
    for (let cell = 0; cell < size; cell++) matrix[ranks[cell] * stride] = 1.00001 * diagonal[cell];
    kernel.factorBand(at.matrix, size, band);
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
