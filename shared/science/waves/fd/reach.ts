import type { Point } from '../model.ts';
import { roundUp, type Domain } from './domain.ts';
import { ROW_ENTRY, TILE } from './layout.ts';

/** A discrete wave has a faint precursor. This many cells ahead of the front it is below rounding error. */
const MARGIN = 14;

/** Lets the kernel skip what lies beyond a distance from the source. True once nothing does. */
export function markReached(domain: Domain, words: Uint32Array, source: Point, metres: number): boolean {
  const radius = (1.02 * metres) / domain.ground.cell + MARGIN;
  const [column, row] = [domain.columnAt(source.x), domain.rowAt(source.depth)];
  let everywhere = true;
  for (let first = 0; first < domain.rows; first += TILE) {
    const away = Math.max(0, first - row, row - first - TILE);
    const half = away < radius ? Math.sqrt(radius * radius - away * away) : 0;
    const from = Math.max(0, TILE * Math.floor((column - half) / TILE));
    const to = half > 0 ? Math.min(domain.columns, roundUp(column + half, TILE)) : 0;
    const entry = domain.entryOf(first) / 4;
    words[entry + ROW_ENTRY.reachedFrom] = 4 * from;
    words[entry + ROW_ENTRY.reachedTo] = 4 * to;
    everywhere &&= to - from === domain.columns;
  }
  return everywhere;
}
