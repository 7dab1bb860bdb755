import type { WaveModel } from './model.ts';

/** A step that both solvers find stable in ground of one density whose fastest cell has this Vp. */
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
    const nodes = (columns + 120) * (rows + 60);
    return nodes * (2e-7 + (steps * (stepping === 'runge-kutta' ? 5 : 1)) / 2e8);
  }
  const cells = (columns + 26) * (rows + 14);
  return cells * (4e-8 + (steps * (damped ? 1.7 : 1)) / 4.5e8);
}
