import { runningMedian } from '../../core/running-median.ts';
import { median } from '../../core/statistics.ts';
import { fitCircle, wallRadius, type Circle } from './circle.ts';
import {
  compassOf,
  DEGREE,
  rowOf,
  sampledQuantiles,
  usualSpacing,
  wrapDegrees,
  type Compass,
  type WallImage,
} from './image.ts';
import { findOvals } from './ovality.ts';

export interface HoleShape {
  /** In an oval hole, the mean circle. */
  circles: (Circle | null)[];
  /** How far sound wall lies outside that circle, by row and column. Undefined in a round row. */
  ovals: (Float32Array | undefined)[];
  /** The wall's distance from the hole's centre, with the tool's wandering taken out. */
  wall: WallImage;
  /** The drilled radius near each row, which a washout all round the hole exceeds. */
  gauge: Float64Array;
  /** Sound wall lies within this distance of its circle. */
  tolerance: number;
}

const GAUGE_HALF_LENGTH = 1.5;
/** Metres of hole over which the tool keeps its place in the section. */
export const TOOL_STEADY_OVER = 0.06;
/** Drilled holes are round to about this share of their radius. */
const ROUNDNESS = 0.012;

/**
 * Distance from the tool's axis to the wall, r = toolRadius + v·(t − windowTime)/2, in metres, for a two-way time t in
 * seconds. The window time is spent inside the tool, and v is the speed of sound in the hole's fluid.
 */
export function wallDistance(time: number, fluidVelocity: number, toolRadius: number, windowTime: number): number {
  return toolRadius + (fluidVelocity * (time - windowTime)) / 2;
}

/** The direction in which the tool lies from the hole's centre, which is where the wall is nearest. */
export function nearestAzimuth(circle: Circle): number {
  return wrapDegrees(Math.atan2(-circle.east, -circle.north) / DEGREE);
}

export function measureHole(distance: WallImage): HoleShape {
  const compass = compassOf(distance);
  const tolerance = wallTolerance(distance);
  const ovals = findOvals(distance, tolerance);
  const turnAt = (row: number): Float32Array => madeRound(rowOf(distance, row), ovals[row]);
  let last: Circle | undefined;
  const fitted = Array.from(distance.depths, (_, row) => {
    const circle = fitCircle(turnAt(row), compass, tolerance, last);
    last = circle ?? last;
    return circle;
  });
  const rowsIn = (length: number): number => Math.min(fitted.length, Math.ceil(length / usualSpacing(distance.depths)));
  const along = (key: keyof Circle, length: number): Float64Array =>
    runningMedian(
      fitted.map((circle) => circle?.[key] ?? NaN),
      rowsIn(length),
    );
  const [east, north, radius] = (['east', 'north', 'radius'] as const).map((key) => along(key, TOOL_STEADY_OVER));
  const circles = fitted.map((circle, row) => {
    const steady = { east: east[row], north: north[row], radius: radius[row] };
    return circle && isDrawnAside(circle, steady, tolerance) ? innerCircle(turnAt(row), compass, steady) : circle;
  });
  return { circles, ovals, wall: centred(distance, circles), gauge: along('radius', GAUGE_HALF_LENGTH), tolerance };
}

/** A gently dipping open fracture widens one side of a turn smoothly, which looks just like a larger, shifted circle. */
function isDrawnAside(circle: Circle, steady: Circle, tolerance: number): boolean {
  const shift = Math.hypot(circle.east - steady.east, circle.north - steady.north);
  return Math.min(shift, circle.radius - steady.radius) > 0.4 * tolerance;
}

/** About a known centre, through the nearer part of the wall. */
function innerCircle(distances: Float32Array, { east, north }: Compass, centre: Circle): Circle {
  const radii = distances.map((distance, i) => wallRadius(distance, east[i], north[i], centre));
  return { ...centre, radius: sampledQuantiles(radii, [0.15])[0] };
}

/** A row without a circle takes the centre of the row above. */
function centred(distance: WallImage, circles: readonly (Circle | null)[]): WallImage {
  const { east, north } = compassOf(distance);
  const wall = { ...distance, values: new Float32Array(distance.values.length).fill(NaN) };
  let centre: Circle | null = null;
  for (const [row, circle] of circles.entries()) {
    centre = circle ?? centre;
    const [from, into] = [rowOf(distance, row), rowOf(wall, row)];
    for (let i = 0; centre && i < from.length; i++) into[i] = wallRadius(from[i], east[i], north[i], centre);
  }
  return wall;
}

/** The median radius of a few hundred rows, or NaN where none is round. */
export function typicalRadius(distance: WallImage): number {
  const compass = compassOf(distance);
  const tolerance = wallTolerance(distance);
  const ovals = findOvals(distance, tolerance);
  const radii: number[] = [];
  for (let row = 0; row < distance.depths.length; row += Math.ceil(distance.depths.length / 400)) {
    const circle = fitCircle(madeRound(rowOf(distance, row), ovals[row]), compass, tolerance);
    if (circle) radii.push(circle.radius);
  }
  return median(radii);
}

function madeRound(distances: Float32Array, oval?: Float32Array): Float32Array {
  return oval ? distances.map((distance, column) => distance - oval[column]) : distances;
}

/** Three times the noise, which second differences round the hole reveal, or the roundness of drilling if larger. */
function wallTolerance({ values }: WallImage): number {
  const bends: number[] = [];
  const stride = Math.max(1, (values.length / 20_000) * Math.SQRT2);
  for (let at = 1; at < values.length - 1; at += stride) {
    const i = Math.floor(at);
    bends.push(Math.abs(values[i - 1] - 2 * values[i] + values[i + 1]));
  }
  const noise = (1.4826 * sampledQuantiles(bends, [0.5])[0]) / Math.sqrt(6);
  return Math.max(3 * (noise || 0), ROUNDNESS * sampledQuantiles(values, [0.5])[0]);
}
