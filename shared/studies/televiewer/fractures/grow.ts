import type { Circle } from '../circle.ts';
import type { Evidence } from './evidence.ts';
import { armColumns } from './seeds.ts';
import { expectedBend, fitTrace, STRAIGHT, traceAmplitude, type Trace } from './trace.ts';

/** A tool off centre by e bends a trace by e/2R of its amplitude. */
const GREATEST_BEND = 0.25;
const PASSES = 4;

/** Widens a guess's arc in steps, refitting at each, since a short arc says little about the far side. */
export function grow(evidence: Evidence, guess: Trace, column: number): Trace | null {
  const arm = armColumns(evidence.image.columns);
  let trace: Trace | null = guess;
  for (const arms of [1.2, 1.7, 2.4, 3.6]) {
    const hits = evidence.hits(trace, column, Math.round(arms * arm));
    trace = hits.length >= arm ? fitTrace(hits, evidence.compass, STRAIGHT) : null;
    if (!trace) return null;
  }
  return trace;
}

/**
 * The best of three readings: no bend, as in an image that was centred before export; the bend that the tool's offset
 * implies; and a free bend. The last needs most of the wall, since on a short arc it would trade off against the dip.
 */
export function refine(evidence: Evidence, grown: Trace, hole: Circle | null): Trace {
  const { columns } = evidence.image;
  let best = settle(evidence, grown, () => STRAIGHT);
  if (hole) {
    const offCentre = settle(evidence, best, (trace) => expectedBend(trace, hole));
    if (evidence.merit(offCentre) > evidence.merit(best)) best = offCentre;
  }
  if (evidence.count(best) < 0.45 * columns) return best;
  const free = settle(evidence, best, () => 'free');
  const believable = Math.hypot(...free.bend) <= GREATEST_BEND * traceAmplitude(free);
  const better = evidence.merit(free) > 1.1 * evidence.merit(best);
  return believable && better && evidence.count(free) >= 0.75 * columns ? free : best;
}

/** Each pass reweights the hits by their closeness, so that clutter and the blur where fractures meet lose their pull. */
function settle(evidence: Evidence, start: Trace, bendOf: (trace: Trace) => Trace['bend'] | 'free'): Trace {
  let trace = start;
  for (let pass = 0; pass < PASSES; pass++) {
    trace = fitTrace(evidence.hits(trace), evidence.compass, bendOf(trace)) ?? trace;
  }
  return trace;
}
