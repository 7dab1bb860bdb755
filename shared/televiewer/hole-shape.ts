import { runningMedian } from '../numerics/running-median.ts';
import { median } from '../numerics/statistics.ts';
import { fitCircle, wallRadius, type Circle } from './circle.ts';
import { compassOf, DEGREE, rowOf, sampledQuantiles, usualSpacing, wrapDegrees, type WallImage } from './image.ts';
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
  const values = new Float32Array(distance.values.length).fill(NaN);
  const ovals = findOvals(distance, tolerance);
  let last: Circle | undefined;
  const circles = Array.from(distance.depths, (_, row) => {
    const distances = rowOf(distance, row);
    const circle = fitCircle(madeRound(distances, ovals[row]), compass, tolerance, last);
    last = circle ?? last;
    for (let i = 0; last && i < distances.length; i++) {
      values[row * distances.length + i] = wallRadius(distances[i], compass.east[i], compass.north[i], last);
    }
    return circle;
  });
  const radii = circles.map((circle) => circle?.radius ?? NaN);
  const half = Math.min(radii.length, Math.ceil(GAUGE_HALF_LENGTH / usualSpacing(distance.depths)));
  return { circles, ovals, wall: { ...distance, values }, gauge: runningMedian(radii, half), tolerance };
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
