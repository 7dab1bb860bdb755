import type { WaveModel } from './model.ts';

/** A step that the finite differences find stable in undamped ground of one density, whose fastest cell has this Vp. */
export function stableStep(cell: number, vp: number): number {
  return (0.55 * cell) / vp;
}

export interface Workload extends Pick<WaveModel, 'solver' | 'stepping'> {
  /** Of the ground, without its absorbing frame. */
  columns: number;
  rows: number;
  steps: number;
  damped?: boolean;
}

/** Seconds on one core of a recent server, from the size of the problem alone. */
export function estimateSeconds({ columns, rows, steps, solver, stepping, damped }: Workload): number {
  if (solver === 'fem') {
    const nodes = (columns + 129) * (rows + 65);
    return nodes * (4e-7 + (steps * (stepping === 'runge-kutta' ? 5 : 1)) / 1.1e8);
  }
  const cells = (columns + 26) * (rows + 14);
  return cells * (4e-8 + (steps * (damped ? 2 : 1)) / 3.8e8);
}

/** Peak memory for each cell of damped ground with voids, measured on a grid of 2,000² and rounded up. */
const BYTES_A_CELL = { fd: 75, central: 150, 'runge-kutta': 195 };

export function estimateBytes({ columns, rows, solver, stepping = 'central' }: Omit<Workload, 'steps'>): number {
  return columns * rows * BYTES_A_CELL[solver === 'fem' ? stepping : 'fd'];
}
