import { clamp, extent, median } from '../../core/statistics.ts';

export interface Point {
  x: number;
  depth: number;
}

/** A source and a receiver in the plane of the section. */
export interface Ray {
  source: Point;
  receiver: Point;
}

/** Square cells, numbered along rows from the top left. Values belong to the centres, and are bilinear between them. */
export interface Grid {
  left: number;
  top: number;
  cell: number;
  columns: number;
  rows: number;
  /** The depth of the ground's surface in each column. No ray passes above it. */
  surface: number[];
}

const ROUND_SIZES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
const USUAL_CELLS = 1500;
const MOST_CHOSEN_CELLS = 5000;
/** Rays between sensors on the surface turn above about this share of their offset. */
const TURNING_DEPTH = 1 / 3;

export const distanceOf = ({ source, receiver }: Ray): number =>
  Math.hypot(receiver.x - source.x, receiver.depth - source.depth);

export const centreX = ({ left, cell }: Grid, column: number): number => left + (column + 0.5) * cell;
export const centreDepth = ({ top, cell }: Grid, row: number): number => top + (row + 0.5) * cell;

/** One value for each cell, from the place of its centre. */
export function overCells(grid: Grid, valueAt: (x: number, depth: number, cell: number) => number): Float64Array {
  const values = new Float64Array(grid.columns * grid.rows);
  return values.map((_, at) =>
    valueAt(centreX(grid, at % grid.columns), centreDepth(grid, Math.floor(at / grid.columns)), at),
  );
}

/** Bilinear between centres, and constant beyond the outermost. */
export function interpolate(grid: Grid, values: ArrayLike<number>, x: number, depth: number): number {
  const { columns, rows, cell } = grid;
  const across = clamp((x - grid.left) / cell - 0.5, 0, columns - 1);
  const down = clamp((depth - grid.top) / cell - 0.5, 0, rows - 1);
  const [column, row] = [Math.min(Math.floor(across), columns - 2), Math.min(Math.floor(down), rows - 2)];
  const inRow = (at: number): number => values[at] + (values[at + 1] - values[at]) * (across - column);
  const upper = inRow(row * columns + column);
  return upper + (inRow((row + 1) * columns + column) - upper) * (down - row);
}

export function distinctPoints(points: readonly Point[]): Point[] {
  return [...new Map(points.map((point) => [`${point.x} ${point.depth}`, point])).values()];
}

/** The usual distance from a sensor to the next of its kind, along whichever of sources and receivers are closer. */
function sensorSpacing(rays: readonly Ray[]): number {
  const spacings = (['source', 'receiver'] as const).map((end) => {
    const points = distinctPoints(rays.map((ray) => ray[end]));
    const some = points.filter((_, at) => at % Math.ceil(points.length / 100) === 0);
    const nearest = (from: Point): number =>
      points.reduce(
        (least, to) => (to === from ? least : Math.min(least, distanceOf({ source: from, receiver: to }))),
        Infinity,
      );
    return median(some.map(nearest)) || Infinity;
  });
  return Math.min(...spacings);
}

export interface GridChoice {
  cell?: number;
  /** About how many cells to aim for, where no size is given. */
  cells?: number;
  /** Points on the ground's surface. Without them it is level, at depth 0 or at the highest sensor. */
  topography?: readonly Point[];
}

/** A grid that holds the sensors, with room for rays to bend beyond the first and last of them. */
export function gridFor(rays: readonly Ray[], { cell: given, cells, topography }: GridChoice = {}): Grid {
  const sensors = rays.flatMap(({ source, receiver }) => [source, receiver]);
  const [left, right] = extent(sensors.map(({ x }) => x));
  const [shallowest, deepest] = extent(sensors.map(({ depth }) => depth));
  const width = right - left;
  const margin = Math.min(width, deepest - shallowest) / 12;
  const highest = topography?.length ? extent(topography.map(({ depth }) => depth))[0] : 0;
  const from = Math.max(Math.min(highest, shallowest), shallowest - margin);
  const alongSurface = extent(rays.map((ray) => (isOnSurface(ray, width, topography) ? distanceOf(ray) : 0)))[1];
  const to = Math.max(deepest + margin, shallowest + TURNING_DEPTH * alongSurface);
  const sizeFor = (count: number): number => Math.sqrt((width * (to - from)) / count);
  const fine = clamp(sensorSpacing(rays), sizeFor(MOST_CHOSEN_CELLS), sizeFor(USUAL_CELLS));
  const cell = given ?? (cells ? sizeFor(cells) : roundUp(fine));
  const columns = Math.max(3, Math.ceil(width / cell - 1e-6));
  const top = Math.floor(from / cell + 1e-6) * cell;
  const rows = Math.max(3, Math.ceil((to - top) / cell - 1e-6));
  const grid: Grid = { left: left - (columns * cell - width) / 2, top, cell, columns, rows, surface: [] };
  const surfaceAt = (column: number): number =>
    topography?.length ? depthAlong(topography, centreX(grid, column)) : top;
  return { ...grid, surface: Array.from({ length: columns }, (_, column) => Math.max(top, surfaceAt(column))) };
}

function isOnSurface({ source, receiver }: Ray, width: number, topography: readonly Point[] = []): boolean {
  return [source, receiver].every(
    ({ x, depth }) => depth - (topography.length ? depthAlong(topography, x) : 0) < 0.02 * width,
  );
}

/** The points are in order of x. */
function depthAlong(line: readonly Point[], x: number): number {
  const next = line.findIndex((point) => point.x >= x);
  if (next <= 0) return line[next < 0 ? line.length - 1 : 0].depth;
  const [a, b] = [line[next - 1], line[next]];
  return a.depth + ((b.depth - a.depth) * (x - a.x)) / (b.x - a.x);
}

function roundUp(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return Number((decade * (ROUND_SIZES.find((round) => round * decade >= 0.999 * size) ?? 10)).toPrecision(3));
}
