import { nearestIndex, runningMedian } from '../../core/running-median.ts';
import { median, quantiles, type Numbers } from '../../core/statistics.ts';

export const DEGREE = Math.PI / 180;

/** Where an unrolled image has its samples. Depths ascend, at any spacing. Azimuths run clockwise in equal steps. */
export interface ImageGrid {
  depths: Float64Array;
  columns: number;
  /** Of column 0, in degrees from north. */
  firstAzimuth: number;
}

/** Values by rows, the top row first. NaN is a gap. */
export interface WallImage extends ImageGrid {
  values: Float32Array;
}

/** The east and north parts of each column's direction. */
export interface Compass {
  east: Float64Array;
  north: Float64Array;
}

export function wrapDegrees(angle: number): number {
  return ((angle % 360) + 360) % 360;
}

/** From 0 to 180. */
export function degreesBetween(a: number, b: number): number {
  return Math.abs(wrapDegrees(a - b + 180) - 180);
}

export function azimuthOf(grid: Omit<ImageGrid, 'depths'>, column: number): number {
  return grid.firstAzimuth + (360 * column) / grid.columns;
}

export function compassOf(grid: Omit<ImageGrid, 'depths'>): Compass {
  const angles = Float64Array.from({ length: grid.columns }, (_, column) => azimuthOf(grid, column) * DEGREE);
  return { east: angles.map(Math.sin), north: angles.map(Math.cos) };
}

export function rowOf(image: WallImage, row: number): Float32Array {
  return image.values.subarray(row * image.columns, (row + 1) * image.columns);
}

const STRIP_COLUMNS = 16;

/** Visits each column from the top down. They are copied out several at a time, since a long image far outgrows the cache. */
export function eachColumn(
  { depths, columns, values }: WallImage,
  visit: (strip: Float32Array, column: number) => void,
): void {
  const rows = depths.length;
  const strips = new Float32Array(STRIP_COLUMNS * rows);
  for (let first = 0; first < columns; first += STRIP_COLUMNS) {
    const count = Math.min(STRIP_COLUMNS, columns - first);
    for (let row = 0; row < rows; row++) {
      for (let i = 0; i < count; i++) strips[i * rows + row] = values[row * columns + first + i];
    }
    for (let i = 0; i < count; i++) visit(strips.subarray(i * rows, (i + 1) * rows), first + i);
  }
}

/** The median within `half` rows of each sample. */
export function smoothAlongHole(image: WallImage, half: number): WallImage {
  const { columns, depths } = image;
  const values = new Float32Array(image.values.length);
  const waiting: Float64Array[] = [];
  eachColumn(image, (strip, column) => {
    if (waiting.push(runningMedian(strip, half)) < STRIP_COLUMNS && column < columns - 1) return;
    const first = column + 1 - waiting.length;
    for (let row = 0; row < depths.length; row++) {
      for (let i = 0; i < waiting.length; i++) values[row * columns + first + i] = waiting[i][row];
    }
    waiting.length = 0;
  });
  return { ...image, values };
}

/** The sampling interval around each row. A gap in the log does not widen it. */
export function rowSpacing(depths: Float64Array): Float64Array {
  const steps = depths.map((depth, row) => (row ? depth - depths[row - 1] : NaN));
  return runningMedian(steps, 3);
}

export function usualSpacing(depths: Float64Array): number {
  return median(depths.subarray(1).map((depth, row) => depth - depths[row]));
}

/** The row that covers a depth, or −1 in a gap and beyond the ends. */
export function rowAt(depths: Numbers, spacing: Numbers, depth: number): number {
  const row = nearestIndex(depths, depth);
  return Math.abs(depths[row] - depth) <= spacing[row] ? row : -1;
}

/** The nearest sample at each place of another grid. Interpolating would smear the edges of fractures and nulls. */
export function resample(image: WallImage, grid: ImageGrid): WallImage {
  const spacing = rowSpacing(image.depths);
  const from = Array.from({ length: grid.columns }, (_, column) => {
    const turn = wrapDegrees(azimuthOf(grid, column) - image.firstAzimuth) / 360;
    return Math.round(turn * image.columns) % image.columns;
  });
  const values = new Float32Array(grid.depths.length * grid.columns).fill(NaN);
  grid.depths.forEach((depth, row) => {
    const source = rowAt(image.depths, spacing, depth);
    if (source < 0) return;
    for (let column = 0; column < grid.columns; column++) {
      values[row * grid.columns + column] = image.values[source * image.columns + from[column]];
    }
  });
  return { depths: grid.depths, columns: grid.columns, firstAzimuth: grid.firstAzimuth, values };
}

/** Quantiles of at most `limit` values spread through an array, passing over NaN. */
export function sampledQuantiles(values: Numbers, fractions: readonly number[], limit = 50_000): number[] {
  const stride = Math.max(1, (values.length / limit) * Math.SQRT2); // Irrational, so that no column is favoured.
  const sample: number[] = [];
  for (let i = 0; i < values.length; i += stride) {
    if (!Number.isNaN(values[Math.floor(i)])) sample.push(values[Math.floor(i)]);
  }
  return quantiles(sample, fractions);
}
