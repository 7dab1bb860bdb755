import { median } from '../../../../core/statistics.ts';
import { matchColumns } from '../../../../formats/tables/match.ts';
import { unitFactor } from '../../../../formats/units.ts';
import { columnFor } from '../../../../formats/vocabulary/roles.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import { SAME_DEPTH } from '../../../../science/travel-times/edits.ts';
import { listOf, metres } from '../../../../science/travel-times/wording.ts';
import type { Account } from './account.ts';

/** One row of a report of intervals. `top` is known where the table gives it, and `gain` is NaN in a blank cell. */
export interface IntervalRow {
  row: number;
  top?: number;
  bottom: number;
  gain: number;
  /** The straight distance from the source to a depth. */
  rayTo(depth: number): number;
}

/** The share by which the table's own interval velocities may differ from ours, which leaves room for rounding. */
const VELOCITY_AGREES = 0.1;
/** In metres. Ground this thick that was not measured could change the class. */
const WIDE_GAP = 2;

/**
 * Total times from the gains between depths, t(z₂) = t(z₁) + Δt, for one hole and wave. Ground that no interval
 * covers, above the first or in a gap, takes the slowness Δt/ΔR of the interval below it. Gives the time of each row.
 */
export function totalTimes(rows: IntervalRow[], wave: Wave, account: Account): Map<number, number> {
  const times = new Map<number, number>();
  const velocities = new Map<number, number>();
  const sorted = rows.toSorted((a, b) => a.bottom - b.bottom);
  const gaps: number[][] = [];
  let reached = { depth: 0, ray: 0, time: 0 };
  for (const [at, { row, bottom, gain, rayTo, ...interval }] of sorted.entries()) {
    const above = at > 0 ? sorted[at - 1] : undefined;
    const top = interval.top ?? above?.bottom ?? 0;
    const slowness = gain / (rayTo(bottom) - (top > 0 ? rayTo(top) : 0));
    if (!Number.isFinite(slowness)) continue;
    if (top > reached.depth + SAME_DEPTH) {
      gaps.push([reached.depth, top]);
      if (above?.bottom === top) times.set(above.row, reached.time + slowness * (rayTo(top) - reached.ray));
    }
    reached = { depth: bottom, ray: rayTo(bottom), time: reached.time + slowness * (rayTo(bottom) - reached.ray) };
    times.set(row, reached.time);
    velocities.set(row, 1 / slowness);
  }
  checkVelocities(velocities, wave, account);
  if (gaps.length) {
    const spans = listOf(gaps.map((ends) => ends.map(metres).join(' to ')));
    const sentence = `No interval covers ${spans}, so the velocity of the interval below was taken there.`;
    const severity = gaps.some(([top, bottom]) => bottom - top > WIDE_GAP) ? 'critical' : 'caution';
    account.assume('interval-gap', severity, sentence, 'Total times would settle it.');
  }
  return times;
}

/** The table's own velocities show whether the intervals were taken between the right depths. */
function checkVelocities(ours: Map<number, number>, wave: Wave, account: Account): void {
  const specs = [columnFor(`v${wave}`), columnFor('velocity')];
  const column = [...matchColumns(account.table, specs, {}).values()].find((match) => match.column)?.column;
  const factor = column && unitFactor('velocity', column.unit);
  if (!column || !factor) return;
  const ratios = [...ours].map(([row, velocity]) => velocity / (column.numbers[row] * factor));
  const ratio = median(ratios.filter(Number.isFinite));
  if (!(Math.abs(ratio - 1) > VELOCITY_AGREES)) return;
  const reason = `The interval times give ${ratio.toFixed(2)} times the velocities in ${account.quoted(column)}, so they are not between successive depths`;
  throw account.question(
    'kind',
    reason,
    'Add a line such as "Receiver spacing: 0.5 m", or set "kind" to profile to use the velocities',
  );
}
