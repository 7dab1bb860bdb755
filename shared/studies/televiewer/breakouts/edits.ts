import { extent } from '../../../core/statistics.ts';
import { wrapDegrees } from '../image.ts';
import { trueAzimuth } from '../orientation.ts';
import type { Breakout, HoleOrientation } from '../result.ts';

/** A stretch of one wall. The azimuth of its middle is as on the image. */
export interface WallPatch {
  top: number;
  bottom: number;
  azimuth: number;
  width: number;
}

const tenths = (angle: number): number => Number(angle.toFixed(1));

/** To 1 mm and 0.1°, with its azimuth from true north. */
export function placedBreakout(
  { top, bottom, azimuth, width }: WallPatch,
  imageAzimuth: number,
  orientation: HoleOrientation,
): Omit<Breakout, 'origin' | 'evidence'> {
  return {
    top: Number(top.toFixed(3)),
    bottom: Number(bottom.toFixed(3)),
    azimuth: tenths(trueAzimuth(orientation, (top + bottom) / 2, azimuth)) % 360,
    width: tenths(width),
    imageAzimuth: tenths(imageAzimuth) % 360,
  };
}

export function addedBreakout(patch: WallPatch, orientation: HoleOrientation): Breakout {
  const { top, bottom } = patch;
  return { ...placedBreakout(patch, patch.azimuth, orientation), top, bottom, origin: 'added', evidence: null };
}

/** The patch that holds some points picked on one wall, or null where they have no height. It may span north. */
export function patchAround(points: readonly { depth: number; azimuth: number }[]): WallPatch | null {
  const [top, bottom] = extent(points.map(({ depth }) => Number(depth.toFixed(3))));
  if (!(bottom > top)) return null;
  const from = points[0].azimuth;
  const [left, right] = extent(points.map(({ azimuth }) => wrapDegrees(azimuth - from + 180) - 180));
  const width = Math.min(180, Math.max(1, tenths(right - left)));
  return { top, bottom, azimuth: tenths(wrapDegrees(from + (left + right) / 2)), width };
}
