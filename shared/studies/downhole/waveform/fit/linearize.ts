import { WAVES } from '../../../../science/travel-times/types.ts';
import { PER_LAYER } from '../response/ground.ts';
import { Gram } from './gram.ts';
import { addConjugate, BlowEquations, SOURCE_RIDGE } from './sources.ts';
import { SOURCE_OF, TERM_COUNTS, TUBE_SOURCE, type Evidence, type State } from './state.ts';

/** The tube wave's ln slowness and fading follow the ground's unknowns. */
const TUBE_UNKNOWNS = 2;

/** One blow's terms, eliminated: they are `factor`⁻ᵀ·(last column of `rows` − the other columns · step). */
export interface Eliminated {
  blow: number;
  /** Lower triangular, by rows TERM_COUNTS.p apart. */
  factor: Float64Array;
  /** A row for each term, over the unknowns and then the residual. */
  rows: Float64Array[];
}

/**
 * Gauss–Newton's equations, with the blows' terms eliminated. The unknowns are the sources' spectra, then from
 * `firstLayer` the ground's and the tube wave's.
 */
export interface Linearized {
  size: number;
  firstLayer: number;
  /** The lower triangle, by rows `size` + 1 apart. Its last row is the gradient. */
  normal: Float64Array;
  eliminated: Eliminated[];
}

export function linearize(state: State, evidence: Evidence, derivatives: Float32Array): Linearized {
  const { gather, active } = evidence;
  const equations = new BlowEquations(evidence);
  const { predictor, columns, residual } = equations;
  const { length } = predictor;
  const waves = WAVES.filter((wave) => active.some((b) => gather.blows[b].wave === wave));
  const firstLayer = length * (waves.length + (state.tube && waves.includes('p') ? 1 : 0));
  const unknowns = PER_LAYER * state.ground.length;
  // The dense columns are the ground's, the tube wave's and the residual, and then the blow's terms.
  const dense = unknowns + TUBE_UNKNOWNS + 1;
  const stride = firstLayer + dense;
  const normal = new Float64Array(stride * stride);
  const gram = new Gram(length, dense + TERM_COUNTS.p);
  const column = (c: number): Float64Array => gram.matrix.subarray(c * gram.height, c * gram.height + length);
  const [scaled, roots, pair] = [0, 0, 0].map(() => new Float64Array(length));

  const eliminated = active.map((b): Eliminated => {
    const { wave } = gather.blows[b];
    const rows = Array.from({ length: TERM_COUNTS[wave] }, () => new Float64Array(stride));
    const sources = [{ at: length * SOURCE_OF[wave], by: predictor.bySource }];
    if (state.tube && wave === 'p') sources.push({ at: length * TUBE_SOURCE, by: predictor.byTube });
    equations.form(state, b, (t) => {
      const weights = evidence.weights[b][t];
      for (let i = 0; i < length; i++) roots[i] = Math.sqrt(weights[i >> 1]);
      fillGround(gram, unknowns, times(scaled, predictor.byResponse, roots), predictor.mix, derivatives);
      predictor.differentiateTube(state, b, column(unknowns), column(unknowns + 1));
      for (const c of [unknowns, unknowns + 1]) times(column(c), column(c), roots);
      times(column(dense - 1), residual, roots);
      rows.forEach((_, m) => times(column(dense + m), columns[m], roots));
      gram.multiply();
      for (let c = 0; c < dense + rows.length; c++) {
        const row = c < dense ? normal : rows[c - dense];
        const start = c < dense ? (firstLayer + c) * stride : 0;
        addInto(row, start + firstLayer, gram.product, c * gram.width, Math.min(c + 1, dense));
        for (const { at, by } of sources) addCross(row, start + at, by, roots, gram.matrix, c * gram.height);
      }
      sources.forEach((later, n) => {
        for (const earlier of sources.slice(0, n + 1)) {
          addConjugate(pair.fill(0), later.by, earlier.by, weights);
          addPairs(normal, stride, later.at, earlier.at, pair);
        }
      });
    });
    const factor = equations.cholesky.lower.slice();
    rows.forEach((row, m) => (row[stride - 1] = equations.gradient[m]));
    whitenRows(rows, factor);
    return { blow: b, factor, rows };
  });
  for (let i = 0; i < firstLayer; i++) normal[i * stride + i] = normal[i * stride + i] * (1 + SOURCE_RIDGE) || 1;
  for (const wave of waves) {
    const own = eliminated.filter(({ blow }) => gather.blows[blow].wave === wave);
    subtractRows(
      normal,
      stride,
      own.flatMap(({ rows }) => rows),
    );
  }
  return { size: stride - 1, firstLayer, normal, eliminated };
}

function times(to: Float64Array, a: Float64Array, b: Float64Array): Float64Array {
  for (let i = 0; i < to.length; i++) to[i] = a[i] * b[i];
  return to;
}

function addInto(to: Float64Array, at: number, values: Float64Array, from: number, count: number): void {
  for (let i = 0; i < count; i++) to[at + i] += values[from + i];
}

function fillGround(
  { matrix, height }: Gram,
  unknowns: number,
  by: Float64Array,
  { own, ownShare, other, otherShare }: BlowEquations['predictor']['mix'],
  derivatives: Float32Array,
): void {
  const { length } = by;
  for (let c = 0; c < unknowns; c++) {
    const first = (own * unknowns + c) * length;
    const second = (other * unknowns + c) * length;
    for (let i = 0, to = c * height; i < length; i += 2, to += 2) {
      const real = ownShare * derivatives[first + i] + otherShare * derivatives[second + i];
      const imaginary = ownShare * derivatives[first + i + 1] + otherShare * derivatives[second + i + 1];
      matrix[to] = by[i] * real - by[i + 1] * imaginary;
      matrix[to + 1] = by[i] * imaginary + by[i + 1] * real;
    }
  }
}

/** A weighted column times those of a source's real and imaginary parts, each of which touches one frequency. */
function addCross(
  to: Float64Array,
  at: number,
  by: Float64Array,
  roots: Float64Array,
  matrix: Float64Array,
  from: number,
): void {
  for (let i = 0; i < by.length; i += 2) {
    to[at + i] += roots[i] * (by[i] * matrix[from + i] + by[i + 1] * matrix[from + i + 1]);
    to[at + i + 1] += roots[i] * (by[i] * matrix[from + i + 1] - by[i + 1] * matrix[from + i]);
  }
}

/** Adds complex numbers down a diagonal, each as the 2×2 block that multiplies by it. */
function addPairs(normal: Float64Array, stride: number, row: number, column: number, values: Float64Array): void {
  for (let i = 0; i < values.length; i += 2) {
    const at = (row + i) * stride + column + i;
    normal[at] += values[i];
    normal[at + 1] -= values[i + 1];
    normal[at + stride] += values[i + 1];
    normal[at + stride + 1] += values[i];
  }
}

function whitenRows(rows: readonly Float64Array[], factor: Float64Array): void {
  rows.forEach((row, m) => {
    for (let n = 0; n < m; n++) {
      const [share, earlier] = [factor[m * TERM_COUNTS.p + n], rows[n]];
      for (let i = 0; i < row.length; i++) row[i] -= share * earlier[i];
    }
    const inverse = 1 / factor[m * TERM_COUNTS.p + m];
    for (let i = 0; i < row.length; i++) row[i] *= inverse;
  });
}

/** Takes RᵀR from the normal matrix, passing over the columns of sources that these rows do not touch. */
function subtractRows(normal: Float64Array, stride: number, rows: readonly Float64Array[]): void {
  const used = Array.from({ length: stride }, (_, c) => c).filter((c) => rows.some((row) => row[c] !== 0));
  const gram = new Gram(rows.length, used.length);
  const { matrix, product, height, width } = gram;
  rows.forEach((row, r) => {
    for (let c = 0; c < used.length; c++) matrix[c * height + r] = row[used[c]];
  });
  gram.multiply();
  for (let i = 0; i < used.length; i++) {
    for (let j = 0; j <= i; j++) normal[used[i] * stride + used[j]] -= product[i * width + j];
  }
}
