import { runningMedian } from '../numerics/running-median.ts';
import { clamp, median } from '../numerics/statistics.ts';
import { readColumn, sampledQuantiles, usualSpacing, type WallImage } from './image.ts';

/** Longer than any fracture is thick, and short enough to follow beds and the tool's wandering. Metres. */
const BACKGROUND_LENGTH = 0.16;
const PATCH_ROWS = 24;
const PATCH_SECTORS = 12;
const SIGNIFICANT = 2.5;
const LEAST_DIMMING = 0.12;
const LEAST_RECESS = 0.0003;

/** How much dimmer each sample is than the sound wall around it. A value of 1 just stands out from the noise. */
export function dimSpots(amplitude: WallImage): WallImage {
  // In a breakout the background is itself near zero, and a ratio to it would be all noise.
  const floor = 0.25 * sampledQuantiles(amplitude.values, [0.75])[0];
  const dimming = (value: number, above: number, below: number): number => {
    const background = Math.min(above, below);
    return (background - value) / Math.max(background, floor);
  };
  return inUnitsOfNoise(againstBackground(amplitude, dimming), LEAST_DIMMING);
}

/** How far each sample of the wall is set back from the sound wall around it, on the same scale. */
export function recesses(wall: WallImage): WallImage {
  const recess = (value: number, above: number, below: number): number => value - Math.max(above, below);
  return inUnitsOfNoise(againstBackground(wall, recess), LEAST_RECESS);
}

export function backgroundHalfRows(depths: Float64Array): number {
  return clamp(Math.round(BACKGROUND_LENGTH / 2 / usualSpacing(depths)), 4, 200);
}

/** Compares with the medians above and below separately, so that the edge of a bed is no defect. */
function againstBackground(
  image: WallImage,
  contrast: (value: number, above: number, below: number) => number,
): WallImage {
  const rows = image.depths.length;
  const half = backgroundHalfRows(image.depths);
  const values = new Float32Array(image.values.length);
  const strip = new Float64Array(rows);
  for (let column = 0; column < image.columns; column++) {
    const medians = runningMedian(readColumn(image, column, strip), half);
    for (let row = 0; row < rows; row++) {
      const [above, below] = [medians[Math.max(0, row - half)], medians[Math.min(rows - 1, row + half)]];
      values[row * image.columns + column] = contrast(strip[row], above, below);
    }
  }
  return { ...image, values };
}

/** The noise is measured in small patches, since the rough floor of a washout is far noisier than the wall beside it. */
function inUnitsOfNoise(image: WallImage, least: number): WallImage {
  for (const rows of divide(image.depths.length, PATCH_ROWS)) {
    const sectors = divide(image.columns, Math.max(6, image.columns / PATCH_SECTORS));
    const noises = sectors.map((columns) => noiseOf(image, rows, columns));
    const usual = median(noises);
    sectors.forEach((columns, sector) => {
      const threshold = Math.max(least, SIGNIFICANT * Math.max(usual, noises[sector]));
      for (let row = rows.first; row < rows.end; row++) {
        for (let i = columns.first; i < columns.end; i++) image.values[row * image.columns + i] /= threshold;
      }
    });
  }
  return image;
}

interface Range {
  first: number;
  end: number;
}

function divide(count: number, size: number): Range[] {
  const parts = Math.max(1, Math.round(count / size));
  const edge = (part: number): number => Math.round((part * count) / parts);
  return Array.from({ length: parts }, (_, part) => ({ first: edge(part), end: edge(part + 1) }));
}

/** From the differences between neighbours round the hole, which fractures and beds barely change. */
function noiseOf({ values, columns: width }: WallImage, rows: Range, columns: Range): number {
  const steps: number[] = [];
  for (let row = rows.first; row < rows.end; row++) {
    for (let i = columns.first + 1 + (row % 3); i < columns.end; i += 3) {
      const step = Math.abs(values[row * width + i] - values[row * width + i - 1]);
      if (!Number.isNaN(step)) steps.push(step);
    }
  }
  return steps.length ? (1.4826 * median(steps)) / Math.SQRT2 : 0;
}
