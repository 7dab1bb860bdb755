import { clamp } from '../../core/statistics.ts';
import type { Grid, Ground, Point } from './model.ts';
import { distanceToAny } from './shapes.ts';

export type Wave = 'p' | 's';

/**
 * First-arrival times in seconds, from the eikonal equation |∇T| = 1/v solved by fast sweeping (Zhao 2005).
 * They are good to about the time across two cells, which is enough to place a window. Infinity where no wave arrives.
 */
export function travelTimes(ground: Ground, wave: Wave, source: Point, receivers: readonly Point[]): number[] {
  const crossing = crossingTimes(ground, wave);
  const times = timeField(ground, crossing, [{ ...source, time: 0 }]);
  return receivers.map((receiver) =>
    Math.min(...cellsAround(ground, receiver).map(({ index, distance }) => times[index] + distance * crossing[index])),
  );
}

/** The first arrival at each cell of a grid, from points that each start at their own time. `crossing` is each cell's time. */
export function timeField(
  grid: Grid,
  crossing: Float32Array,
  starts: readonly (Point & { time: number })[],
): Float32Array {
  const times = new Float32Array(crossing.length).fill(Infinity);
  for (const start of starts) {
    for (const { index, distance } of cellsAround(grid, start))
      times[index] = Math.min(times[index], start.time + distance * crossing[index]);
  }
  let changed = true;
  while (changed) {
    changed = false;
    for (const down of [1, -1])
      for (const across of [1, -1]) changed = sweep(grid, crossing, times, across, down) || changed;
  }
  return times;
}

/** The time to cross each cell. */
function crossingTimes(ground: Ground, wave: Wave): Float32Array {
  const { columns, cell, left, top, density } = ground;
  const toVoid = distanceToAny(ground.voids ?? [], cell);
  return (wave === 'p' ? ground.pModulus : ground.shearModulus).map((modulus, index) => {
    const x = left + ((index % columns) + 0.5) * cell;
    const depth = top + (Math.floor(index / columns) + 0.5) * cell;
    return toVoid(x, depth) < 0 ? Infinity : cell * Math.sqrt(density[index] / modulus);
  });
}

/** The four cells nearest a point, with their distances from it in cells. */
function cellsAround({ columns, rows, cell, left, top }: Grid, point: Point): { index: number; distance: number }[] {
  const x = (point.x - left) / cell - 0.5;
  const z = (point.depth - top) / cell - 0.5;
  return [0, 1, 2, 3].map((corner) => {
    const column = clamp(Math.floor(x) + (corner & 1), 0, columns - 1);
    const row = clamp(Math.floor(z) + (corner >> 1), 0, rows - 1);
    // Never quite zero, since zero times a fluid's infinite shear slowness is NaN.
    return { index: row * columns + column, distance: Math.hypot(column - x, row - z, 1e-6) };
  });
}

/** One pass over the grid in one diagonal direction. It tells whether any time fell by enough to matter. */
function sweep(
  { columns, rows }: Grid,
  crossing: Float32Array,
  times: Float32Array,
  across: number,
  down: number,
): boolean {
  let changed = false;
  for (let row = down > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += down) {
    for (let column = across > 0 ? 0 : columns - 1; column >= 0 && column < columns; column += across) {
      const index = row * columns + column;
      const a = Math.min(column > 0 ? times[index - 1] : Infinity, column < columns - 1 ? times[index + 1] : Infinity);
      const b = Math.min(
        row > 0 ? times[index - columns] : Infinity,
        row < rows - 1 ? times[index + columns] : Infinity,
      );
      const step = crossing[index];
      const time =
        Math.abs(a - b) < step ? (a + b + Math.sqrt(2 * step * step - (a - b) ** 2)) / 2 : Math.min(a, b) + step;
      if (time < times[index] - 0.01 * step) {
        times[index] = time;
        changed = true;
      }
    }
  }
  return changed;
}
