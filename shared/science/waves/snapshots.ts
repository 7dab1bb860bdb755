import { clamp } from '../../core/statistics.ts';
import type { Engine } from './engine.ts';
import { voidDistance } from './ground.ts';
import type { Ground, SnapshotRequest, Snapshots } from './model.ts';

/** The cell under the middle of each pixel. */
function cellsUnder(cells: number, skip: number): number[] {
  const pixels = Math.ceil(cells / skip);
  return Array.from({ length: pixels }, (_, pixel) => Math.floor(((pixel + 0.5) * cells) / pixels));
}

/** Takes the snapshots of one run. */
export class Camera {
  readonly snapshots: Snapshots;
  private readonly due: number[];
  private readonly rows: number[];
  private readonly columns: number[];
  /** NaN in voids and 0 elsewhere. */
  private readonly blank: Float32Array;

  constructor(
    ground: Ground,
    { field, times, maxPixels = 160 }: SnapshotRequest,
    private readonly timeStep: number,
    lastStep: number,
  ) {
    const { cell, left, top } = ground;
    const skip = Math.ceil(Math.max(ground.columns, ground.rows) / maxPixels);
    this.due = times.map((time) => clamp(Math.round(time / timeStep), 0, lastStep)).sort((a, b) => a - b);
    this.rows = cellsUnder(ground.rows, skip);
    this.columns = cellsUnder(ground.columns, skip);
    const distance = voidDistance(ground, cell);
    this.blank = Float32Array.from(
      this.rows.flatMap((row) =>
        this.columns.map((column) => (distance(left + (column + 0.5) * cell, top + (row + 0.5) * cell) < 0 ? NaN : 0)),
      ),
    );
    const size = { columns: this.columns.length, rows: this.rows.length };
    const box = { left, top, width: ground.columns * cell, height: ground.rows * cell };
    this.snapshots = { field, ...size, ...box, times: [], frames: [] };
  }

  get nextStep(): number {
    return this.due[this.snapshots.frames.length] ?? Infinity;
  }

  /** Takes whatever is due at this step. */
  shoot(engine: Engine, step: number): void {
    while (this.nextStep <= step) {
      const frame = this.blank.slice();
      let pixel = 0;
      for (const row of this.rows) {
        for (const column of this.columns) frame[pixel++] += this.valueAt(engine, row, column);
      }
      this.snapshots.frames.push(frame);
      this.snapshots.times.push(step * this.timeStep);
    }
  }

  private valueAt(engine: Engine, row: number, column: number): number {
    const { field } = this.snapshots;
    if (field !== 'speed') return engine.valueAt(field, row, column);
    const square = (component: 'vx' | 'vy' | 'vz'): number => engine.valueAt(component, row, column) ** 2;
    return Math.sqrt(square('vx') + square('vy') + square('vz'));
  }
}
