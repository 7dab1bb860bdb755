import { extent } from '../../core/statistics.ts';
import { centreDepth, centreX, type Grid, type Point } from './grid.ts';

/** The slowest cell of a zone that faster ground encloses. */
export interface SlowZone extends Point {
  /** How much slower it shows than that ground, as a share. */
  contrast: number;
}

/** Synthetic sections without a slow body showed up to half of this excess. */
const CLEAR_EXCESS = 0.04;
/** A zone reaches to where its excess is this share of that. */
const EDGE = 0.5;

/**
 * By how much each cell's ln slowness exceeds that of the ground enclosing it: 0 wherever a path that is nowhere faster
 * leads to the edge of the grid. It is the depth of water in a filled basin (Planchon and Darboux 2002).
 */
export function enclosedExcess({ columns, rows }: Grid, model: Float64Array): Float64Array {
  const inner = Array.from(model.keys()).filter(
    (at) => at > columns && at < (rows - 1) * columns && at % columns > 0 && at % columns < columns - 1,
  );
  const rim = model.slice();
  for (const at of inner) rim[at] = -Infinity;
  for (let changed = true; changed; inner.reverse()) {
    changed = false;
    for (const at of inner) {
      const level = Math.min(model[at], Math.max(rim[at - 1], rim[at + 1], rim[at - columns], rim[at + columns]));
      changed ||= level > rim[at];
      rim[at] = level;
    }
  }
  return model.map((value, at) => value - rim[at]);
}

/** The strongest first. */
export function slowZones(grid: Grid, model: Float64Array): SlowZone[] {
  const { columns } = grid;
  const excess = enclosedExcess(grid, model);
  const zones: SlowZone[] = [];
  for (let [, peak] = extent(excess); peak > CLEAR_EXCESS; [, peak] = extent(excess)) {
    const slowest = excess.indexOf(peak);
    const [x, depth] = [centreX(grid, slowest % columns), centreDepth(grid, Math.floor(slowest / columns))];
    zones.push({ x, depth, contrast: 1 - Math.exp(-peak) });
    const reached = [slowest];
    for (const at of reached) {
      if (excess[at] > EDGE * CLEAR_EXCESS) reached.push(at - 1, at + 1, at - columns, at + columns);
      excess[at] = 0;
    }
  }
  return zones;
}
