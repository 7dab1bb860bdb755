import { Cholesky } from '../../../core/cholesky.ts';
import type { Circle } from '../circle.ts';
import { DEGREE, wrapDegrees, type Compass } from '../image.ts';

/** A plane through the hole's axis at `depth`. It goes down toward `dipDirection`. Degrees. */
export interface Plane {
  depth: number;
  dip: number;
  dipDirection: number;
}

/**
 * A plane's trace on the unrolled wall: z(θ) = depth + north·cos θ + east·sin θ + bend₀·cos 2θ + bend₁·sin 2θ.
 * A centred tool in a round hole sees no bend. An off-centre one adds it, and to first order leaves the rest alone.
 */
export interface Trace {
  depth: number;
  north: number;
  east: number;
  bend: readonly [number, number];
}

export interface WallPoint {
  column: number;
  depth: number;
  weight?: number;
}

export const STRAIGHT = [0, 0] as const;

export function traceDepth(trace: Trace, east: number, north: number): number {
  const bend = trace.bend[0] * (north * north - east * east) + trace.bend[1] * 2 * east * north;
  return trace.depth + trace.north * north + trace.east * east + bend;
}

/** Half the trace's height. */
export function traceAmplitude(trace: Trace): number {
  return Math.sqrt(trace.north ** 2 + trace.east ** 2);
}

/** tan(dip) = amplitude / radius, and the trace is deepest in the dip direction. Both are apparent. */
export function planeOf(trace: Trace, radius: number): Plane {
  const direction = Math.atan2(trace.east, trace.north);
  return {
    // The offset that bends a trace also lifts or lowers it.
    depth: trace.depth + trace.bend[0] * Math.cos(2 * direction) + trace.bend[1] * Math.sin(2 * direction),
    dip: Math.atan2(traceAmplitude(trace), radius) / DEGREE,
    dipDirection: wrapDegrees(direction / DEGREE),
  };
}

/** To 0.1 mm and 0.1°. */
export function roundedPlane({ depth, dip, dipDirection }: Plane): Plane {
  return {
    depth: Number(depth.toFixed(4)),
    dip: Number(dip.toFixed(1)),
    dipDirection: Number(dipDirection.toFixed(1)) % 360,
  };
}

export function traceOf({ depth, dip, dipDirection }: Plane, radius: number): Trace {
  const amplitude = radius * Math.tan(dip * DEGREE);
  const direction = dipDirection * DEGREE;
  return { depth, north: amplitude * Math.cos(direction), east: amplitude * Math.sin(direction), bend: STRAIGHT };
}

/** The bend that a tool's offset in a round hole gives a trace, to first order in offset over radius. */
export function expectedBend({ north, east }: Trace, hole: Circle): Trace['bend'] {
  const scale = 1 / (2 * hole.radius);
  return [scale * (hole.north * north - hole.east * east), scale * (hole.east * north + hole.north * east)];
}

// Reused, since a long hole takes millions of fits.
const NORMAL = new Cholesky(5);
const SOLUTION = new Float64Array(5);
const TERMS = new Float64Array(5).fill(1);

/** The weighted least-squares trace with a given or a free bend, or null where the points do not fix one. */
export function fitTrace(points: readonly WallPoint[], compass: Compass, bend: Trace['bend'] | 'free'): Trace | null {
  const size = bend === 'free' ? 5 : 3;
  if (points.length < size) return null;
  const known = { depth: points[0].depth, north: 0, east: 0, bend: bend === 'free' ? STRAIGHT : bend };
  const { lower, stride } = NORMAL;
  lower.fill(0);
  SOLUTION.fill(0);
  for (const { column, depth, weight = 1 } of points) {
    const east = compass.east[column];
    const north = compass.north[column];
    TERMS[1] = north;
    TERMS[2] = east;
    TERMS[3] = north * north - east * east;
    TERMS[4] = 2 * east * north;
    const rest = depth - traceDepth(known, east, north);
    for (let i = 0; i < size; i++) {
      const weighted = weight * TERMS[i];
      SOLUTION[i] += weighted * rest;
      for (let j = 0; j <= i; j++) lower[i * stride + j] += weighted * TERMS[j];
    }
  }
  if (!NORMAL.factor(size) || [1, 2, size - 1].some((i) => lower[i * stride + i] < 1e-6)) return null;
  NORMAL.solve(SOLUTION);
  return {
    depth: known.depth + SOLUTION[0],
    north: SOLUTION[1],
    east: SOLUTION[2],
    bend: bend === 'free' ? [SOLUTION[3], SOLUTION[4]] : bend,
  };
}
