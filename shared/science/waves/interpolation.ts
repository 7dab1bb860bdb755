// Reading a field between its nodes, by Lagrange polynomials. The same weights spread a source over the nodes.
import { clamp } from '../../core/statistics.ts';
import { differSharply } from './ground.ts';
import type { Ground, Point, WaveModel } from './model.ts';

/** Rows and columns count from the ground's first cell, and may run into the frame round it. */
export interface WeightedNode {
  row: number;
  column: number;
  weight: number;
}

/** How far a field's nodes lie from their cells' top left corners, in cells. */
export interface NodeOffset {
  right: 0 | 0.5;
  down: 0 | 0.5;
}

const ON_NODE = 1e-6;

/** A one-sided stencil has four points at most, since a longer one would magnify the errors beside a boundary. */
function lagrange(position: number, points: number, lowest: number, highest: number): [number, number][] {
  const nearest = Math.round(position);
  if (nearest >= lowest && nearest <= highest && Math.abs(position - nearest) < ON_NODE) return [[nearest, 1]];
  const count = Math.min(points, highest - lowest + 1);
  const centred = Math.floor(position + 1 - count / 2);
  const first = clamp(centred, lowest, highest + 1 - count);
  if (first !== centred && count > 4) return lagrange(position, 4, lowest, highest);
  return Array.from({ length: count }, (_, k) => {
    let weight = 1;
    for (let other = 0; other < count; other++) if (other !== k) weight *= (position - first - other) / (k - other);
    return [first + k, weight];
  });
}

function cellIndex({ rows, columns }: Ground, row: number, column: number): number {
  return clamp(row, 0, rows - 1) * columns + clamp(column, 0, columns - 1);
}

/** A point on a boundary belongs to the stiffer side, whose longer waves extrapolate better. */
function homeCell(ground: Ground, x: number, z: number): [row: number, column: number] {
  const sides = (position: number): number[] => [ON_NODE, -ON_NODE].map((nudge) => Math.floor(position + nudge));
  const stiffness = ([row, column]: number[]): number => ground.shearModulus[cellIndex(ground, row, column)];
  const cells = sides(z).flatMap((row) => sides(x).map((column): [number, number] => [row, column]));
  return cells.reduce((best, cell) => (stiffness(cell) > stiffness(best) ? cell : best));
}

/** The nodes that give a field's value at a point: `points` of them a side, and none across a sharp boundary. */
export function stencilAt(
  { ground, top }: Pick<WaveModel, 'ground' | 'top'>,
  point: Point,
  { right, down }: NodeOffset,
  points: number,
): WeightedNode[] {
  const [x, z] = [(point.x - ground.left) / ground.cell, (point.depth - ground.top) / ground.cell];
  const [row, column] = homeCell(ground, x, z);
  const smoothFor = (rows: number, columns: number): number => {
    const at = (k: number): number => cellIndex(ground, row + k * rows, column + k * columns);
    let cells = 0;
    while (cells < points && !differSharply(ground, at(cells), at(cells + 1))) cells++;
    return cells;
  };
  const highestRow = Math.max(row - smoothFor(-1, 0), top === 'absorbing' ? -Infinity : 0);
  const rows = lagrange(z - down, points, highestRow, row + smoothFor(1, 0) + (down === 0 ? 1 : 0));
  const columns = lagrange(
    x - right,
    points,
    column - smoothFor(0, -1),
    column + smoothFor(0, 1) + (right === 0 ? 1 : 0),
  );
  return rows.flatMap(([j, alongZ]) => columns.map(([i, alongX]) => ({ row: j, column: i, weight: alongZ * alongX })));
}
