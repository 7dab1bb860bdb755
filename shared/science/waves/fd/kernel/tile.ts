import {
  absorberSlot,
  HALO_ROWS,
  PLANE_BYTES,
  PLANES,
  PROFILE_BYTES,
  PROFILES_AT,
  TILE,
  TILE_BYTES,
  RELAXATION_AT,
  ROW_ENTRY,
  type ABSORBER,
  type Stagger,
} from '../layout.ts';
import { Block, get, straddle, type Vector } from './wat.ts';

export type Axis = 'x' | 'z';

/** Pointers stay one tile behind the cursor, since an offset cannot be negative. */
export const LAG_BYTES = TILE_BYTES;

/** The pointers into the band being written and its neighbours. */
export const BANDS = ['above', 'here', 'below'];

/** The body of a stencil's loop: one vector of each of a band's rows, with a cursor on the row being written. */
export class Tile extends Block {
  row = 0;
  private readonly known = new Map<string, Vector>();

  constructor(readonly traits: number) {
    super();
  }

  private place(plane: number, row: number, tilesRight = 0): string {
    const band = Math.floor(row / TILE);
    const offset = plane * PLANE_BYTES + LAG_BYTES + TILE_BYTES * tilesRight + 4 * TILE * (row - band * TILE);
    return `offset=${offset} ${get(BANDS[band + 1])}`;
  }

  private once(value: Vector): Vector {
    const kept = this.known.get(value) ?? this.keep(value);
    this.known.set(value, kept);
    return kept;
  }

  /** A plane at an offset from the cursor. Rows share what they load, and a step sideways is a shuffle of two tiles. */
  at(plane: number, down = 0, right = 0): Vector {
    const load = (tilesRight: number): Vector =>
      this.once(`(v128.load ${this.place(plane, this.row + down, tilesRight)})`);
    if (right === 0) return load(0);
    return this.once(right > 0 ? straddle(load(0), load(1), right) : straddle(load(-1), load(0), TILE + right));
  }

  along(axis: Axis, plane: number, offset: number): Vector {
    return axis === 'x' ? this.at(plane, 0, offset) : this.at(plane, offset);
  }

  store(plane: number, value: Vector): void {
    this.statements.push(`(v128.store ${this.place(plane, this.row)} ${value})`);
  }

  /** The absorber's memory of a derivative: its last value, and a way to store the next. */
  remembered(axis: Axis, memory: number): [Vector, (value: Vector) => void] {
    if (axis === 'z')
      return [this.at(PLANES.stretchZ + memory), (value) => this.store(PLANES.stretchZ + memory, value)];
    const place = `offset=${4 * TILE * (TILE * memory + this.row)} ${get('side')}`;
    return [`(v128.load ${place})`, (value) => this.statements.push(`(v128.store ${place} ${value})`)];
  }

  absorber(axis: Axis, stagger: Stagger, coefficient: keyof typeof ABSORBER): Vector {
    const slot = absorberSlot(stagger, coefficient);
    if (axis === 'x') return this.once(`(v128.load offset=${PROFILES_AT + slot * PROFILE_BYTES} ${get('from')})`);
    const index = (this.row + HALO_ROWS) * ROW_ENTRY.words + ROW_ENTRY.absorber + slot;
    return `(v128.load32_splat offset=${4 * index} ${get('entry')})`;
  }

  relaxation(mechanism: number, coefficient: 'keep' | 'feed'): Vector {
    return `(v128.load32_splat (i32.const ${RELAXATION_AT + 8 * mechanism + (coefficient === 'feed' ? 4 : 0)}))`;
  }
}
