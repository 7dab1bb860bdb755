import { sum } from '../../../core/statistics.ts';
import { DEGREE, wrapDegrees } from '../image.ts';
import { stationAt } from '../orientation.ts';
import type { Breakout, HoleOrientation, Stress, StressIndicator } from '../result.ts';

/** Degrees from vertical, beyond which the vertical stress turns the failures away from the horizontal stresses. */
export const STEEPEST_FOR_STRESS = 20;

/** The World Stress Map's ranks for image logs: the least zones and metres, and the most scatter. */
const RANKS = [
  { quality: 'A', zones: 10, length: 100, scatter: 12 },
  { quality: 'B', zones: 6, length: 40, scatter: 20 },
  { quality: 'C', zones: 4, length: 20, scatter: 25 },
  { quality: 'D', zones: 0, length: 0, scatter: 40 },
] as const;

type Walls = readonly Pick<Breakout, 'top' | 'bottom' | 'azimuth'>[];

/**
 * The mean of axes, weighted by length, and their circular standard deviation, in degrees. The angles are doubled, since
 * opposite walls say the same: s = ½·√(−2·ln R), where R is the mean resultant's length (Mardia 1972).
 */
export function meanAxis(walls: Walls): { axis: number; scatter: number } {
  const total = sum(walls.map(({ top, bottom }) => bottom - top));
  const [east, north] = [Math.sin, Math.cos].map(
    (part) => sum(walls.map(({ top, bottom, azimuth }) => (bottom - top) * part(2 * azimuth * DEGREE))) / total,
  );
  const scatter = Math.sqrt(Math.max(0, -2 * Math.log(Math.hypot(east, north)))) / 2 / DEGREE;
  return { axis: wrapDegrees(Math.atan2(east, north) / DEGREE) / 2, scatter: Math.min(90, scatter) };
}

/** The stretches of hole that have failed on either wall. */
export function zonesOf(walls: Walls): { top: number; bottom: number }[] {
  const zones: { top: number; bottom: number }[] = [];
  for (const { top, bottom } of walls.toSorted((a, b) => a.top - b.top)) {
    const last = zones.at(-1);
    if (last && top <= last.bottom) last.bottom = Math.max(last.bottom, bottom);
    else zones.push({ top, bottom });
  }
  return zones;
}

export function inclinationAt(orientation: HoleOrientation, { top, bottom }: Walls[number]): number {
  return Number(stationAt(orientation, (top + bottom) / 2).inclination.toFixed(2));
}

/**
 * In a vertical hole, breakouts lie along the least horizontal stress and tensile fractures along the greatest. Each kind
 * is ranked alone, and the better ranked gives the direction. Null where none is usable.
 */
export function stressFrom(breakouts: Walls, inducedFractures: Walls, orientation: HoleOrientation): Stress | null {
  const upright = (walls: Walls): Walls =>
    walls.filter((wall) => inclinationAt(orientation, wall) <= STEEPEST_FOR_STRESS);
  const indicators = [
    ...indicator('breakouts', upright(breakouts), 90),
    ...indicator('induced-fractures', upright(inducedFractures), 0),
  ];
  const best = indicators.toSorted((a, b) => a.quality.charCodeAt(0) - b.quality.charCodeAt(0)).at(0);
  return best && best.quality !== 'E' ? { ...best, indicators } : null;
}

function indicator(source: StressIndicator['source'], walls: Walls, turn: number): StressIndicator[] {
  if (walls.length === 0) return [];
  const { axis, scatter } = meanAxis(walls);
  const zones = zonesOf(walls);
  const length = sum(zones.map(({ top, bottom }) => bottom - top));
  const rank = RANKS.find((each) => zones.length >= each.zones && length >= each.length && scatter <= each.scatter);
  return [
    {
      source,
      maxHorizontalAzimuth: (Math.round(10 * (axis + turn)) % 1800) / 10,
      standardDeviation: Number(scatter.toFixed(1)),
      quality: rank?.quality ?? 'E',
      zoneCount: zones.length,
      totalLength: Number(length.toFixed(3)),
    },
  ];
}
