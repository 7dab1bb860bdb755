import { runningMedian } from '../../core/running-median.ts';
import { median } from '../../core/statistics.ts';
import { sampledQuantiles, usualSpacing } from './image.ts';
import type { WeakZone } from './result.ts';

/** Of the hole's sound rock. On the published fit, so much less echo is about a third of the strength. */
export const WEAK_SHARE = 0.75;
/** Metres. Anything thinner is a fracture's business. */
const THINNEST_ZONE = 0.1;

/** The echo of the hole's sound rock: the upper quartile, which holds even where most of the hole is weak. */
export function referenceAmplitude(amplitudes: readonly (number | null | undefined)[]): number | null {
  return (
    sampledQuantiles(
      amplitudes.map((value) => value ?? NaN),
      [0.75],
    )[0] || null
  );
}

export function weakZonesOf(rows: readonly { depth: number; relativeAmplitude?: number | null }[]): WeakZone[] {
  const spacing = usualSpacing(Float64Array.from(rows, ({ depth }) => depth));
  const relative = rows.map(({ relativeAmplitude }) => relativeAmplitude ?? NaN);
  const smooth = runningMedian(relative, Math.min(200, Math.round(THINNEST_ZONE / 2 / spacing)));
  const runs: number[][] = [];
  rows.forEach(({ depth }, row) => {
    if (!(smooth[row] < WEAK_SHARE)) return;
    const run = runs.at(-1);
    if (run && depth - rows[run[run.length - 1]].depth <= Math.max(THINNEST_ZONE, 1.5 * spacing)) run.push(row);
    else runs.push([row]);
  });
  return runs
    .filter(({ length }) => length > 1 && length * spacing >= THINNEST_ZONE)
    .map((run) => ({
      top: rows[run[0]].depth,
      bottom: rows[run[run.length - 1]].depth,
      relativeAmplitude: Number(median(run.map((row) => smooth[row])).toFixed(3)),
    }));
}
