import type { Random } from '../../core/random.ts';
import { clamp } from '../../core/statistics.ts';
import { clearedMemory, instantiate } from '../../core/wasm.ts';
import { PACKED_WASM } from './bands.generated.ts';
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
  /** For each line: the index of its horizontal wavenumber, then its phasor and its step as complex numbers. */
  lines: Float32Array;
}

const LINE_SIZE = 5;

/** See assembly/bands.ts. */
type Kernel = { sumBands(...addressesAndCounts: number[]): void; memory: WebAssembly.Memory };

let kernel: Kernel | undefined;

/**
 * A stationary Gaussian field of mean 0 and variance 1, by spectral turning bands (Matheron 1973):
 * Y(x) = √(2/L)·Σ cos(kᵢ·x + φᵢ), over L evenly turned lines, with |kᵢ| drawn from the covariance's spectrum.
 * Lines that share a horizontal wavenumber are added up before they are spread along a row, so the cost grows
 * with the number of distinct wavenumbers and hardly with L.
 */
export function gaussianField(grid: FieldGrid, settings: FieldSettings, random: Random): Float32Array {
  const { columns, rows } = grid;
  const { wavenumbers, lines } = drawBands(grid, settings, random);
  const basis = halfRowBasis(wavenumbers, columns);
  const lineCount = lines.length / LINE_SIZE;
  const weightsAt = 48 * lineCount;
  const linesAt = weightsAt + 32 * wavenumbers.length;
  const basisAt = linesAt + lines.byteLength;
  const fieldAt = basisAt + basis.byteLength;
  kernel ??= instantiate<Kernel>(PACKED_WASM);
  const memory = clearedMemory(kernel.memory, fieldAt + 4 * columns * (rows + 3));
  new Float32Array(memory, linesAt).set(lines);
  new Float32Array(memory, basisAt).set(basis);
  kernel.sumBands(linesAt, lineCount, basisAt, wavenumbers.length, 0, weightsAt, fieldAt, columns, rows);
  return new Float32Array(memory, fieldAt, columns * rows).slice();
}

function drawBands({ columns, rows, cell }: FieldGrid, settings: FieldSettings, random: Random): Bands {
  const across = settings.correlationLength / cell;
  const down = (settings.verticalLength ?? settings.correlationLength) / cell;
  const count = settings.lines ?? clamp(Math.round((columns * rows) / (across * down)), 500, 5000);
  // Rounding kx makes the field repeat sideways. With this period the covariance on the grid is off by under 0.003.
  const period = Math.ceil(Math.max(columns + 6 * across, 25 * across));
  const groupOf = new Map<number, number>();
  const lines = new Float32Array(LINE_SIZE * count);
  const amplitude = Math.sqrt(2 / count);
  const turn = random.uniform();
  for (let line = 0; line < count; line++) {
    const direction = (Math.PI * (line + turn)) / count;
    const wavenumber = drawWavenumber(settings.exponent, random);
    const harmonic = Math.round((wavenumber * Math.sin(direction) * period) / (2 * Math.PI * across)) % period;
    // A wave too short for the grid looks the same at the cells as its alias, which runs the other way.
    const alias = Math.min(harmonic, period - harmonic);
    const step = ((alias === harmonic ? 1 : -1) * wavenumber * Math.cos(direction)) / down;
    const phase = random.uniform(0, 2 * Math.PI);
    const group = groupOf.get(alias) ?? groupOf.size;
    groupOf.set(alias, group);
    lines[LINE_SIZE * line] = group;
    lines[LINE_SIZE * line + 1] = amplitude * Math.cos(phase);
    lines[LINE_SIZE * line + 2] = amplitude * Math.sin(phase);
    lines[LINE_SIZE * line + 3] = Math.cos(step);
    lines[LINE_SIZE * line + 4] = Math.sin(step);
  }
  return { wavenumbers: [...groupOf.keys()].map((harmonic) => (2 * Math.PI * harmonic) / period), lines };
}

/** cos(kx) and sin(kx) for each column of the right half, with x measured from the middle of the row. */
function halfRowBasis(wavenumbers: readonly number[], columns: number): Float32Array {
  const half = Math.ceil(columns / 2);
  const first = columns % 2 === 0 ? 0.5 : 0;
  const basis = new Float32Array(2 * half * wavenumbers.length);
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
