import type { Random } from '../numerics/random.ts';
import { clamp } from '../numerics/statistics.ts';
import { type Covariance, drawWavenumber } from './covariance.ts';

/** Square cells, stored by rows with the top row first. */
export interface FieldGrid {
  columns: number;
  rows: number;
  cell: number;
}

export interface FieldSettings extends Covariance {
  /** How many bands. By default one for each correlated patch of the grid, between 500 and 5,000. */
  lines?: number;
}

/** One plane wave on each line, as a phasor that turns by a fixed step from each row to the next. */
interface Bands {
  /** The distinct horizontal wavenumbers, in radians a cell. */
  wavenumbers: number[];
  /** For each line, the index of its horizontal wavenumber. */
  groups: Int32Array;
  /** For each line: the phasor's real and imaginary parts, then those of its step. */
  phasors: Float64Array;
}

/**
 * A stationary Gaussian field of mean 0 and variance 1, by spectral turning bands (Matheron 1973):
 * Y(x) = √(2/L)·Σ cos(kᵢ·x + φᵢ), over L evenly turned lines, with |kᵢ| drawn from the covariance's spectrum.
 * Lines that share a horizontal wavenumber are added up before they are spread along a row, so the cost grows
 * with the number of distinct wavenumbers and hardly with L.
 */
export function gaussianField(grid: FieldGrid, settings: FieldSettings, random: Random): Float32Array {
  const { columns, rows } = grid;
  const bands = drawBands(grid, settings, random);
  const basis = halfRowBasis(bands.wavenumbers, columns);
  const weights = new Float64Array(2 * bands.wavenumbers.length);
  const field = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    advanceBands(bands, weights);
    spreadRow(weights, basis, field, row * columns, columns);
  }
  return field;
}

function drawBands({ columns, rows, cell }: FieldGrid, settings: FieldSettings, random: Random): Bands {
  const across = settings.correlationLength / cell;
  const down = (settings.verticalLength ?? settings.correlationLength) / cell;
  const lines = settings.lines ?? clamp(Math.round((columns * rows) / (across * down)), 500, 5000);
  // Rounding kx makes the field repeat sideways. With this period the covariance on the grid is off by under 0.003.
  const period = Math.ceil(Math.max(columns + 6 * across, 25 * across));
  const groupOf = new Map<number, number>();
  const groups = new Int32Array(lines);
  const phasors = new Float64Array(4 * lines);
  const amplitude = Math.sqrt(2 / lines);
  const turn = random.uniform();
  for (let line = 0; line < lines; line++) {
    const direction = (Math.PI * (line + turn)) / lines;
    const wavenumber = drawWavenumber(settings.exponent, random);
    const harmonic = Math.round((wavenumber * Math.sin(direction) * period) / (2 * Math.PI * across)) % period;
    // A wave too short for the grid looks the same at the cells as its alias, which runs the other way.
    const alias = Math.min(harmonic, period - harmonic);
    const step = ((alias === harmonic ? 1 : -1) * wavenumber * Math.cos(direction)) / down;
    const phase = random.uniform(0, 2 * Math.PI);
    const group = groupOf.get(alias) ?? groupOf.size;
    groupOf.set(alias, group);
    groups[line] = group;
    phasors[4 * line] = amplitude * Math.cos(phase);
    phasors[4 * line + 1] = amplitude * Math.sin(phase);
    phasors[4 * line + 2] = Math.cos(step);
    phasors[4 * line + 3] = Math.sin(step);
  }
  return { wavenumbers: [...groupOf.keys()].map((harmonic) => (2 * Math.PI * harmonic) / period), groups, phasors };
}

/** cos(kx) and sin(kx) for each column of the right half, with x measured from the middle of the row. */
function halfRowBasis(wavenumbers: readonly number[], columns: number): Float64Array {
  const half = Math.ceil(columns / 2);
  const first = columns % 2 === 0 ? 0.5 : 0;
  const basis = new Float64Array(2 * half * wavenumbers.length);
  wavenumbers.forEach((k, group) => {
    const [stepCos, stepSin] = [Math.cos(k), Math.sin(k)];
    let cos = Math.cos(k * first);
    let sin = Math.sin(k * first);
    for (let column = 0; column < half; column++) {
      const at = 2 * (column * wavenumbers.length + group);
      basis[at] = cos;
      basis[at + 1] = sin;
      const next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
  });
  return basis;
}

/** Sums this row's phasors by group into `weights`, and turns them on to the next row. */
function advanceBands({ groups, phasors }: Bands, weights: Float64Array): void {
  weights.fill(0);
  for (let line = 0, at = 0; line < groups.length; line++, at += 4) {
    const real = phasors[at];
    const imaginary = phasors[at + 1];
    const group = 2 * groups[line];
    weights[group] += real;
    weights[group + 1] += imaginary;
    phasors[at] = real * phasors[at + 2] - imaginary * phasors[at + 3];
    phasors[at + 1] = imaginary * phasors[at + 2] + real * phasors[at + 3];
  }
}

/** The cosine terms are even about the middle of the row and the sine terms odd, so one sum serves two cells. */
function spreadRow(
  weights: Float64Array,
  basis: Float64Array,
  field: Float32Array,
  start: number,
  columns: number,
): void {
  const half = Math.ceil(columns / 2);
  for (let column = 0, at = 0; column < half; column++) {
    let even = 0;
    let odd = 0;
    for (let term = 0; term < weights.length; term += 2, at += 2) {
      even += weights[term] * basis[at];
      odd += weights[term + 1] * basis[at + 1];
    }
    field[start + columns - half + column] = even - odd;
    field[start + half - 1 - column] = even + odd;
  }
}
