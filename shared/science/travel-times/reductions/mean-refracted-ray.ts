import type { Wave } from '../../picking/types.ts';
import type { Interval } from '../types.ts';
import { intervalOf, slopeOf, type Point } from './readings.ts';

export const DEFAULT_R_SQUARED = 0.9999;

export interface SegmentRules {
  /** The least R² of a segment whose times are free of error. */
  rSquared: number;
  minThickness: number;
  /** One standard deviation of a pick, in seconds. */
  pickError: number;
}

/** A segment of fewer intervals would average nothing. */
const FEWEST_INTERVALS = 2;
/** A segment that fails its limit counts as this many, so it stands only where it is too thin to split. */
const FAILED_SEGMENT = 3;

/**
 * The mean refracted ray method: the refracted-ray vertical times are cut into the fewest straight segments that each
 * meet an R² limit and a least thickness, and each segment's slope is its velocity. No limit is published. Ours is
 * lowered, segment by segment, to the R² that pick error alone would stay above 19 times in 20.
 */
export function meanRefractedRay(wave: Wave, points: readonly Point[], rules: SegmentRules): Interval[] {
  const best = points.map(() => ({ count: Infinity, squares: Infinity, from: 0 }));
  best[0] = { count: 0, squares: 0, from: 0 };
  for (let from = 0; from < points.length - 1; from++) {
    const line = new RunningLine(points[from]);
    for (let to = from + 1; to < points.length; to++) {
      line.add(points[to]);
      if (to - from < FEWEST_INTERVALS || points[to].depth - points[from].depth < rules.minThickness) continue;
      const spare = to - from - 1;
      const fromErrors = rules.pickError ** 2 * (spare + 2 * Math.sqrt(2 * spare));
      const straight = line.residualSquares <= Math.max((1 - rules.rSquared) * line.totalSquares, fromErrors);
      const count = best[from].count + (straight ? 1 : FAILED_SEGMENT * spare);
      const squares = best[from].squares + line.residualSquares;
      if (count < best[to].count || (count === best[to].count && squares < best[to].squares))
        best[to] = { count, squares, from };
    }
  }
  const segments: Interval[] = [];
  for (let to = points.length - 1; to > 0; to = best[to].from) {
    const within = points.slice(best[to].from, to + 1);
    segments.unshift(intervalOf(wave, within[0].depth, points[to].depth, slopeOf(within)));
  }
  return segments;
}

/** Welford's running sums for a straight line. */
class RunningLine {
  totalSquares = 0;
  private count = 1;
  private depth: number;
  private time: number;
  private depthSquares = 0;
  private products = 0;

  constructor(first: Point) {
    this.depth = first.depth;
    this.time = first.time;
  }

  add({ depth, time }: Point): void {
    const [down, later] = [depth - this.depth, time - this.time];
    this.count++;
    this.depth += down / this.count;
    this.time += later / this.count;
    this.depthSquares += down * (depth - this.depth);
    this.products += down * (time - this.time);
    this.totalSquares += later * (time - this.time);
  }

  get residualSquares(): number {
    return Math.max(0, this.totalSquares - this.products ** 2 / this.depthSquares);
  }
}
