import { clamp, extent } from '../../core/statistics.ts';
import type { Point, Shape } from './model.ts';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const ARC_SEGMENTS = 96;

function arc(centre: Point, across: number, down: number, from: number, to: number): Point[] {
  const segments = Math.round((ARC_SEGMENTS * (to - from)) / (2 * Math.PI));
  return Array.from({ length: segments + 1 }, (_, i) => {
    const angle = from + ((to - from) * i) / segments;
    return { x: centre.x + across * Math.cos(angle), depth: centre.depth + down * Math.sin(angle) };
  });
}

/** The corners of a polygon that follows the shape. The last joins the first. */
export function outlineOf(shape: Shape): readonly Point[] {
  if (shape.shape === 'polygon') return shape.points;
  if (shape.shape === 'circle') return arc(shape, shape.radius, shape.radius, 0, 2 * Math.PI).slice(1);
  const { x, depth } = shape;
  const [across, down] = [shape.width / 2, shape.height / 2];
  if (shape.shape === 'ellipse') return arc(shape, across, down, 0, 2 * Math.PI).slice(1);
  const floor = [across, -across].map((side) => ({ x: x + side, depth: depth + down }));
  if (shape.shape === 'rectangle') {
    return [...floor, ...[-across, across].map((side) => ({ x: x + side, depth: depth - down }))];
  }
  const rise = Math.min(across, shape.height);
  return [...floor, ...arc({ x, depth: depth - down + rise }, across, rise, Math.PI, 2 * Math.PI)];
}

export function boundsOf(shape: Shape): Box {
  const outline = outlineOf(shape);
  const [left, right] = extent(outline.map((point) => point.x));
  const [top, bottom] = extent(outline.map((point) => point.depth));
  return { left, right, top, bottom };
}

/** Metres from a point to an outline, negative inside. */
export type Distance = (x: number, depth: number) => number;

export function distanceTo(shape: Shape): Distance {
  if (shape.shape === 'circle') {
    return (x, depth) => Math.sqrt((x - shape.x) ** 2 + (depth - shape.depth) ** 2) - shape.radius;
  }
  const corners = outlineOf(shape);
  return (x, depth) => {
    let nearest = Infinity;
    let inside = false;
    let from = corners[corners.length - 1];
    for (const to of corners) {
      const [alongX, alongZ] = [to.x - from.x, to.depth - from.depth];
      const [offX, offZ] = [x - from.x, depth - from.depth];
      const part = clamp((offX * alongX + offZ * alongZ) / (alongX ** 2 + alongZ ** 2 || 1), 0, 1);
      nearest = Math.min(nearest, (offX - part * alongX) ** 2 + (offZ - part * alongZ) ** 2);
      if (from.depth > depth !== to.depth > depth && offX < (offZ * alongX) / alongZ) inside = !inside;
      from = to;
    }
    return (inside ? -1 : 1) * Math.sqrt(nearest);
  };
}

/** The distance to the nearest of several shapes. It is exact within `reach` of one, and `reach` farther out. */
export function distanceToAny(shapes: readonly Shape[], reach: number): Distance {
  const parts = shapes.map((shape) => ({ box: boundsOf(shape), distance: distanceTo(shape) }));
  return (x, depth) => {
    let nearest = reach;
    for (const { box, distance } of parts) {
      if (Math.max(box.left - x, x - box.right, box.top - depth, depth - box.bottom) > reach) continue;
      nearest = Math.min(nearest, distance(x, depth));
    }
    return nearest;
  };
}

/** Points a side at which a square that an outline crosses is sampled. */
export const SUBDIVISIONS = 4;

/** The share of a small square that is outside an outline, from its centre's distance. It varies continuously. */
export function shareOutside(distance: number, side: number): number {
  return clamp(0.5 + distance / side, 0, 1);
}

/** The share of the square centred on (x, depth) that lies outside an outline. */
export function fractionOutside(distance: Distance, x: number, depth: number, side: number): number {
  const centre = distance(x, depth);
  if (Math.abs(centre) > 0.75 * side) return centre > 0 ? 1 : 0;
  const step = side / SUBDIVISIONS;
  const first = (step - side) / 2;
  let total = 0;
  for (let j = 0; j < SUBDIVISIONS; j++) {
    for (let i = 0; i < SUBDIVISIONS; i++) {
      total += shareOutside(distance(x + first + i * step, depth + first + j * step), step);
    }
  }
  return total / SUBDIVISIONS ** 2;
}
