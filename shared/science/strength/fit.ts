import { fitLine } from '../../core/line-fit.ts';
import { extent, sum } from '../../core/statistics.ts';
import { studentHalfWidth } from '../../core/student.ts';
import { KGF_PER_CM2, type Strength } from './published-fit.ts';

/** ln UCS = slope·x + intercept, with UCS in Pa and x in SI. */
export interface Fit {
  slope: number;
  intercept: number;
  /** The intercept for UCS in kgf/cm², as the 2004 paper gives it. */
  interceptKgf: number;
  rSquared: number;
  count: number;
  /** The least and greatest x that were fitted. */
  range: [number, number];
  /** The standard deviation of ln UCS about the line. */
  scatter: number;
  meanX: number;
  /** Σ(x − meanX)². */
  spreadX: number;
  /** Student's t for a 90% interval. */
  student: number;
}

export const FEWEST_CORES = 3;

/**
 * ln UCS = slope·x + intercept by least squares, for UCS above zero in Pa. It holds over the fit's `range` of x. Null with
 * under three points, or with only one value of x.
 */
export function fitStrength(points: readonly { x: number; ucs: number }[]): Fit | null {
  const xs = points.map(({ x }) => x);
  const range = extent(xs);
  if (points.length < FEWEST_CORES || range[0] === range[1]) return null;
  const logs = points.map(({ ucs }) => Math.log(ucs));
  const { slope, intercept, meanX, spreadX } = fitLine(xs, logs);
  const unexplained = sum(xs.map((x, i) => (logs[i] - slope * x - intercept) ** 2));
  const explained = slope * slope * spreadX;
  const [least, greatest] = extent(logs);
  return {
    slope,
    intercept,
    interceptKgf: intercept - Math.log(KGF_PER_CM2),
    rSquared: least < greatest ? explained / (explained + unexplained) : 0,
    count: points.length,
    range,
    scatter: Math.sqrt(unexplained / (points.length - 2)),
    meanX,
    spreadX,
    student: studentHalfWidth(0.9, points.length - 2),
  };
}

/** A band this many e-folds wide already says that nothing is known, and a wider one would overflow. */
const WIDEST_BAND = 50;

/**
 * The median strength exp(slope·x + intercept), and the band that holds 90% of new cores: ±t·s·√(1 + 1/n + (x − x̄)²/Σ(xᵢ − x̄)²)
 * in ln UCS. It holds for rock like the fitted cores, with x inside the fit's `range`.
 */
export function predictStrength(fit: Fit, x: number): Strength {
  const middle = fit.slope * x + fit.intercept;
  const half = fit.student * fit.scatter * Math.sqrt(1 + 1 / fit.count + (x - fit.meanX) ** 2 / fit.spreadX);
  const [ucs, low, high] = [0, -1, 1].map((side) => {
    return Math.exp(Math.min(middle, WIDEST_BAND) + side * Math.min(half, WIDEST_BAND));
  });
  return { ucs, low, high };
}
