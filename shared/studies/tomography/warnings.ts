import type { Warning } from '../../core/errors.ts';
import { median } from '../../core/statistics.ts';
import { distanceOf, type Point } from '../../science/tomography/grid.ts';
import { OUTLIER_DEVIATIONS } from '../../science/tomography/tomogram.ts';
import { ENDS } from './input/arrivals.ts';
import type { FittedRay, TomographyResult } from './result.ts';

const POOR_SHARE = 0.04;
const MANY_OUTLIERS = 0.15;
const MOST_ZONES = 5;
const FEWEST_REALIZATIONS = 20;

export interface SensorResiduals extends Point {
  count: number;
  outliers: number;
  /** The median of time less predicted time. */
  residual: number;
}

export function bySensor(rays: readonly FittedRay[], end: (typeof ENDS)[number]): SensorResiduals[] {
  const groups = new Map<string, FittedRay[]>();
  for (const ray of rays) {
    const key = `${ray[end].x} ${ray[end].depth}`;
    if (!groups.get(key)?.push(ray)) groups.set(key, [ray]);
  }
  return [...groups.values()]
    .map((group) => ({
      ...group[0][end],
      count: group.length,
      outliers: group.filter(({ outlier }) => outlier).length,
      residual: median(group.map(({ time, predicted }) => time - predicted)),
    }))
    .sort((a, b) => a.depth - b.depth || a.x - b.x);
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

export function* fitWarnings({
  rays,
  normalisedResidual,
  realizations,
  cellSize,
  slowZones,
}: Omit<TomographyResult, 'warnings'>): Generator<Warning> {
  const misfit = median(rays.map(({ time, predicted }) => Math.abs(time - predicted) / time));
  const outliers = rays.filter(({ outlier }) => outlier).length;
  if (misfit > POOR_SHARE || outliers > MANY_OUTLIERS * rays.length) {
    const message = `No section fits these times well: the usual pick is ${percent(misfit)} off, and ${outliers} of ${rays.length} are outliers. Check for swapped columns, a wrong hole spacing, a trigger delay, or picks that mix P and S.`;
    yield { code: 'times-unexplained', severity: 'critical', message };
  } else if (normalisedResidual !== null && normalisedResidual > 2) {
    const message = `The residuals are ${normalisedResidual.toFixed(1)} times the stated errors, so the errors were scaled up to match. Anisotropy, drifting holes or ground off the plane can add to the picks' own error.`;
    yield { code: 'errors-understated', severity: 'caution', message };
  }
  for (const { x, depth, contrast } of slowZones.slice(0, MOST_ZONES)) {
    const message = `Ground at ${depth.toFixed(1)} m depth and x = ${x.toFixed(1)} m shows ${percent(contrast)} slower than that around it. First arrivals go round such a zone, so it may be far slower, or a cavity.`;
    yield { code: 'slow-zone', severity: 'caution', depth, message };
  }
  if (outliers > 0) {
    const message = `${outliers} of the ${rays.length} picks lie over ${OUTLIER_DEVIATIONS} standard errors from the fit, and count for little. The table of rays marks them.`;
    yield { code: 'ray-outliers', severity: 'note', message };
  }
  for (const end of ENDS) {
    for (const { x, depth, count, outliers: off, residual } of bySensor(rays, end)) {
      if (count < 5 || off <= count / 2) continue;
      const message = `Most picks of the ${end} at ${depth.toFixed(1)} m depth and x = ${x.toFixed(1)} m are outliers, usually ${Math.abs(1e3 * residual).toPrecision(2)} ms ${residual > 0 ? 'late' : 'early'}. Check its position and its ${end === 'source' ? 'trigger' : 'channel'}.`;
      yield { code: 'sensor-outliers', severity: 'caution', depth, message };
    }
  }
  if (median(rays.map(distanceOf)) < 6 * cellSize) {
    const message = `The usual ray crosses under six cells of ${cellSize} m, which is too few to bend it well. Set a smaller "cellSize", or split the section.`;
    yield { code: 'coarse-grid', severity: 'caution', message };
  }
  if (realizations < FEWEST_REALIZATIONS) {
    const message =
      realizations < 2
        ? 'Without realizations there are no intervals.'
        : `Intervals from ${realizations} realizations are too narrow.`;
    yield {
      code: 'few-realizations',
      severity: 'caution',
      message: `${message} Ask for ${FEWEST_REALIZATIONS} or more.`,
    };
  }
}
