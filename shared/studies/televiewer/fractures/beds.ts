import { nearestIndex } from '../../../core/running-median.ts';
import { median } from '../../../core/statistics.ts';
import { LEAST_DIMMING, LEAST_RECESS } from '../defects.ts';
import type { HoleShape } from '../hole-shape.ts';
import { compassOf, DEGREE, type WallImage } from '../image.ts';
import type { FoundTrace } from './search.ts';
import { planeOf, traceDepth } from './trace.ts';

/** Metres across. A fracture this wide is open, or has lost its filling to the drill. */
const THINNEST_BED = 0.04;
const LEAST_FLUSH = 0.75;

/** The defects, and the images that they were found in: the amplitude if there is one. */
export interface Wall {
  defects: WallImage;
  amplitude?: WallImage;
  shape?: HoleShape;
}

/** Whether a trace follows a bed of weak rock or a short washout, and no fracture. */
export function isBed(found: FoundTrace, radius: number, wall: Wall): boolean {
  return isMiddleOfBand(found, wall) || (wall.shape !== undefined && isFlushBand(found, radius, wall.shape));
}

/** Of a band nearly as thick as the background is long, only the middle shows as a defect. Its flanks are just like it. */
function isMiddleOfBand({ trace, thickness }: FoundTrace, { defects, amplitude, shape }: Wall): boolean {
  const image = amplitude ?? shape?.wall;
  if (!image) return false;
  const { east, north } = compassOf(image);
  const contrasts = Array.from(east, (_, column) => {
    const depth = traceDepth(trace, east[column], north[column]);
    const places = [0, -1, 1].map(
      (side) => nearestIndex(image.depths, depth + side * thickness) * image.columns + column,
    );
    const [middle, above, below] = places.map((place) => image.values[place]);
    if (!(defects.values[places[0]] >= 1)) return NaN;
    return amplitude
      ? (1 - middle / Math.max(above, below)) / LEAST_DIMMING
      : (middle - Math.min(above, below)) / LEAST_RECESS;
  });
  return median(contrasts.filter(Number.isFinite)) < 0.6;
}

/** A wide dim band whose wall is flush with the hole is weak rock, whose strength matters most of all. */
function isFlushBand({ trace, thickness }: FoundTrace, radius: number, shape: HoleShape): boolean {
  if (thickness * Math.cos(planeOf(trace, radius).dip * DEGREE) < THINNEST_BED) return false;
  const { depths, columns, values } = shape.wall;
  const { east, north } = compassOf(shape.wall);
  let flush = 0;
  for (let column = 0; column < columns; column++) {
    const row = nearestIndex(depths, traceDepth(trace, east[column], north[column]));
    const wall = values[row * columns + column] - (shape.ovals[row]?.[column] ?? 0);
    if (wall - shape.gauge[row] <= shape.tolerance) flush++;
  }
  return flush >= LEAST_FLUSH * columns;
}
