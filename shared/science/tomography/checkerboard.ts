import type { Random } from '../../core/random.ts';
import { dot } from '../signal/correlation.ts';
import { overCells } from './grid.ts';
import type { Inversion } from './inversion.ts';
import type { Centre } from './realizations.ts';
import { pilotRegularisation, sharpened } from './tomogram.ts';

export interface Checkerboard {
  /** The side of a square, in metres. */
  size: number;
  /** Changes in ln v, for each cell. */
  pattern: Float64Array;
  recovered: Float64Array;
  /** Of the two, over the cells that rays cross. */
  correlation: number;
}

export const CHECKER_CONTRAST = 0.1;

/** Lays squares on the best fit, traces the survey through them, adds the picks' noise and inverts the result. */
export function checkerboardTest(inversion: Inversion, centre: Centre, random: Random): Checkerboard {
  const { grid, picks, tracer } = inversion;
  const { model, errors, coverage } = centre;
  const size = grid.cell * Math.max(2, Math.ceil(Math.min(grid.columns, grid.rows) / 3));
  const pattern = overCells(grid, (x, depth) => {
    const squares = Math.floor((x - grid.left) / size) + Math.floor((depth - grid.top) / size);
    return squares % 2 ? -CHECKER_CONTRAST : CHECKER_CONTRAST;
  });
  const exact = tracer.trace(model.map((value, at) => value - pattern[at])).times;
  const times = exact.map((time, ray) => time + random.normal(0, errors[ray]));
  const options = { iterations: 5, times, errors };
  // The best fit's own regularisation suits its own ground: that of uniform ground would wipe out any pattern.
  const convex = { ...pilotRegularisation(picks.times.length), reference: model };
  const pilot = inversion.refine(model, convex, options);
  const recovered = inversion
    .refine(pilot.model, sharpened(convex), options)
    .model.map((value, at) => model[at] - value);
  const [put, got] = [pattern, recovered].map((values) => values.filter((_, at) => coverage[at] > 0));
  return { size, pattern, recovered, correlation: dot(put, got) / (Math.sqrt(dot(put, put) * dot(got, got)) || 1) };
}
