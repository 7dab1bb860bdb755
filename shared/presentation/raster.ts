import { rgb } from 'd3-color';
import type { Raster } from '../core/raster.ts';
import type { ColourScale } from './colours.ts';

const LEVELS = 256;
const palettes = new WeakMap<ColourScale, number[][]>();

function paletteOf(scale: ColourScale): number[][] {
  let palette = palettes.get(scale);
  if (!palette) {
    palette = Array.from({ length: LEVELS }, (_, level) => {
      const { r, g, b } = rgb(scale(level / (LEVELS - 1)));
      return [r, g, b, 255];
    });
    palettes.set(scale, palette);
  }
  return palette;
}

/** RGBA pixels for a canvas or a PNG. Gaps are transparent. */
export function paint(
  { values, columns, rows }: Raster,
  [low, high]: readonly [number, number],
  scale: ColourScale,
): Uint8ClampedArray<ArrayBuffer> {
  const palette = paletteOf(scale);
  const pixels = new Uint8ClampedArray(4 * columns * rows);
  const perUnit = (LEVELS - 1) / (high - low || 1);
  for (let i = 0; i < columns * rows; i++) {
    if (Number.isNaN(values[i])) continue;
    const colour = palette[Math.max(0, Math.min(LEVELS - 1, Math.round((values[i] - low) * perUnit)))];
    for (let channel = 0; channel < 4; channel++) pixels[4 * i + channel] = colour[channel];
  }
  return pixels;
}
