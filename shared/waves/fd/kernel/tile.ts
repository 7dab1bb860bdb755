import {
  absorberSlot,
  HALO_ROWS,
  PLANE_BYTES,
  PLANES,
  PROFILES_AT,
  TILE,
  RELAXATION_AT,
  ROW_ENTRY,
  type ABSORBER,
  type Stagger,
} from '../layout.ts';
import { Block, get, type Vector } from './wat.ts';

export type Axis = 'x' | 'z';

/** Pointers stay one vector behind the tile, since an offset cannot be negative. */
export const LAG_BYTES = 16;

/** The body of a stencil's loop: one vector of each of a band's rows, with a cursor on the row being written. */
export class Tile extends Block {
  row = 0;
  readonly rowsUsed = new Set<number>();
  private readonly loaded = new Map<string, Vector>();

  constructor(readonly traits: number) {
    super();
  }

  private place(plane: number, row: number, right: number): string {
    this.rowsUsed.add(row);
    return `offset=${plane * PLANE_BYTES + LAG_BYTES + 4 * right} align=4 ${get(`row${row}`)}`;
  }

  /** A plane at an offset from the cursor. Rows share what they load, which saves a third of all loads. */
  at(plane: number, down = 0, right = 0): Vector {
    const place = this.place(plane, this.row + down, right);
    const value = this.loaded.get(place) ?? this.keep(`(v128.load ${place})`);
    this.loaded.set(place, value);
    return value;
  }

  along(axis: Axis, plane: number, offset: number): Vector {
    return axis === 'x' ? this.at(plane, 0, offset) : this.at(plane, offset);
  }

  store(plane: number, value: Vector): void {
    this.statements.push(`(v128.store ${this.place(plane, this.row, 0)} ${value})`);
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
    if (axis === 'x') return `(v128.load offset=${PROFILES_AT + slot * PLANE_BYTES} ${get('from')})`;
    const index = (this.row + HALO_ROWS) * ROW_ENTRY.words + ROW_ENTRY.absorber + slot;
    return `(v128.load32_splat offset=${4 * index} ${get('entry')})`;
  }

  relaxation(mechanism: number, coefficient: 'keep' | 'feed'): Vector {
    return `(v128.load32_splat (i32.const ${RELAXATION_AT + 8 * mechanism + (coefficient === 'feed' ? 4 : 0)}))`;
  }
}
