import type { ErrorSource } from '../types.ts';
import { USUAL_PICK_ERROR, type FittedLayering, type Problem } from './problem.ts';

/** With fewer spare picks than this, the usual pick error makes up the difference. */
const FEWEST_SPARE_PICKS = 3;

export interface ErrorScale {
  /** What the problem's errors are multiplied by to give standard deviations. */
  scale: number;
  /** The degrees of freedom of that estimate. Null where the stated errors stand. */
  freedom: number | null;
  source: ErrorSource;
}

/** The size of the pick errors, from the scatter about the layers. Stated errors are widened to match it, never narrowed. */
export function errorScale(problem: Problem, { slowness, pinned, misfit }: FittedLayering): ErrorScale {
  const unknowns = slowness.length + pinned.filter((isPinned) => !isPinned).length;
  const spare = Math.max(0, problem.depths.length - unknowns);
  const assumed = Math.max(0, FEWEST_SPARE_PICKS - spare);
  const freedom = spare + assumed;
  const scale = Math.sqrt((misfit + assumed) / freedom);
  if (problem.stated) return { scale: Math.max(1, scale), freedom: null, source: 'stated' };
  const least = roundingError(problem.times) / USUAL_PICK_ERROR;
  return { scale: Math.max(scale, least), freedom, source: assumed > 0 ? 'assumed' : 'scatter' };
}

/** Times written to a step q are no better than q/√12, however well a few layers happen to fit them. */
function roundingError(times: readonly number[]): number {
  const divides = (step: number): boolean =>
    times.every((time) => Math.abs(time / step - Math.round(time / step)) < 1e-6);
  return ([1e-3, 5e-4, 2e-4, 1e-4].find(divides) ?? 1e-5) / Math.sqrt(12);
}
