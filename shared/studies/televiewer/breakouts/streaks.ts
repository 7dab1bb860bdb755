import { sum } from '../../../core/statistics.ts';
import { degreesBetween, rowSpacing, usualSpacing, type WallImage } from '../image.ts';
import { stripFinder, type Strip } from './strips.ts';

export interface PlacedStrip extends Strip {
  top: number;
  bottom: number;
}

/** Strips that follow one another down the wall. */
export type Streak = PlacedStrip[];

/** Metres: several rows, and well under the shortest breakout. */
const SLAB = 0.025;
/** A streak survives a break this long, in metres, as where a fracture crosses it. */
const LONGEST_BREAK = 0.06;
const LEAST_REACH = 6;

export const lengthOf = (streak: Streak): number => sum(streak.map(({ top, bottom }) => bottom - top));

/** Streaks in either image, ordered by their tops. `wall` is the radius about the hole's centre. */
export function findStreaks(amplitude: WallImage | undefined, wall: WallImage | undefined): Streak[] {
  const depths = (amplitude ?? wall)?.depths;
  if (!depths) return [];
  const [dim, recessed] = [amplitude && stripFinder(amplitude, 'amplitude'), wall && stripFinder(wall, 'travel-time')];
  const spacing = rowSpacing(depths);
  const thickness = Math.max(SLAB, usualSpacing(depths)) - usualSpacing(depths) / 2;
  const streaks: Streak[] = [];
  let open: Streak[] = [];
  for (let first = 0, end = 1; first < depths.length; first = end++) {
    while (depths[end] - depths[first] < thickness) end++;
    const [top, bottom] = [depths[first] - spacing[first] / 2, depths[end - 1] + spacing[end - 1] / 2];
    const strips = merged(dim?.(first, end) ?? [], recessed?.(first, end) ?? []);
    open = open.filter((streak) => top - streak[streak.length - 1].bottom <= LONGEST_BREAK);
    const free = new Set(open.toSorted((a, b) => b.length - a.length));
    for (const strip of strips.sort((a, b) => b.width * b.strength - a.width * a.strength)) {
      const streak = [...free].find((each) => overlap(each[each.length - 1], strip)) ?? [];
      if (!free.delete(streak)) for (const list of [streaks, open]) list.push(streak);
      streak.push({ ...strip, top, bottom });
    }
  }
  return streaks;
}

/** Whether the middle of one lies on the other. */
function overlap(a: Strip, b: Strip): boolean {
  return degreesBetween(a.azimuth, b.azimuth) <= Math.max(a.width / 2, b.width / 2, LEAST_REACH);
}

/** The amplitude has the sharper edges, since a breakout starts rough before it is deep. */
function merged(dim: Strip[], recessed: Strip[]): Strip[] {
  return [
    ...dim.map((strip): Strip =>
      recessed.some((other) => overlap(strip, other)) ? { ...strip, evidence: 'both' } : strip,
    ),
    ...recessed.filter((strip) => !dim.some((other) => overlap(strip, other))),
  ];
}
