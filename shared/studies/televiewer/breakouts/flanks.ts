import { nearestIndex } from '../../../core/running-median.ts';
import { quantiles } from '../../../core/statistics.ts';
import { evenly } from '../../../core/subsample.ts';
import { degreesBetween, rowOf, type WallImage } from '../image.ts';
import type { WallPatch } from './edits.ts';

const MOST_ROWS = 40;
/** Degrees of wall that are read on each flank, a quarter turn from the patch. */
const FLANK = 80;
/** The dimmer flank must rise above the patch by this share of what the brighter does. */
const LEAST_RISE = 0.4;
/** A patch with more of the brighter flank's echo than this is not dim, and its flanks say nothing. */
const UNDIMMED = 0.8;

/**
 * Breakouts leave sound wall on both sides. A washout over half the hole or more leaves it on one, though the circle
 * fitted to such a wall shows two opposite recesses. An off-centre tool dims both flanks alike.
 */
export function hasSoundFlanks(amplitude: WallImage, { top, bottom, azimuth, width }: WallPatch): boolean {
  const { depths, columns, firstAzimuth } = amplitude;
  const [first, last] = [top, bottom].map((depth) => nearestIndex(depths, depth));
  const rows = evenly(
    Array.from({ length: last - first + 1 }, (_, i) => first + i),
    MOST_ROWS,
  );
  const echo = (middle: number, arc: number, share: number): number => {
    const isOnArc = (column: number): boolean =>
      degreesBetween(firstAzimuth + (360 * column) / columns, middle) <= Math.max(arc / 2, 180 / columns);
    const values = rows.flatMap((row) => [...rowOf(amplitude, row).filter((value, i) => value >= 0 && isOnArc(i))]);
    return values.length ? quantiles(values, [share])[0] : NaN;
  };
  const floor = echo(azimuth, width, 0.5);
  // The upper quartile passes over a key seat or a fracture on the flank.
  const flanks = [90, -90].map((turn) => echo(azimuth + turn, FLANK, 0.75));
  const [dimmer, brighter] = [Math.min(...flanks), Math.max(...flanks)];
  return !(floor < UNDIMMED * brighter && dimmer - floor < LEAST_RISE * (brighter - floor));
}
