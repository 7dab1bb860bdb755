import { median } from '../../../core/statistics.ts';
import type { Wave } from '../../picking/types.ts';
import type { LayeredGround } from '../rays.ts';

/** The times that layers are fitted to, sorted by depth. Plain data, so that it can travel in a plan. */
export interface Problem {
  wave: Wave;
  depths: number[];
  times: number[];
  offsets: number[];
  /** Below the top of the hole. Absent for a source level with it. */
  sourceDepth?: number;
  /** Of the wave in seconds, where the times were picked from records. */
  period?: number;
  /** Standard deviations in seconds, or only in proportion to them where `stated` is false. */
  errors: number[];
  stated: boolean;
  minThickness: number;
}

export interface Layering extends LayeredGround {
  /** For each boundary, whether it was given, so that fitting neither moves nor removes it. */
  pinned: readonly boolean[];
}

export interface FittedLayering extends Layering {
  /** Σ (residual / error)². */
  misfit: number;
}

/** The error of a pick of relative error 1 until the scatter is known, in seconds. It is usual for hammer surveys. */
export const USUAL_PICK_ERROR = 0.5e-3;

export const MOST_AUTOMATIC_LAYERS = 30;

export function withoutPicks(problem: Problem, dropped: ReadonlySet<number>): Problem {
  const keep = (values: number[]): number[] => values.filter((_, index) => !dropped.has(index));
  const { depths, times, offsets, errors } = problem;
  return { ...problem, depths: keep(depths), times: keep(times), offsets: keep(offsets), errors: keep(errors) };
}

export function withBoundary(layering: Layering, depth: number, pinned = false): Layering {
  const layer = layering.boundaries.filter((boundary) => boundary < depth).length;
  return {
    boundaries: layering.boundaries.toSpliced(layer, 0, depth),
    slowness: layering.slowness.toSpliced(layer, 0, layering.slowness[layer]),
    pinned: layering.pinned.toSpliced(layer, 0, pinned),
  };
}

/** The merged layer keeps the vertical time of the two. */
export function withoutBoundary({ boundaries, slowness, pinned }: Layering, index: number, deepest: number): Layering {
  const upper = boundaries[index] - (boundaries[index - 1] ?? 0);
  const lower = (boundaries[index + 1] ?? deepest) - boundaries[index];
  const merged = (upper * slowness[index] + lower * slowness[index + 1]) / (upper + lower);
  return {
    boundaries: boundaries.toSpliced(index, 1),
    slowness: slowness.toSpliced(index, 2, merged),
    pinned: pinned.toSpliced(index, 1),
  };
}

export function slantDistances({ depths, offsets, sourceDepth = 0 }: Problem): number[] {
  return depths.map((depth, i) => Math.hypot(depth - sourceDepth, offsets[i]));
}

/** The depth above which no ray passes: zero unless the source is buried. */
export function shallowestRay({ depths, sourceDepth = 0 }: Problem): number {
  return Math.max(0, Math.min(sourceDepth, depths[0]));
}

/** One layer, at the median slowness along straight rays, to start a fit from. */
export function uniformLayering(problem: Problem): Layering {
  const slowness = median(slantDistances(problem).map((distance, i) => problem.times[i] / distance));
  return { boundaries: [], slowness: [slowness], pinned: [] };
}
