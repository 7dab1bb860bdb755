import type { Raster } from '../../../core/raster.ts';
import { firstAtLeast } from '../../../core/running-median.ts';
import { SCALES, type ColourScale } from '../../../presentation/colours.ts';
import type { TeleviewerResult } from '../result.ts';
import type { ImageIndex, Tile } from './tiles.ts';

export type Channel = 'amplitude' | 'wall';

export const LEVELS = [1, 255] as const;

/** Defects are dark in both. */
export const CHANNELS: Record<Channel, { title: string; colour: ColourScale }> = {
  amplitude: { title: 'Amplitude', colour: SCALES.amplitude },
  wall: { title: 'Wall radius', colour: (fraction) => SCALES.muted(1 - fraction) },
};

export function channelsOf({ ranges }: ImageIndex): Channel[] {
  return (['amplitude', 'wall'] as const).filter((channel) => ranges[channel]);
}

/** At each quarter turn of an image: the compass, or the high side, right, low side and left. */
export function compassTicks({ orientation }: Pick<TeleviewerResult, 'orientation'>): string[] {
  return [...(orientation?.reference === 'high-side' ? 'URDLU' : 'NESWN')];
}

interface Frame {
  top: number;
  bottom: number;
  rows: number;
  columns: number;
}

/** The tiles' levels at equal steps of depth. Each pixel averages the rows that touch it, so thin fractures survive. */
export function rasterBetween(tiles: readonly Tile[], channel: Channel, { top, bottom, rows, columns }: Frame): Raster {
  const values = new Float32Array(rows * columns);
  const weights = new Float32Array(rows * columns);
  const perMetre = rows / (bottom - top);
  for (const { depths, spacing, [channel]: levels } of tiles) {
    if (!levels) continue;
    const end = Math.min(depths.length, firstAtLeast(depths, bottom) + 1);
    for (let row = Math.max(0, firstAtLeast(depths, top) - 1); row < end; row++) {
      // A little over half the spacing, so that uneven sampling leaves no hairline gaps.
      const [from, to] = [-0.7, 0.7].map((side) => (depths[row] + side * spacing[row] - top) * perMetre);
      for (let pixel = Math.max(0, Math.floor(from)); pixel < Math.min(rows, to); pixel++) {
        const weight = Math.min(to, pixel + 1) - Math.max(from, pixel);
        for (let column = 0; column < columns; column++) {
          const level = levels[row * columns + column];
          values[pixel * columns + column] += weight * level;
          if (level) weights[pixel * columns + column] += weight;
        }
      }
    }
  }
  for (let i = 0; i < values.length; i++) values[i] /= weights[i];
  return { values, columns, rows };
}
