// Sharp boundaries between materials, such as soil on rock.
import { clamp } from '../../../core/statistics.ts';
import { differSharply, hasSharpContrast, voidDistance } from '../ground.ts';
import type { WaveModel } from '../model.ts';
import type { Domain } from './domain.ts';
import type { TileMap } from './tiles.ts';

/** Whether a sharp boundary or a void runs out through an absorbing edge, and so guides waves into the frame. */
export function hasGuidingEdge({ ground, top }: WaveModel): boolean {
  const { rows, columns, cell } = ground;
  const distance = voidDistance(ground, cell);
  const guides = (first: number, stride: number, count: number): boolean => {
    for (let k = 0, index = first; k < count; k++, index += stride) {
      if (k > 1 && differSharply(ground, index, index - 2 * stride)) return true;
      const [row, column] = [Math.floor(index / columns), index % columns];
      if (distance(ground.left + (column + 0.5) * cell, ground.top + (row + 0.5) * cell) < cell / 2) return true;
    }
    return false;
  };
  const sides = guides(0, columns, rows) || guides(columns - 1, columns, rows);
  return sides || guides((rows - 1) * columns, 1, columns) || (top === 'absorbing' && guides(0, 1, columns));
}

/** The fourth-order closure of the surface needs the plain stencil down to this row. */
const FIRST_FREE_ROW = 5;

/**
 * Drops to second order in the two cells that meet at a sharp boundary. A longer arm would carry the soft side's
 * large strains into the stiff side's moduli.
 */
export function softenInterfaces(domain: Domain, floats: Float32Array, tiles: TileMap): void {
  const { ground, rows, columns, firstRow, firstColumn } = domain;
  if (!hasSharpContrast(ground)) return;
  const highest = domain.top === 'fourth-order' ? FIRST_FREE_ROW : 0;
  const soften = (row: number, column: number): void => {
    if (row >= highest) tiles.lowerOrder(floats, row, column, 0);
  };
  const cellsOf = (row: number): number => ground.columns * clamp(row - firstRow, 0, ground.rows - 1);
  for (let row = highest; row < rows; row++) {
    const [here, above] = [cellsOf(row), cellsOf(row - 1)];
    for (let column = 0, left = 0; column < columns; column++) {
      const cell = clamp(column - firstColumn, 0, ground.columns - 1);
      const [acrossTop, acrossSide] = [
        differSharply(ground, here + cell, above + cell),
        differSharply(ground, here + cell, here + left),
      ];
      if (acrossTop) soften(row - 1, column);
      if (acrossSide) soften(row, column - 1);
      if (acrossTop || acrossSide) soften(row, column);
      left = cell;
    }
  }
}
