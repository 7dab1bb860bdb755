import { clearedMemory, reserve } from '../../../core/wasm.ts';
import type { SpeedRange } from '../ground.ts';
import type { Ground, WaveModel } from '../model.ts';
import { boundsOf } from '../shapes.ts';
import { unrelaxedFactor } from './damping.ts';
import {
  columnOffset,
  HALO_ROWS,
  PLANE_BYTES,
  PLANES,
  ROW_ENTRY,
  ROW_TABLE_AT,
  SIDE_MEMORY,
  TILE,
  TILE_BYTES,
  type Wave,
} from './layout.ts';
import { INNER } from './surface.ts';

export const roundUp = (value: number, multiple: number): number => Math.ceil(value / multiple) * multiple;

/** The fourth-order closure of the surface spans this many rows, and cannot have a void among them. */
const CLOSURE_DEPTH = 10;

/** In damped ground the highest frequencies are the fastest. */
export function fastestWave({ source }: WaveModel, { fastestP, fastestS, mostDamping }: SpeedRange): number {
  return (source.direction === 'transverse' ? fastestS : fastestP) * Math.sqrt(unrelaxedFactor(mostDamping));
}

/** The ground inside its absorbing frame, and where each node of it lies in the kernel's memory. */
export class Domain {
  readonly ground: Ground;
  readonly wave: Wave;
  readonly damped: boolean;
  readonly mixedDensity: boolean;
  /** Stresses are held times this, which makes the buoyancy of ground of one density exactly 1 and saves its load. */
  readonly stressScale: number;
  readonly top: 'absorbing' | 'fourth-order' | 'second-order';
  /** The row and column of the ground's first cell. */
  readonly firstRow: number;
  readonly firstColumn: number;
  readonly rows: number;
  readonly columns: number;
  /** The first byte after the fields. */
  readonly end: number;
  private readonly sidesAt: number;
  private readonly rowStarts: Uint32Array;

  constructor(
    readonly model: WaveModel,
    /** The thickness of the frame, in cells: a multiple of TILE. */
    readonly frame: number,
    readonly speeds: SpeedRange,
    readonly timeStep: number,
  ) {
    const { ground, source, top } = model;
    this.ground = ground;
    this.damped = speeds.mostDamping > 0;
    this.mixedDensity = speeds.densityContrast > 1;
    this.stressScale = (INNER * timeStep) / (ground.cell * ground.density[0]);
    this.wave = source.direction === 'transverse' ? 'sh' : 'psv';
    const shallow = ground.voids?.some((shape) => boundsOf(shape).top < ground.top + CLOSURE_DEPTH * ground.cell);
    this.top = top === 'absorbing' ? top : shallow ? 'second-order' : 'fourth-order';
    this.firstRow = top === 'absorbing' ? frame : 0;
    this.firstColumn = frame;
    this.rows = this.firstRow + roundUp(ground.rows, TILE) + frame;
    this.columns = roundUp(ground.columns, TILE) + 2 * frame;

    // The tile after each band is the halo of zeros for it and for the next.
    const pitch = TILE_BYTES * (this.columns / TILE + 1);
    const bandsPerSlab = Math.floor((PLANE_BYTES - TILE_BYTES) / pitch);
    const slabBytes = PLANE_BYTES * (this.damped ? PLANES.end : PLANES.relaxing);
    this.sidesAt = roundUp(this.entryOf(this.rows + HALO_ROWS), TILE_BYTES);
    const start = this.sideOf(this.rows);
    this.end = start + slabBytes * Math.ceil((this.rows / TILE + 1) / bandsPerSlab);
    const bandAt = (band: number): number =>
      start + slabBytes * Math.floor(band / bandsPerSlab) + pitch * (band % bandsPerSlab) + TILE_BYTES;
    this.rowStarts = new Uint32Array(this.rows + 1).map(
      (_, row) => bandAt(Math.floor(row / TILE)) + 4 * TILE * (row % TILE),
    );
  }

  /** The byte address of a row's entry in the table. */
  entryOf(row: number): number {
    return ROW_TABLE_AT + 4 * ROW_ENTRY.words * (row + HALO_ROWS);
  }

  /** The byte address of the side memory of the band that starts at this row: the left frame's, then the right's. */
  private sideOf(row: number): number {
    return this.sidesAt + (row / TILE) * 2 * 4 * this.frame * SIDE_MEMORY;
  }

  /** Zeroes all that the kernel can read. A small grid fills only the start of each plane, and the rest is left. */
  clear(memory: WebAssembly.Memory): ArrayBuffer {
    const start = this.sideOf(this.rows);
    const used = this.rowStarts[this.rows] + TILE_BYTES * (this.columns / TILE + 1) - start;
    if (used > PLANE_BYTES) return clearedMemory(memory, this.end);
    const bytes = new Uint8Array(reserve(memory, this.end)).fill(0, 0, start);
    for (let plane = start; plane < this.end; plane += PLANE_BYTES) bytes.fill(0, plane, plane + used);
    return bytes.buffer;
  }

  writeRowTable(words: Uint32Array): void {
    for (let row = -HALO_ROWS; row < this.rows + HALO_ROWS; row += TILE) {
      const entry = this.entryOf(row) / 4;
      words[entry + ROW_ENTRY.address] = 4 * this.indexOf(0, row);
      words[entry + ROW_ENTRY.leftSide] = this.sideOf(row);
      words[entry + ROW_ENTRY.rightSide] = this.sideOf(row) - 4 * (this.columns - 2 * this.frame) * SIDE_MEMORY;
      words[entry + ROW_ENTRY.middle] = 2 * this.columns;
    }
  }

  /** The place of a node among the memory's floats. Rows outside the domain share one spare band of zeros. */
  indexOf(plane: number, row: number, column = 0): number {
    const start = this.rowStarts[row >= 0 && row < this.rows ? row : this.rows];
    return (start + plane * PLANE_BYTES) / 4 + columnOffset(column);
  }

  /** From metres to cells, with the corner of the domain at 0. */
  columnAt(x: number): number {
    return this.firstColumn + (x - this.ground.left) / this.ground.cell;
  }

  rowAt(depth: number): number {
    return this.firstRow + (depth - this.ground.top) / this.ground.cell;
  }

  xOf(column: number): number {
    return this.ground.left + (column - this.firstColumn) * this.ground.cell;
  }

  depthOf(row: number): number {
    return this.ground.top + (row - this.firstRow) * this.ground.cell;
  }
}
