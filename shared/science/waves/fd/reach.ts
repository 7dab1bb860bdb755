// A tile is worth updating only after the wave has reached it, and only while it can still send something to a receiver
// in time. Both moments come from the eikonal equation on the tiles, each taken at the speed of its fastest cell.
import { clamp } from '../../../core/statistics.ts';
import type { Grid, Point } from '../model.ts';
import { timeField } from '../travel-times.ts';
import { unrelaxedFactor } from './damping.ts';
import type { Domain } from './domain.ts';
import { ROW_ENTRY, TILE } from './layout.ts';

/**
 * A discrete wave has a faint precursor. This many cells ahead of the front it is below rounding error, or for a run
 * that only times arrivals, too faint to move them.
 */
const MARGIN_CELLS = { exact: 18, timing: 8, backward: 3 };

export class Reach {
  private readonly reached: Span[];
  /** With time running backward. */
  private readonly heard?: Span[];

  constructor(private readonly domain: Domain) {
    const { model, ground } = domain;
    const across = domain.columns / TILE;
    const tiles: Grid = {
      columns: across,
      rows: domain.rows / TILE,
      cell: TILE * ground.cell,
      left: domain.xOf(0),
      top: domain.depthOf(0),
    };
    const crossing = crossingTimes(domain);
    const spans = (starts: (Point & { time: number })[], margin: number): Span[] => {
      const times = widened(timeField(tiles, crossing, starts), crossing, margin);
      return Array.from(
        { length: tiles.rows },
        (_, band) => new Span(times.subarray(band * across, (band + 1) * across)),
      );
    };
    const { source, receivers, neededUntil } = model;
    this.reached = spans([{ ...source, time: 0 }], neededUntil ? MARGIN_CELLS.timing : MARGIN_CELLS.exact);
    if (!neededUntil) return;
    // Run backward, each receiver is a source that fires at minus its last moment.
    const ends = receivers.map((receiver, i) => ({ ...receiver, time: -neededUntil[i] }));
    this.heard = spans(ends, MARGIN_CELLS.backward);
  }

  /** Tells the kernel which part of each band to update between two times. */
  mark(words: Uint32Array, start: number, end: number): void {
    const { domain, reached, heard } = this;
    for (let band = 0; band < reached.length; band++) {
      const forward = reached[band].at(end);
      const backward = heard ? heard[band].at(-start) : forward;
      const entry = domain.entryOf(band * TILE) / 4;
      words[entry + ROW_ENTRY.reachedFrom] = 4 * TILE * Math.max(forward.from, backward.from);
      words[entry + ROW_ENTRY.reachedTo] = 4 * TILE * Math.min(forward.to, backward.to);
    }
  }
}

/** The tiles of one band from the first that a wave has reached to the last. It moves only as far as time has. */
class Span {
  from = 0;
  to: number;
  /** The earliest time among each tile and those to its left, and to its right. */
  private readonly leftward: Float32Array;
  private readonly rightward: Float32Array;

  constructor(times: Float32Array) {
    this.to = times.length;
    [this.leftward, this.rightward] = [times, times.slice()];
    for (let tile = 1, mirror = times.length - 2; tile < times.length; tile++, mirror--) {
      this.leftward[tile] = Math.min(this.leftward[tile], this.leftward[tile - 1]);
      this.rightward[mirror] = Math.min(this.rightward[mirror], this.rightward[mirror + 1]);
    }
  }

  at(time: number): this {
    const { leftward, rightward } = this;
    while (this.from > 0 && leftward[this.from - 1] <= time) this.from--;
    while (this.from < leftward.length && leftward[this.from] > time) this.from++;
    while (this.to < rightward.length && rightward[this.to] <= time) this.to++;
    while (this.to > 0 && rightward[this.to - 1] > time) this.to--;
    return this;
  }
}

/** The least time in which a wave can cross each tile. The frame continues the ground's edge. */
function crossingTimes(domain: Domain): Float32Array {
  const { ground, firstRow, firstColumn, speeds } = domain;
  const { columns, rows, density } = ground;
  const modulus = domain.wave === 'sh' ? ground.shearModulus : ground.pModulus;
  const [across, down] = [Math.ceil(columns / TILE), Math.ceil(rows / TILE)];
  const squaredSpeeds = new Float32Array(across * down);
  for (let row = 0; row < rows; row++)
    raise(squaredSpeeds.subarray(across * Math.floor(row / TILE)), modulus, density, row * columns, columns);
  // A fluid carries no shear wave, but its tiles still have to be given a time.
  const slowest = speeds.slowest ** 2;
  const length = (TILE * ground.cell) / (1.02 * Math.sqrt(unrelaxedFactor(speeds.mostDamping)));
  const width = domain.columns / TILE;
  const crossing = new Float32Array((width * domain.rows) / TILE);
  for (let tile = 0; tile < crossing.length; tile++) {
    const band = clamp(Math.floor(tile / width) - firstRow / TILE, 0, down - 1);
    const column = clamp((tile % width) - firstColumn / TILE, 0, across - 1);
    crossing[tile] = length / Math.sqrt(Math.max(slowest, squaredSpeeds[band * across + column]));
  }
  return crossing;
}

function raise(
  tiles: Float32Array,
  modulus: Float32Array,
  density: Float32Array,
  start: number,
  columns: number,
): void {
  for (let column = 0; column < columns; column++) {
    const squared = modulus[start + column] / density[start + column];
    const tile = (column / TILE) | 0;
    if (squared > tiles[tile]) tiles[tile] = squared;
  }
}

/** Brings each tile's time forward by that of so many of its own cells. */
function widened(times: Float32Array, crossing: Float32Array, cells: number): Float32Array {
  for (let tile = 0; tile < times.length; tile++) times[tile] -= (crossing[tile] * cells) / TILE;
  return times;
}
