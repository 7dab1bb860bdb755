import { Random } from '../../core/random.ts';
import { rms } from '../../core/statistics.ts';
import { checkerboardTest } from '../../science/tomography/checkerboard.ts';
import { centreDepth, centreX, type Grid } from '../../science/tomography/grid.ts';
import { Inversion } from '../../science/tomography/inversion.ts';
import { slowZones } from '../../science/tomography/slow-zones.ts';
import type { BestFit } from '../../science/tomography/tomogram.ts';
import type { Output } from '../../study-kit/study.ts';
import type { Section } from './input/plane.ts';
import type { Cells, RayPaths, TomographyResult } from './result.ts';
import type { TomographySurvey } from './survey.ts';
import { fitWarnings } from './warnings.ts';

const MOST_PATHS = 700;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));
const toMillimetre = (length: number): number => Math.round(1e3 * length) / 1e3;

/** A value for each cell of ground, in rows. */
export function cellsOf({ columns, rows, top, cell, surface }: Grid, valueAt: (cell: number) => number | null): Cells {
  return Array.from({ length: rows }, (_, row) =>
    surface.map((depth, column) => {
      const value = top + (row + 1) * cell > depth ? valueAt(row * columns + column) : null;
      return value && rounded(value, 5);
    }),
  );
}

/** The best fit and its tests, without intervals. */
export function firstResult(
  section: Section,
  grid: Grid,
  fit: BestFit,
  survey: TomographySurvey,
): Output<TomographyResult> {
  const { picks, stretches } = section;
  const inversion = new Inversion(grid, picks);
  const { size, correlation, pattern, recovered } = checkerboardTest(
    inversion,
    fit,
    new Random(survey.seed, 'checkerboard'),
  );
  const rays = picks.rays.map((ray, at) => ({
    ...ray,
    time: rounded(picks.times[at] * stretches[at], 10),
    predicted: rounded(fit.predicted[at] * stretches[at], 6),
    error: rounded(fit.errors[at], 3),
    outlier: fit.isOutlier[at],
  }));
  const residuals = rays.map(({ time, predicted }) => time - predicted);
  const kept = (values: number[]): number[] => values.filter((_, at) => !fit.isOutlier[at]);
  const { errors } = picks;
  const result: Omit<TomographyResult, 'warnings'> = {
    tomogram: {
      x: grid.surface.map((_, column) => Number(centreX(grid, column).toFixed(6))),
      depth: Array.from({ length: grid.rows }, (_, row) => Number(centreDepth(grid, row).toFixed(6))),
      velocity: cellsOf(grid, (cell) => Math.exp(-fit.model[cell])),
      low: cellsOf(grid, () => null),
      high: cellsOf(grid, () => null),
      coverage: cellsOf(grid, (cell) => fit.coverage[cell]).map((row) =>
        row.map((length) => toMillimetre(length ?? 0)),
      ),
    },
    cellSize: grid.cell,
    rmsResidual: rms(kept(residuals)),
    rmsResidualWithOutliers: rms(residuals),
    normalisedResidual: errors ? rms(kept(residuals.map((residual, at) => residual / errors[at]))) : null,
    regularisation: {
      kind: fit.regularisation.penalty === 'square' ? 'smooth' : 'sharp',
      strength: fit.regularisation.strength,
      degreesOfFreedom: fit.degreesOfFreedom,
    },
    slowZones: slowZones(grid, fit.model),
    rays,
    checkerboard: {
      size,
      correlation,
      pattern: cellsOf(grid, (cell) => pattern[cell]),
      recovered: cellsOf(grid, (cell) => recovered[cell]),
    },
    realizations: survey.realizations,
    reading: section.reading,
  };
  const random = new Random('paths');
  const paths: RayPaths = [];
  inversion.tracer.trace(fit.model, (ray, path) => {
    if (fit.isOutlier[ray] || random.uniform() > MOST_PATHS / rays.length) return;
    const some = path.filter((_, at) => at % 2 === 0 || at === path.length - 1);
    paths.push(some.map(({ x, depth }) => ({ x: toMillimetre(x), depth: toMillimetre(depth) })));
  });
  return { result: { ...result, warnings: [...section.warnings, ...fitWarnings(result)] }, parts: { paths } };
}
