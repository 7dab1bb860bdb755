import { clamp } from '../../../core/statistics.ts';
import { DampedBorder } from '../border.ts';
import type { SpeedRange } from '../ground.ts';
import type { Ground, WaveModel } from '../model.ts';

const BORDER_ELEMENTS = 64;

/** The elements along one direction: the ground's cells, with a border of growing elements at either end. */
export class MeshAxis {
  /** The position of each node. */
  readonly nodes: number[];
  /** For each element, the ground's cell that gives its material, and the rate of the border's damping in 1/s. */
  readonly cells: number[];
  readonly rates: number[];

  constructor(
    start: number,
    cell: number,
    count: number,
    /** The number of border elements before the ground. */
    readonly before: number,
    border: DampedBorder,
  ) {
    const beyond = (node: number): number => Math.max(0, before - node, node - before - count);
    this.nodes = Array.from({ length: before + count + border.cells + 1 }, (_, node) => {
      return start + cell * clamp(node - before, 0, count) + Math.sign(node - before) * border.distanceAt(beyond(node));
    });
    this.cells = this.nodes.slice(1).map((_, element) => clamp(element - before, 0, count - 1));
    this.rates = this.cells.map((_, element) => border.rateAt(beyond(element + 0.5)));
  }

  sizeOf(element: number): number {
    return this.nodes[element + 1] - this.nodes[element];
  }
}

/** Rectangular elements, and the place of each node in a plane of floats. */
export class Mesh {
  readonly ground: Ground;
  readonly x: MeshAxis;
  readonly z: MeshAxis;
  readonly components: 1 | 2;
  /** Floats from one row of nodes to the next, and in a whole plane. */
  readonly pitch: number;
  readonly plane: number;

  constructor(
    readonly model: WaveModel,
    speeds: SpeedRange,
  ) {
    const { ground, source, top } = model;
    this.ground = ground;
    this.components = source.direction === 'transverse' ? 1 : 2;
    const speed = this.components === 1 ? speeds.fastestS : speeds.fastestP;
    const border = new DampedBorder(BORDER_ELEMENTS, ground.cell, speed, source.frequency);
    this.x = new MeshAxis(ground.left, ground.cell, ground.columns, border.cells, border);
    this.z = new MeshAxis(ground.top, ground.cell, ground.rows, top === 'absorbing' ? border.cells : 0, border);
    this.pitch = 4 * Math.ceil(this.x.nodes.length / 4);
    // An odd number of cache lines keeps the planes from competing for the same few.
    this.plane = 32 * Math.ceil((this.indexOf(this.z.nodes.length + 1, 0) + 4) / 32) + 16;
  }

  /** A row of unlinked nodes lies above the mesh and another below. */
  indexOf(row: number, column: number): number {
    return (row + 1) * this.pitch + 4 + column;
  }

  /** The nodes of an element: top left, top right, bottom left and bottom right. */
  cornersOf(row: number, column: number): number[] {
    const first = this.indexOf(row, column);
    return [first, first + 1, first + this.pitch, first + this.pitch + 1];
  }

  cellOf(row: number, column: number): number {
    return this.z.cells[row] * this.ground.columns + this.x.cells[column];
  }
}
