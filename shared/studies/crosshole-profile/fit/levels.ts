import { median } from '../../../core/statistics.ts';
import { SAME_DEPTH } from '../../../science/travel-times/edits.ts';
import { layerAt } from '../../../science/travel-times/rays.ts';
import type { Observation } from './problem.ts';

/** The depths at which times were read, and the gaps between them. Gap i lies above level i. */
export class Levels {
  readonly depths: number[] = [];
  /** The observations at each, the nearer receiver first. */
  readonly groups: Observation[][] = [];
  /** The usual step between levels. */
  readonly step: number;

  constructor(sorted: readonly Observation[]) {
    for (const observation of sorted) {
      if (observation.level - (this.depths.at(-1) ?? -Infinity) >= SAME_DEPTH) {
        this.depths.push(observation.level);
        this.groups.push([]);
      }
      this.groups[this.groups.length - 1].push(observation);
    }
    for (const group of this.groups) group.sort((a, b) => a.receiver - b.receiver);
    const steps = this.depths.slice(1).map((depth, i) => depth - this.depths[i]);
    this.step = steps.length > 0 ? median(steps) : 1;
  }

  gapAt(depth: number): number {
    return layerAt(this.depths, depth);
  }

  /** The depth a fraction of the way down a gap. Those at the two ends are at most one step long. */
  within(gap: number, fraction: number): number {
    const { depths, step } = this;
    const top = depths[gap - 1] ?? Math.max(0, depths[0] - step);
    return top + fraction * ((depths[gap] ?? top + step) - top);
  }

  /** Distance over time at the nearer receiver, which a head wave reaches least often. */
  apparentSlowness(level: number, delay: number): number {
    const { time, distance } = this.groups[level][0];
    return Math.max(time - delay, 0.1 * time) / distance;
  }

  intervalSlowness(level: number): number | undefined {
    const [near, far] = [this.groups[level][0], this.groups[level].at(-1)];
    return far && intervalSlowness(near, far);
  }
}

/** Receivers whose distances differ by less than this share of the nearer one give no interval. */
const LEAST_INTERVAL = 0.2;

type Arrival = Pick<Observation, 'time' | 'distance'>;

/** Δt / ΔX between two receivers (ASTM D4428), in s/m, which no trigger delay touches. */
export function intervalSlowness(near: Arrival, far: Arrival): number | undefined {
  const span = far.distance - near.distance;
  return span > LEAST_INTERVAL * near.distance && far.time > near.time ? (far.time - near.time) / span : undefined;
}
