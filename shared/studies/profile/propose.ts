import type { OpenedFile, Table } from '../../formats/types.ts';
import { growthWithDepth } from '../../study-kit/profile/growth.ts';
import { contentsOf } from '../../study-kit/profile/stated/columns.ts';
import type { Proposal } from '../../study-kit/study.ts';

/** A table with more columns is an image or a set of traces. */
const WIDEST = 500;

export function propose(files: readonly OpenedFile[]): Proposal | undefined {
  const rated = files.map(({ name, tables = [], waveforms }) => ({
    survey: { kind: 'profile', table: name },
    confidence: waveforms
      ? 0
      : Math.max(0, ...tables.slice(0, 50).map((table) => confidenceIn(table, tables.length > 1))),
  }));
  return rated
    .filter(({ confidence }) => confidence > 0)
    .sort((a, b) => b.confidence - a.confidence)
    .at(0);
}

/** Travel times make a better profile than the velocities beside them, and Vp with Vs starts the void-ratio study. */
function confidenceIn(table: Table, isOneOfSeveral: boolean): number {
  if (table.columns.length > WIDEST) return 0;
  const { isProfile, has, numbers } = contentsOf(table);
  if (!isProfile) return 0;
  const method = table.facts?.method?.value;
  const hasBounds = has('vsLow') || has('velocityLow');
  if (hasBounds && has('top', 'bottom') && (isOneOfSeveral || !has('vp'))) return 0.9;
  if (has('vs') || (has('velocity') && !has('vp'))) return method === 'suspension' ? 0.7 : 0.5;
  const [depths, times] = [numbers('depth'), numbers('sNearTime') ?? numbers('pNearTime')];
  if (!depths || !times || method === 'suspension') return method === 'suspension' ? 0.7 : 0.05;
  // The source of a suspension probe goes down with it, so its times do not grow as those of a two-receiver cone do.
  return !method && growthWithDepth(depths, (row) => times[row]) < 1.2 ? 0.45 : 0;
}
