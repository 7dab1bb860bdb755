import { fitLine } from '../../../core/line-fit.ts';
import { extent, mean, rms, standardDeviation } from '../../../core/statistics.ts';

export interface TimedPath {
  length: number;
  time: number;
}

/** The intercept of one wave's times, or null where distances vary too little or the ground too much. */
export function interceptTime(all: readonly TimedPath[], period: number): number | null {
  const [shortest, longest] = extent(all.map(({ length }) => length));
  if (all.length < 12 || longest < 1.08 * shortest) return null;
  let picks = all;
  let line = lineThrough(picks);
  // Rays that graze a cavity are bent and late, so the worst fifth are set aside.
  for (let pass = 0; pass < 3; pass++) {
    picks = all
      .toSorted((a, b) => Math.abs(line.error(a)) - Math.abs(line.error(b)))
      .slice(0, Math.ceil(0.8 * all.length));
    line = lineThrough(picks);
  }
  const scatter = rms(picks.map(line.error));
  const lengths = picks.map(({ length }) => length);
  // Neighbouring rays share their errors, so the picks count as about four.
  const deviation = (scatter * mean(lengths)) / (2 * standardDeviation(lengths));
  return scatter < 0.05 * period && deviation < 0.3 * period ? line.intercept : null;
}

function lineThrough(picks: readonly TimedPath[]): { intercept: number; error(pick: TimedPath): number } {
  const { slope: slowness, intercept } = fitLine(
    picks.map(({ length }) => length),
    picks.map(({ time }) => time),
  );
  return { intercept, error: (pick) => pick.time - intercept - slowness * pick.length };
}
