import { Matrix, solve } from 'ml-matrix';
import { extent } from '../../../core/statistics.ts';
import { dip } from '../section.ts';
import type { Circle, Point, Shadow } from '../types.ts';
import { FEWEST_SOURCES, isBetweenHoles, NARROWEST_FAN, STEEPEST_RAY } from './estimate.ts';

interface Tangent {
  source: Point;
  dip: number;
  /** 1 where the cavity lies below the ray, and −1 where it lies above. */
  side: number;
}

/**
 * The circle that the rays through the 50% edges graze, by least squares. A shadow with one edge on the string has no
 * middle ray, but still gives a tangent. Nothing here checks that one cavity casts the shadows: the caller has to know.
 */
export function circleFromEdges(shadows: readonly Shadow[], holeSpacing: number): Circle | null {
  const tangents = shadows.flatMap(tangentsOf).filter((tangent) => Math.abs(tangent.dip) <= STEEPEST_RAY);
  const sides = [1, -1].map((side) => tangents.filter((tangent) => tangent.side === side));
  if (sides.some((side) => side.length === 0)) return null;
  const fans = sides.map((side) => extent(side.map((tangent) => tangent.dip)));
  const sources = new Set(tangents.map(({ source }) => source.depth));
  if (sources.size < FEWEST_SOURCES || fans.every(([least, most]) => most - least < NARROWEST_FAN)) return null;
  const rows = tangents.map((tangent) => [-Math.sin(tangent.dip), Math.cos(tangent.dip), -tangent.side]);
  const levels = tangents.map(({ source }, at) => rows[at][0] * source.x + rows[at][1] * source.depth);
  const [x, depth, radius] = solve(new Matrix(rows), Matrix.columnVector(levels), true).to1DArray();
  return radius > 0 && isBetweenHoles(x, holeSpacing) ? { x, depth, radius } : null;
}

function tangentsOf({ source, upper, lower }: Shadow): Tangent[] {
  return [upper, lower].flatMap((edge, at) => (edge ? [{ source, dip: dip(source, edge), side: 1 - 2 * at }] : []));
}
