import { firstAtLeast } from '../../numerics/running-median.ts';
import type { Evidence } from './evidence.ts';
import { crossingAt } from './ridges.ts';
import { STRAIGHT, traceAmplitude, type Trace, type WallPoint } from './trace.ts';

/** The three points of a first guess are this share of a turn apart: short enough for a partial fracture. */
const ARM = 1 / 7;
const NEIGHBOURS = 16;
/** Where a guess is checked, in arms from its middle point. */
const PROBES = [-0.5, 0.5, -0.75, 0.75, -0.25, 0.25, -0.88, 0.88, -0.62, 0.62, -0.38, 0.38];
const MOST_MISSES = 5;
const GUESSES_KEPT = 2;

export function armColumns(columns: number): number {
  return Math.round(ARM * columns);
}

/** The likeliest traces through one crossing: each joins it to a crossing on either side, and is checked between. */
export function guessTraces(evidence: Evidence, seed: WallPoint, greatestAmplitude: number): Trace[] {
  const arm = armColumns(evidence.image.columns);
  const angle = (2 * Math.PI * arm) / evidence.image.columns;
  const [sine, versine] = [Math.sin(angle), 1 - Math.cos(angle)];
  const reach = 2 * greatestAmplitude * Math.sin(angle / 2);
  const [before, after] = [-arm, arm].map((side) => {
    return nearby(evidence.crossings[evidence.wrap(seed.column + side)].depths, seed.depth, reach);
  });
  const probes = PROBES.map((place) => evidence.wrap(seed.column + Math.round(place * arm)));
  const resolution = evidence.resolutionAt(seed.depth);
  const [east, north] = [evidence.compass.east[seed.column], evidence.compass.north[seed.column]];
  const guesses: { trace: Trace; misses: number }[] = [];
  for (const left of before) {
    for (const right of after) {
      // z = depth + even·cos δ + odd·sin δ, at an angle δ from the seed.
      const even = (2 * seed.depth - left - right) / (2 * versine);
      const odd = (right - left) / (2 * sine);
      const depth = seed.depth - even;
      const trace = { depth, north: even * north - odd * east, east: even * east + odd * north, bend: STRAIGHT };
      if (traceAmplitude(trace) > greatestAmplitude) continue;
      const misses = countMisses(evidence, trace, probes, evidence.tolerance(trace, resolution));
      if (misses <= MOST_MISSES) guesses.push({ trace, misses });
    }
  }
  // Of equals the flatter goes first, since a steep trace has the wider tolerance.
  guesses.sort((a, b) => a.misses - b.misses || traceAmplitude(a.trace) - traceAmplitude(b.trace));
  return guesses.slice(0, GUESSES_KEPT).map(({ trace }) => trace);
}

function nearby(depths: Float64Array, depth: number, reach: number): Float64Array {
  const middle = firstAtLeast(depths, depth);
  const first = Math.max(firstAtLeast(depths, depth - reach), middle - NEIGHBOURS / 2);
  return depths.subarray(first, Math.min(firstAtLeast(depths, depth + reach), middle + NEIGHBOURS / 2));
}

function countMisses(evidence: Evidence, trace: Trace, probes: readonly number[], tolerance: number): number {
  let misses = 0;
  for (const column of probes) {
    if (crossingAt(evidence.crossings[column], evidence.depthOn(trace, column), tolerance) < 0) misses++;
    if (misses > MOST_MISSES) break;
  }
  return misses;
}
