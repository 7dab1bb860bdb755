import { mean, median, sum } from './statistics.ts';

export interface Line {
  slope: number;
  intercept: number;
  meanX: number;
  /** Σ(x − meanX)². */
  spreadX: number;
}

/** The least-squares line y = slope·x + intercept. NaN where x does not vary. */
export function fitLine(xs: readonly number[], ys: readonly number[]): Line {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  const spreadX = sum(xs.map((x) => (x - meanX) ** 2));
  const slope = sum(xs.map((x, i) => (x - meanX) * (ys[i] - meanY))) / spreadX;
  return { slope, intercept: meanY - slope * meanX, meanX, spreadX };
}

/** The median slope over all pairs of points (Theil 1950; Sen 1968). NaN where x does not vary. */
export function theilSenSlope(xs: readonly number[], ys: readonly number[]): number {
  return median(
    xs.flatMap((x, i) => xs.slice(0, i).flatMap((other, k) => (x === other ? [] : (ys[i] - ys[k]) / (x - other)))),
  );
}
