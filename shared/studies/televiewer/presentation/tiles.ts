import { clamp } from '../../../core/statistics.ts';
import { rowSpacing, sampledQuantiles, usualSpacing, type WallImage } from '../image.ts';
import type { Images } from '../load.ts';
import type { TeleviewerRow } from '../result.ts';
import { rasterBetween, type Channel } from './raster.ts';

/** What a page needs in order to fetch and place the tiles. */
export interface ImageIndex {
  top: number;
  bottom: number;
  spacing: number;
  columns: number;
  firstAzimuth: number;
  /** The values at the ends of each image's colour scale. Null for a missing image. */
  ranges: Record<Channel, [number, number] | null>;
  /** Metres in one count of a tile's `distance`. */
  distanceUnit: number;
  /** The part `tile-N` holds the rows of entry N. */
  tiles: { top: number; bottom: number }[];
}

export const TRACKS = [
  'amplitude',
  'rer',
  'ucs',
  'ucsLow',
  'ucsHigh',
  'outsideCalibration',
  'radius',
  'eccentricity',
  'windowAzimuth',
] as const;

export type Track = (typeof TRACKS)[number];

/** In the images 0 is a gap. `amplitude` and `wall` run from 1 to 255 over their ranges. In the tracks NaN is null. */
export interface Tile {
  depths: Float64Array;
  spacing: Float32Array;
  amplitude: Uint8Array | null;
  wall: Uint8Array | null;
  distance: Uint16Array | null;
  tracks: Record<Track, Float32Array>;
}

/** The part `whole-hole`: each image at SKETCH_ROWS equal steps of depth, in the tiles' levels. */
export type Sketch = Record<Channel, Uint8Array | null>;

export const SKETCH_ROWS = 1200;
const TILE_ROWS = 1024;

export const tileName = (index: number): string => `tile-${index}`;

export function tilesBetween({ tiles, spacing }: ImageIndex, top: number, bottom: number): number[] {
  return [...tiles.keys()].filter((i) => tiles[i].top - spacing <= bottom && tiles[i].bottom + spacing >= top);
}

export function makeTiles(
  { grid, amplitude, distance }: Images,
  wall: WallImage | undefined,
  rows: readonly TeleviewerRow[],
): { index: ImageIndex; parts: Record<string, Tile | Sketch> } {
  const { depths, columns, firstAzimuth } = grid;
  const ranges = { amplitude: amplitudeRange(amplitude), wall: wallRange(wall) };
  const distanceUnit = (8 * (ranges.wall?.[0] ?? 0)) / 0xffff;
  const spacing = Float32Array.from(rowSpacing(depths));
  const tiles = Array.from({ length: Math.ceil(depths.length / TILE_ROWS) }, (_, i): Tile => {
    const [first, end] = [i * TILE_ROWS, Math.min(depths.length, (i + 1) * TILE_ROWS)];
    const cut = (image: WallImage): Float32Array => image.values.subarray(first * columns, end * columns);
    const levels = (image: WallImage | undefined, range: [number, number] | null): Uint8Array | null =>
      image && range
        ? quantize(
            cut(image),
            new Uint8Array((end - first) * columns),
            range[0] - (range[1] - range[0]) / 254,
            (range[1] - range[0]) / 254,
          )
        : null;
    const own = rows.slice(first, end);
    return {
      depths: depths.slice(first, end),
      spacing: spacing.slice(first, end),
      amplitude: levels(amplitude, ranges.amplitude),
      wall: levels(wall, ranges.wall),
      distance:
        distance && ranges.wall
          ? quantize(cut(distance), new Uint16Array((end - first) * columns), 0, distanceUnit)
          : null,
      tracks: Object.fromEntries(
        TRACKS.map((name) => [name, Float32Array.from(own, (row) => Number(row[name] ?? NaN))]),
      ) as Tile['tracks'],
    };
  });
  const span = (of: Float64Array): { top: number; bottom: number } => ({ top: of[0], bottom: of[of.length - 1] });
  const index = {
    ...span(depths),
    spacing: usualSpacing(depths),
    columns,
    firstAzimuth,
    ranges,
    distanceUnit,
    tiles: tiles.map((tile) => span(tile.depths)),
  };
  const sketch = (channel: Channel): Uint8Array | null => {
    const { values } = rasterBetween(tiles, channel, { ...index, rows: SKETCH_ROWS });
    return ranges[channel] && quantize(values, new Uint8Array(values.length), 0, 1);
  };
  const parts = Object.fromEntries(tiles.map((tile, i) => [tileName(i), tile]));
  return { index, parts: { ...parts, 'whole-hole': { amplitude: sketch('amplitude'), wall: sketch('wall') } } };
}

function quantize<Counts extends Uint8Array | Uint16Array>(
  values: ArrayLike<number>,
  counts: Counts,
  zero: number,
  step: number,
): Counts {
  const greatest = 256 ** counts.BYTES_PER_ELEMENT - 1;
  for (let i = 0; i < values.length; i++) {
    // Storing truncates, and turns NaN into 0.
    counts[i] = clamp((values[i] - zero) / step + 0.5, 1, greatest);
  }
  return counts;
}

function amplitudeRange(amplitude?: WallImage): [number, number] | null {
  if (!amplitude) return null;
  const [low, high] = sampledQuantiles(amplitude.values, [0.005, 0.998]);
  return high > 0 ? [Math.min(low, 0.5 * high), high] : [0, 1];
}

/** At least 5% of the radius wide, so that a smooth wall's noise does not fill the scale. */
function wallRange(wall?: WallImage): [number, number] | null {
  const [low, middle, high] = wall ? sampledQuantiles(wall.values, [0.01, 0.5, 0.98]) : [];
  return middle > 0 ? [Math.min(low, 0.99 * middle), Math.max(high, 1.04 * middle)] : null;
}
