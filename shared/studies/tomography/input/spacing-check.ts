import { InputError, type Warning } from '../../../core/errors.ts';
import { extent, median } from '../../../core/statistics.ts';
import { FOOT } from '../../../core/units.ts';
import { fitSpacing } from '../../../science/tomography/spacing.ts';
import { ENDS } from './arrivals.ts';
import type { Section } from './plane.ts';

// With the right spacing, synthetic and real sections gave factors from 0.87 to 1.08.
const DOUBTFUL = { factor: 1.18, misfitShare: 0.85 };
/** Beyond any anisotropy of real ground. */
const IMPOSSIBLE = { factor: 1.8, misfitShare: 0.5 };

/** Compares the stated distance between the holes with the one that the times imply. */
export function spacingWarnings({ file, picks, topography }: Section): Warning[] {
  const [sources, receivers] = ENDS.map((end) => extent(picks.rays.map((ray) => ray[end].depth)));
  if (topography) return [];
  if (sources[0] === sources[1] && receivers[0] === receivers[1]) {
    const message =
      'The sources lie on one level line and the receivers on another. If they were in holes, the x and depth columns are swapped.';
    return [{ code: 'level-lines', severity: 'critical', message }];
  }
  const { factor, misfitShare } = fitSpacing(picks);
  const exceeds = (limit: typeof DOUBTFUL): boolean =>
    Math.max(factor, 1 / factor) > limit.factor && misfitShare < limit.misfitShare;
  if (!exceeds(DOUBTFUL)) return [];
  const stated = median(picks.rays.map(({ source, receiver }) => Math.abs(receiver.x - source.x)));
  const reason = `The hole spacing seems wrong: it is given as ${stated.toFixed(2)} m, but the times of the steep rays fit about ${Number((stated * factor).toPrecision(2))} m`;
  if (!exceeds(IMPOSSIBLE)) {
    const message = `${reason}. Every velocity is off by as much if so. ${factor > 1 ? 'A trigger delay, holes that drift apart' : 'Ground that is faster along the section than down it, holes that drift together'} or an error in the depths would look the same.`;
    return [{ code: 'spacing-doubtful', severity: 'critical', message }];
  }
  const isFeet = Math.abs(Math.abs(Math.log(factor)) + Math.log(FOOT)) < 0.2;
  const remedy = isFeet
    ? 'That is the ratio of feet to metres: give "holeSpacing" in metres, and check the unit of the depths'
    : 'Correct "holeSpacing" or the x columns, and check the unit of the depths and "triggerDelay"';
  throw new InputError({ file, reason, remedy, setting: 'holeSpacing' });
}
