import { firstAtLeast } from '../../../core/running-median.ts';
import type { Evidence } from './evidence.ts';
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
  for (let i = 0; i < before.length; i++) {
    for (let j = 0; j < after.length; j++) {
      // z = depth + even·cos δ + odd·sin δ, at an angle δ from the seed.
      const even = (2 * seed.depth - before[i] - after[j]) / (2 * versine);
      const odd = (after[j] - before[i]) / (2 * sine);
      const depth = seed.depth - even;
      const trace = { depth, north: even * north - odd * east, east: even * east + odd * north, bend: STRAIGHT };
      if (traceAmplitude(trace) > greatestAmplitude) continue;
      const allowed = guesses.length < GUESSES_KEPT ? MOST_MISSES : guesses[GUESSES_KEPT - 1].misses;
      const misses = countMisses(evidence, trace, probes, evidence.tolerance(trace, resolution), allowed);
      if (misses > allowed) continue;
      guesses.push({ trace, misses });
      // Of equals the flatter goes first, since a steep trace has the wider tolerance.
      guesses.sort((a, b) => a.misses - b.misses || traceAmplitude(a.trace) - traceAmplitude(b.trace));
      guesses.splice(GUESSES_KEPT);
    }
  }
  return guesses.map(({ trace }) => trace);
}

function nearby(depths: Float64Array, depth: number, reach: number): Float64Array {
  const middle = firstAtLeast(depths, depth);
  const first = Math.max(firstAtLeast(depths, depth - reach), middle - NEIGHBOURS / 2);
  return depths.subarray(first, Math.min(firstAtLeast(depths, depth + reach), middle + NEIGHBOURS / 2));
}

/** It stops counting once there are more than `most`. */
function countMisses(evidence: Evidence, trace: Trace, probes: number[], tolerance: number, most: number): number {
  let misses = 0;
  for (let i = 0; i < probes.length && misses <= most; i++) {
    misses += +(evidence.crossings[probes[i]].at(evidence.depthOn(trace, probes[i]), tolerance) < 0);
  }
  return misses;
}
