import { runStudy } from '../../shared/app/run.ts';
import { mean } from '../../shared/core/statistics.ts';
import { interpolate, type Grid, type Ray } from '../../shared/science/tomography/grid.ts';
import { Tracer } from '../../shared/science/tomography/tracer.ts';
import type { Cells, TomographyResult } from '../../shared/studies/tomography/result.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';

export const textFile = (name: string, lines: readonly string[]) => ({
  name,
  bytes: new TextEncoder().encode(lines.join('\n')),
});

export function timeLines(rays: readonly Ray[], times: ArrayLike<number>): string[] {
  const rows = rays.map(
    ({ source, receiver }, at) => `${source.depth},${receiver.depth},${(1e3 * times[at]).toFixed(4)}`,
  );
  return ['source_depth_m,receiver_depth_m,time_ms', ...rows];
}

export function runTimes(lines: readonly string[], survey: SurveyDraft = {}, others: Record<string, string[]> = {}) {
  const files = Object.entries({ 'times.csv': lines, ...others }).map(([name, text]) => textFile(name, text));
  return runStudy<TomographyResult>({ kind: 'tomography', times: 'times.csv', ...survey }, files);
}

function gridOf({ cellSize: cell, tomogram: { x, depth } }: TomographyResult): Grid {
  const top = depth[0] - cell / 2;
  return { left: x[0] - cell / 2, top, cell, columns: x.length, rows: depth.length, surface: x.map(() => top) };
}

const logarithms = (cells: Cells) => Float64Array.from(cells.flat(), (value) => Math.log(value ?? NaN));

/** The mean of |ln(v / true)|, the share of intervals that hold the truth, and their mean half-width. */
export function score(result: TomographyResult, truth: readonly { x: number; depth: number; velocity: number }[]) {
  const grid = gridOf(result);
  const [best, low, high] = (['velocity', 'low', 'high'] as const).map((key) => {
    const values = logarithms(result.tomogram[key]);
    return truth.map(({ x, depth, velocity }) => interpolate(grid, values, x, depth) - Math.log(velocity));
  });
  return {
    error: mean(best.map(Math.abs)),
    held: mean(low.map((under, at) => Number(under <= 0 && high[at] >= 0))),
    halfWidth: (mean(high) - mean(low)) / 2,
  };
}

/** The times of any rays through a result's section. */
export function predict(result: TomographyResult, rays: readonly Ray[]): Float64Array {
  return new Tracer(gridOf(result), rays).trace(logarithms(result.tomogram.velocity).map((value) => -value)).times;
}
