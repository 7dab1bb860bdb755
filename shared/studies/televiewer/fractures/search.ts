import type { Circle } from '../circle.ts';
import { DEGREE, type WallImage } from '../image.ts';
import { Evidence, type Support } from './evidence.ts';
import { grow, refine } from './grow.ts';
import { armColumns, guessTraces } from './seeds.ts';
import { planeOf, traceAmplitude, type Trace } from './trace.ts';

export interface FoundTrace {
  trace: Trace;
  coverage: number;
  /** Along the hole. */
  thickness: number;
}

export interface Search {
  radius: number;
  /** The share of the wall, beyond chance, on which a fracture must show. */
  leastCoverage: number;
  holeAt(depth: number): Circle | null;
}

interface Candidate extends Support {
  trace: Trace;
}

export const STEEPEST_DIP = 86;
const SEED_COLUMNS = 36;
/** About the log of the number of traces that a long hole offers, so that clutter alone yields under one. */
const LEAST_SIGNIFICANCE = 18;
/** The crossings of a trace that fits this share of the wall closely need seed no other. */
const WHOLE = 0.65;
/** A rough trace that shows under this share of the least coverage, on its own arc or all round, is dropped. */
const HOPEFUL = 0.6;
const WIDEST_PARTIAL = 0.025;

/**
 * Finds sinusoids among an image's defects. Short arcs are guessed from triples of crossings and grown round the hole.
 * The best supported trace then takes its crossings, and the others must stand on what is left, which tells crossing
 * fractures apart and drops a trace that is stitched from parts of two.
 */
export function findTraces(defects: WallImage, search: Search): FoundTrace[] {
  const { leastCoverage } = search;
  const evidence = new Evidence(defects);
  const stands = (support: Support): boolean =>
    support.excess >= leastCoverage && support.significance >= LEAST_SIGNIFICANCE;
  const waiting = gatherCandidates(evidence, search).filter(stands);
  waiting.sort((a, b) => a.merit - b.merit);
  const found: FoundTrace[] = [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (evidence.count(next.trace) < (leastCoverage * defects.columns) / 2) continue;
    const now = { ...evidence.support(next.trace), trace: next.trace };
    if (!stands(now)) continue;
    const place = waiting.findLastIndex((other) => other.merit <= now.merit) + 1;
    if (place < waiting.length && now.merit < next.merit) waiting.splice(place, 0, now);
    else {
      found.push({
        trace: now.trace,
        coverage: next.coverage,
        thickness: evidence.thickness(evidence.hits(now.trace)),
      });
      evidence.take(now.trace);
    }
  }
  return found.filter((each) => !isPocket(each, search.radius)).sort((a, b) => a.trace.depth - b.trace.depth);
}

/** A short washout on one side also gives a line of crossings, but a thick and partial one. */
function isPocket({ trace, thickness, coverage }: FoundTrace, radius: number): boolean {
  return coverage < WHOLE && thickness * Math.cos(planeOf(trace, radius).dip * DEGREE) > WIDEST_PARTIAL;
}

function gatherCandidates(evidence: Evidence, { radius, leastCoverage, holeAt }: Search): Candidate[] {
  const greatestAmplitude = radius * Math.tan(STEEPEST_DIP * DEGREE);
  const { columns } = evidence.image;
  const explained = evidence.crossings.map(({ depths }) => new Uint8Array(depths.length));
  const candidates: Candidate[] = [];
  for (let column = 0; column < columns; column += Math.max(1, Math.round(columns / SEED_COLUMNS))) {
    evidence.crossings[column].depths.forEach((depth, index) => {
      if (explained[column][index]) return;
      for (const guess of guessTraces(evidence, { column, depth }, greatestAmplitude)) {
        if (!evidence.mayExceed(guess, HOPEFUL * leastCoverage, column, armColumns(columns))) continue;
        const grown = grow(evidence, guess, column);
        if (!grown || !evidence.mayExceed(grown, HOPEFUL * leastCoverage)) continue;
        const trace = refine(evidence, grown, holeAt(grown.depth));
        if (traceAmplitude(trace) > greatestAmplitude) continue;
        const support = evidence.support(trace);
        candidates.push({ ...support, trace });
        if (support.merit > WHOLE * columns)
          for (const hit of evidence.hits(trace)) explained[hit.column][hit.index] = 1;
      }
    });
  }
  return candidates;
}
