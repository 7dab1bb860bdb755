import type { Position } from '../../core/trace.ts';
import type { Circle, Point } from './types.ts';

export const DEGREE = Math.PI / 180;

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.depth - b.depth);
}

/** Counts the drift of a hole out of the section as well. */
export function pathLength(a: Position, b: Position): number {
  return Math.hypot(a.x - b.x, a.y - b.y, a.depth - b.depth);
}

/** Radians below the horizontal. */
export function dip(from: Point, to: Point): number {
  return Math.atan2(to.depth - from.depth, to.x - from.x);
}

export function inSection({ x, depth }: Point): Point {
  return { x, depth };
}

/** The dips of the two rays from a source that graze a circle, the upper first. */
export function grazingDips(source: Point, circle: Circle): [number, number] {
  const half = Math.asin(Math.min(1, circle.radius / distance(source, circle)));
  return [dip(source, circle) - half, dip(source, circle) + half];
}
