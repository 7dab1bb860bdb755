import { clamp } from '../../../core/statistics.ts';
import type { Domain } from './domain.ts';
import { PLANES, TILE, TRAITS } from './layout.ts';

/** Columns of one band that the same stencil serves. */
export interface Run {
  from: number;
  to: number;
  traits: number;
}

/** The traits of each tile, so that only the tiles that need the absorber, the surface or a void pay for them. */
export class TileMap {
  private readonly traits: Uint8Array;
  private readonly across: number;
  private hasOrders = false;

  constructor(
    private readonly domain: Domain,
    sponged: boolean,
  ) {
    const { rows, columns, frame, top, damped, mixedDensity } = domain;
    this.across = columns / TILE;
    this.traits = new Uint8Array((this.across * rows) / TILE);
    for (let row = 0; row < rows; row += TILE) {
      let band =
        (damped ? TRAITS.damped : 0) | (mixedDensity ? TRAITS.mixedDensity : 0) | (sponged ? TRAITS.sponged : 0);
      if (row >= rows - frame || (top === 'absorbing' && row < frame)) band |= TRAITS.absorbZ;
      if (row === 0 && top === 'fourth-order') band |= TRAITS.surface;
      for (let column = 0; column < columns; column += TILE) {
        this.add(row, column, column < frame || column >= columns - frame ? band | TRAITS.absorbX : band);
      }
    }
  }

  private add(row: number, column: number, traits: number): void {
    this.traits[Math.floor(row / TILE) * this.across + Math.floor(column / TILE)] |= traits;
  }

  /** Lowers a node's order, and gives the stencil of variable order to every tile whose arms reach the node. */
  lowerOrder(floats: Float32Array, row: number, column: number, order: number): void {
    const { domain } = this;
    for (let j = 0; !this.hasOrders && j < domain.rows; j += TILE) {
      floats.fill(1, domain.indexOf(PLANES.order, j), domain.indexOf(PLANES.order, j, domain.columns));
    }
    this.hasOrders = true;
    const index = domain.indexOf(PLANES.order, row, column);
    floats[index] = Math.min(floats[index], order);
    for (const side of [-1, 1]) {
      this.add(clamp(row + side, 0, domain.rows - 1), column, TRAITS.variableOrder);
      this.add(row, clamp(column + side, 0, domain.columns - 1), TRAITS.variableOrder);
    }
  }

  runsOf(band: number): Run[] {
    const runs: Run[] = [];
    for (let tile = 0; tile < this.across; tile++) {
      const traits = this.traits[band * this.across + tile];
      const last = runs.at(-1);
      if (last?.traits === traits) last.to += TILE;
      else runs.push({ from: tile * TILE, to: (tile + 1) * TILE, traits });
    }
    return runs;
  }
}
