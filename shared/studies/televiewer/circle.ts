import type { Compass } from './image.ts';

/** The hole's section as the tool sees it: the hole's centre is `east` and `north` of the tool. Metres. */
export interface Circle {
  east: number;
  north: number;
  radius: number;
}

const SCORED_AZIMUTHS = 48;
/** A cavity only ever moves the wall outward, so a point inside a trial circle counts more against it. */
const INSIDE_PENALTY = 2.5;
const LEAST_ON_CIRCLE = 0.25;
const SURELY_RIGHT = 0.75;

/** How far the wall lies from the hole's centre, for an echo `distance` from the tool along a column. */
export function wallRadius(distance: number, east: number, north: number, circle: Omit<Circle, 'radius'>): number {
  const x = distance * east - circle.east;
  const y = distance * north - circle.north;
  return Math.sqrt(x * x + y * y);
}

/**
 * The circle through one turn of wall distances, ignoring washouts, breakouts and lost echoes. Circles through fixed
 * triples of points compete on a capped misfit, and the winner is refitted to the points within `tolerance` of it.
 * `hint`, the row above, saves the contest where it still fits. Null where under a quarter of the wall is on any circle.
 */
export function fitCircle(distances: Float32Array, compass: Compass, tolerance: number, hint?: Circle): Circle | null {
  const near = (circle: Circle): number[] => columnsNear(distances, compass, circle, tolerance);
  let columns = hint ? near(hint) : [];
  if (columns.length < SURELY_RIGHT * distances.length) {
    const best = bestTrial(distances, compass, tolerance, hint);
    columns = best ? near(best) : [];
  }
  const first = circleThrough(distances, compass, columns);
  columns = first ? near(first) : [];
  return columns.length < LEAST_ON_CIRCLE * distances.length ? null : circleThrough(distances, compass, columns);
}

function bestTrial(distances: Float32Array, compass: Compass, tolerance: number, hint?: Circle): Circle | undefined {
  const echoes: number[] = [];
  distances.forEach((distance, column) => distance > 0 && echoes.push(column));
  if (echoes.length < 3) return undefined;
  let best = hint;
  let least = hint ? cappedMisfit(distances, compass, hint, tolerance) : Infinity;
  for (const spread of [1 / 3, 1 / 5, 1 / 7]) {
    for (let start = 0; start < 1; start += 1 / 16) {
      const triple = [0, 1, 2].map((corner) => echoes[Math.floor(((start + corner * spread) % 1) * echoes.length)]);
      const trial = circleThrough(distances, compass, triple);
      const misfit = trial ? cappedMisfit(distances, compass, trial, tolerance) : Infinity;
      if (trial && misfit < least) [best, least] = [trial, misfit];
    }
  }
  return best;
}

function cappedMisfit(distances: Float32Array, { east, north }: Compass, circle: Circle, tolerance: number): number {
  const stride = Math.ceil(distances.length / SCORED_AZIMUTHS);
  let misfit = 0;
  for (let i = 0; i < distances.length; i += stride) {
    const outside = (wallRadius(distances[i], east[i], north[i], circle) - circle.radius) / tolerance;
    if (!Number.isNaN(outside)) misfit += Math.min(outside * outside, outside < 0 ? INSIDE_PENALTY : 1);
  }
  return misfit;
}

function columnsNear(distances: Float32Array, { east, north }: Compass, circle: Circle, tolerance: number): number[] {
  const columns: number[] = [];
  for (let i = 0; i < distances.length; i++) {
    if (Math.abs(wallRadius(distances[i], east[i], north[i], circle) - circle.radius) <= tolerance) columns.push(i);
  }
  return columns;
}

/** Least squares on x² + y² = 2·x·east + 2·y·north + k, which is linear. Null unless the tool is inside the circle. */
function circleThrough(distances: Float32Array, compass: Compass, columns: readonly number[]): Circle | null {
  const sums = { x: 0, y: 0, q: 0, xx: 0, xy: 0, yy: 0, xq: 0, yq: 0 };
  for (let at = 0; at < columns.length; at++) {
    const i = columns[at];
    const x = distances[i] * compass.east[i];
    const y = distances[i] * compass.north[i];
    const q = x * x + y * y;
    sums.x += x;
    sums.y += y;
    sums.q += q;
    sums.xx += x * x;
    sums.xy += x * y;
    sums.yy += y * y;
    sums.xq += x * q;
    sums.yq += y * q;
  }
  const n = columns.length;
  const xx = sums.xx - (sums.x * sums.x) / n;
  const xy = sums.xy - (sums.x * sums.y) / n;
  const yy = sums.yy - (sums.y * sums.y) / n;
  const xq = sums.xq - (sums.x * sums.q) / n;
  const yq = sums.yq - (sums.y * sums.q) / n;
  const determinant = xx * yy - xy * xy;
  if (!(determinant > 1e-9 * (xx + yy) ** 2)) return null;
  const east = (xq * yy - yq * xy) / (2 * determinant);
  const north = (yq * xx - xq * xy) / (2 * determinant);
  const k = (sums.q - 2 * east * sums.x - 2 * north * sums.y) / n;
  return k > 0 ? { east, north, radius: Math.sqrt(k + east * east + north * north) } : null;
}
