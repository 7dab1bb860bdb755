import { Matrix, inverse } from 'ml-matrix';
import { NORMAL_90 } from '../../../core/normal.ts';
import { extent } from '../../../core/statistics.ts';
import type { Circle, Point, Region } from '../../../science/cavities/types.ts';
import { dot } from '../../../science/signal/correlation.ts';
import type { Evidence } from './evidence.ts';
import type { Misfit } from './misfit.ts';
import type { Polished } from './search.ts';

/** The 90% point of distance from the centre of a 2-D normal distribution. */
const ELLIPSE_90 = 2.146;
/**
 * Standard deviations that the model's own simplifications add to x, depth and radius, set on simulated surveys:
 * so many wavelengths whatever the fit; so many wavelengths for each period of error in the arrival times, which
 * shows that rays bend; and so many radii for the root of the share left unexplained, which shows a shape not round.
 */
const MODEL_ERROR = [
  { always: 0.03, bending: 0.5, shape: 1 },
  { always: 0.01, bending: 0.5, shape: 0.15 },
  { always: 0.025, bending: 0.4, shape: 0.3 },
];
const OUTLINE_POINTS = 48;

/** The 90% region from the linearised fit, σ²·(JᵀJ)⁻¹, with the uncertainty in the velocities carried through. */
export function regionOf(
  { circle, residuals, slopes }: Polished,
  misfit: Misfit,
  { explained, timeError, lateness }: Evidence,
  wavelength: number,
): Region {
  const covariance = inverse(normalMatrix(slopes))
    .mul(misfit.effectiveVariance(residuals) * wavelength ** 2)
    .to2DArray();
  MODEL_ERROR.forEach(({ always, bending, shape }, at) => {
    covariance[at][at] += (always ** 2 + (bending * timeError) ** 2) * wavelength ** 2;
    covariance[at][at] += (shape * circle.radius) ** 2 * (1 - explained);
  });
  // A shadow that comes earlier or later than simulated went round something of another size.
  covariance[2][2] += (lateness * wavelength) ** 2 / 2;
  const [x, depth, radius] = [circle.x, circle.depth, circle.radius].map((value, at) => {
    const reach = NORMAL_90 * Math.sqrt(covariance[at][at]);
    return { low: value - reach, high: value + reach };
  });
  return { x, depth, radius: { ...radius, low: Math.max(0, radius.low) }, outline: ellipse(circle, covariance) };
}

/** Widens the intervals to hold other candidates that fit about as well, which a linearised fit cannot see. */
export function holding(region: Region, rivals: readonly Circle[]): Region {
  const [x, depth, radius] = (['x', 'depth', 'radius'] as const).map((key) => {
    const [low, high] = extent([region[key].low, region[key].high, ...rivals.map((rival) => rival[key])]);
    return { low, high };
  });
  return { ...region, x, depth, radius };
}

function ellipse(centre: Point, covariance: number[][]): Point[] {
  const across = Math.sqrt(covariance[0][0]);
  const tilt = covariance[0][1] / across;
  const down = Math.sqrt(Math.max(0, covariance[1][1] - tilt ** 2));
  return Array.from({ length: OUTLINE_POINTS + 1 }, (_, at) => {
    const angle = (2 * Math.PI * at) / OUTLINE_POINTS;
    const [cos, sin] = [ELLIPSE_90 * Math.cos(angle), ELLIPSE_90 * Math.sin(angle)];
    return { x: centre.x + across * cos, depth: centre.depth + tilt * cos + down * sin };
  });
}

/** JᵀJ, kept from being singular where a candidate shades no ray. */
function normalMatrix(slopes: readonly Float64Array[]): Matrix {
  return new Matrix(slopes.map((a, row) => slopes.map((b, column) => dot(a, b) + (row === column ? 1e-9 : 0))));
}
