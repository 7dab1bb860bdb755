import type { Raster } from '../../core/raster.ts';
import type { FieldGrid } from './turning-bands.ts';

const MOST_PIXELS = 240;

/** A value for each cell of a grid, with cells skipped evenly where there are too many to draw. */
export function thinnedField(grid: FieldGrid, cells: Float32Array): Raster {
  const [columns, rows] = [grid.columns, grid.rows].map((count) => Math.min(count, MOST_PIXELS));
  const values = Float32Array.from({ length: columns * rows }, (_, pixel) => {
    const column = Math.floor((((pixel % columns) + 0.5) * grid.columns) / columns);
    const row = Math.floor(((Math.floor(pixel / columns) + 0.5) * grid.rows) / rows);
    return cells[row * grid.columns + column];
  });
  return { values, columns, rows };
}
