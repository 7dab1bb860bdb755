import { SAME_DEPTH } from '../edits.ts';

/** The distinct receiver depths, with the surface as station 0. They set how thin a layer the times can resolve. */
export class Stations {
  readonly depths = [0];

  constructor(sortedDepths: Iterable<number>) {
    for (const depth of sortedDepths) {
      if (depth - this.deepest >= SAME_DEPTH) this.depths.push(depth);
      else if (this.count > 0) this.depths[this.count] = depth;
    }
  }

  get count(): number {
    return this.depths.length - 1;
  }

  get deepest(): number {
    return this.depths[this.count];
  }

  /** The last station at or above a depth. */
  above(depth: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.depths[middle] <= depth) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** A depth counted in stations, with a fraction between two. */
  position(depth: number): number {
    const station = Math.min(this.above(depth), this.count - 1);
    return station + (depth - this.depths[station]) / (this.depths[station + 1] - this.depths[station]);
  }

  /** The distance between the receivers about a depth. */
  spacingAt(depth: number): number {
    return this.shifted(depth, 0.5) - this.shifted(depth, -0.5);
  }

  /** Whether a layer that starts here spans little more than the last receiver interval. */
  inLastInterval(top: number): boolean {
    return this.position(top) > this.count - 1.5;
  }

  /** The depth `steps` stations below another, or above it if negative. */
  shifted(depth: number, steps: number): number {
    const position = this.position(depth) + steps;
    const station = Math.max(0, Math.min(Math.floor(position), this.count - 1));
    return this.depths[station] + (position - station) * (this.depths[station + 1] - this.depths[station]);
  }
}
