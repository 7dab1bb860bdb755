// The order in which tiles are updated. Several steps are taken in one sweep down a strip of the grid, each half-step
// one band above and one vector left of the one before. Every value is then ready when it is needed and is used again
// while still in the cache, and the arithmetic is exactly that of stepping the whole grid at once.
import type { Domain } from './domain.ts';
import { HALO_ROWS, INJECT, RECORD, stencilIndex, TAP_WORDS, TILE, type Pass } from './layout.ts';
import type { Tap } from './taps.ts';
import type { TileMap } from './tiles.ts';

/** Taps sorted so that those of a band's strip lie together, and where their values go for each step. */
export class TapTable {
  private readonly taps: Tap[];
  private readonly byBand = new Map<number, { first: number; columns: number[] }>();

  constructor(
    taps: Tap[],
    private readonly address: number,
    readonly valuesAt: (step: number) => number,
  ) {
    const keyOf = (tap: Tap): number => TapTable.key(tap.pass, Math.floor(tap.row / TILE));
    this.taps = taps.toSorted((a, b) => keyOf(a) - keyOf(b) || a.column - b.column);
    this.taps.forEach((tap, index) => {
      const group = this.byBand.get(keyOf(tap)) ?? { first: index, columns: [] };
      group.columns.push(tap.column);
      this.byBand.set(keyOf(tap), group);
    });
  }

  private static key(pass: Pass, band: number): number {
    return 2 * band + (pass === 'stress' ? 1 : 0);
  }

  get end(): number {
    return this.addressOf(this.taps.length);
  }

  private addressOf(index: number): number {
    return this.address + 4 * TAP_WORDS * index;
  }

  /** The addresses of the first tap in these columns and of the one after the last, if there are any. */
  within(pass: Pass, band: number, from: number, to: number): [number, number] | undefined {
    const group = this.byBand.get(TapTable.key(pass, band));
    if (!group) return undefined;
    let [first, end] = [group.first, group.first];
    for (const column of group.columns) {
      if (column < from) first++;
      if (column < to) end++;
    }
    return first < end ? [this.addressOf(first), this.addressOf(end)] : undefined;
  }

  write(domain: Domain, buffer: ArrayBuffer): void {
    const view = new DataView(buffer);
    this.taps.forEach(({ plane, row, column, weight, channel }, index) => {
      view.setUint32(this.addressOf(index), 4 * domain.indexOf(plane, row, column), true);
      view.setFloat32(this.addressOf(index) + 4, weight, true);
      view.setUint32(this.addressOf(index) + 8, 4 * channel, true);
    });
  }
}

export interface Layout {
  domain: Domain;
  tiles: TileMap;
  source: TapTable;
  receivers: TapTable;
}

/** Long rows suit the prefetcher, so only a very wide grid is cut into strips. */
const STRIP_COLUMNS = 1200;

/** A small grid's sweep fits the second-level cache. A large one's does not, and saves trips to main memory instead. */
export function stepsPerSweep({ columns }: Domain): number {
  return columns < 500 ? 4 : 8;
}

/** The kernel's instructions for a number of steps. */
export function schedule({ domain, tiles, source, receivers }: Layout, steps: number): number[] {
  const bands = domain.rows / TILE;
  const runs = Array.from({ length: bands }, (_, band) => tiles.runsOf(band));
  const words: number[] = [];

  function update(half: number, band: number, from: number, to: number): void {
    const pass = half % 2 === 0 ? 'velocity' : 'stress';
    const entry = domain.entryOf(band * TILE - HALO_ROWS);
    for (const run of runs[band]) {
      const first = Math.max(from, run.from);
      const end = Math.min(to, run.to);
      if (first < end) words.push(stencilIndex(domain.wave, pass, run.traits), entry, 4 * first, 4 * end);
    }
    const driven = source.within(pass, band, from, to);
    if (driven) words.push(INJECT, ...driven, source.valuesAt(half >> 1));
    const heard = receivers.within(pass, band, from, to);
    if (heard) words.push(RECORD, ...heard, receivers.valuesAt(half >> 1));
  }

  const strips = Math.ceil(domain.columns / STRIP_COLUMNS);
  const edgeOf = (strip: number, half: number): number => {
    if (strip === 0 || strip === strips) return strip === 0 ? 0 : domain.columns;
    return TILE * (Math.round((strip * domain.columns) / strips / TILE) + steps - half);
  };
  for (let strip = 0; strip < strips; strip++) {
    for (let front = 0; front < bands + 2 * steps - 1; front++) {
      for (let half = Math.max(0, front - bands + 1); half <= Math.min(front, 2 * steps - 1); half++) {
        update(half, front - half, edgeOf(strip, half), edgeOf(strip + 1, half));
      }
    }
  }
  return words;
}
