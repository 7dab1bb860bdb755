import { clamp, extent } from '../../../core/statistics.ts';
import type { Fan } from '../../../science/cavities/scattering/simulator.ts';
import type { Circle } from '../../../science/cavities/types.ts';

/** Where a candidate may be: wholly between the holes, and within the depths that the survey spans. */
export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
  smallest: number;
  largest: number;
}

/** In wavelengths: below this a cavity casts no shadow, and above it the modes grow too many. */
const [SMALLEST, LARGEST] = [0.08, 6];
/** The ground kept between a cavity and a hole, as a share of its radius. The series needs some to converge. */
const CLEARANCE = 0.15;

export function boundsOf(fans: readonly Fan[], wavelength: number): Bounds {
  const receivers = fans.flatMap((fan) => fan.receivers);
  const left = extent(fans.map(({ source }) => source.x))[1];
  const right = extent(receivers.map(({ x }) => x))[0];
  const [top, bottom] = extent([...fans.map(({ source }) => source), ...receivers].map(({ depth }) => depth));
  const largest = Math.min(LARGEST * wavelength, 0.4 * (right - left));
  return { left, right, top, bottom, smallest: Math.min(SMALLEST * wavelength, largest / 4), largest };
}

export function within(bounds: Bounds, circle: Circle): Circle {
  const radius = clamp(circle.radius, bounds.smallest, bounds.largest);
  const reach = (1 + CLEARANCE) * radius;
  const x = clamp(circle.x, bounds.left + reach, bounds.right - reach);
  return { x, depth: clamp(circle.depth, bounds.top, bounds.bottom), radius };
}

export function atEdge(bounds: Bounds, { x, depth, radius }: Circle): boolean {
  const step = 0.02 * radius;
  return [-step, step].some((by) => {
    const moved = { x: x + by, depth: depth + by, radius: radius + by };
    const held = within(bounds, moved);
    return held.x !== moved.x || held.depth !== moved.depth || held.radius !== moved.radius;
  });
}
