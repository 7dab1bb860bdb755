import { DEGREE } from '../image.ts';
import { fitTrace, planeOf, roundedPlane, STRAIGHT, type Plane } from './trace.ts';

/** Wide enough that an edit outlives a change of radius, which moves every dip. */
const SAME_DEPTH = 0.02;
const SAME_ANGLE = 15;

export function isSamePlane(a: Plane, b: Plane): boolean {
  const [dipA, dipB] = [a.dip * DEGREE, b.dip * DEGREE];
  const turn = (a.dipDirection - b.dipDirection) * DEGREE;
  const cosine = Math.cos(dipA) * Math.cos(dipB) + Math.sin(dipA) * Math.sin(dipB) * Math.cos(turn);
  return Math.abs(a.depth - b.depth) <= SAME_DEPTH && Math.abs(cosine) >= Math.cos(SAME_ANGLE * DEGREE);
}

/** The plane through three or more points picked on the wall, or null where they do not fix one. */
export function planeThrough(points: readonly { depth: number; azimuth: number }[], radius: number): Plane | null {
  const angles = Float64Array.from(points, ({ azimuth }) => azimuth * DEGREE);
  const compass = { east: angles.map(Math.sin), north: angles.map(Math.cos) };
  const trace = fitTrace(
    points.map(({ depth }, column) => ({ depth, column })),
    compass,
    STRAIGHT,
  );
  return trace && roundedPlane(planeOf(trace, radius));
}
