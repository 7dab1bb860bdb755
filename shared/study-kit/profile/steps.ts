import * as Plot from '@observablehq/plot';
import type { Quantity, Units } from '../../presentation/units.ts';
import type { Interval } from '../../science/travel-times/types.ts';

/** Velocity against depth as a staircase, with a gap at each flagged interval. */
export function staircase(intervals: readonly Interval[], units: Units, style: Plot.LineOptions): Plot.Markish {
  const points = intervals.flatMap(({ top, bottom, velocity }) =>
    [top, bottom].map((depth) => [units.value('velocity', velocity ?? NaN), units.value('length', depth)]),
  );
  return Plot.line(points, { clip: true, ...style });
}

/** An x scale from zero to a little past `greatest`, which is in SI. */
export function axisFromZero(
  units: Units,
  title: string,
  quantity: Quantity,
  greatest: number,
  width: number,
): Plot.ScaleOptions {
  return {
    label: units.label(title, quantity),
    domain: [0, units.value(quantity, greatest * 1.05)],
    ticks: tickCount(width),
    grid: true,
  };
}

export const tickCount = (width: number): number => Math.max(3, Math.floor(width / 80));

export const PROFILE_HEIGHT = 460;
