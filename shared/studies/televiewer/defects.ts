import { clamp, median } from '../../core/statistics.ts';
import { rowOf, sampledQuantiles, smoothAlongHole, usualSpacing, type WallImage } from './image.ts';

/** Longer than any fracture is thick, and short enough to follow beds and the tool's wandering. Metres. */
const BACKGROUND_LENGTH = 0.16;
const PATCH_ROWS = 24;
const PATCH_SECTORS = 12;
const SIGNIFICANT = 2.5;
/** Higher, since one stripe past it is a whole false fracture. */
const SIGNIFICANT_STRIPE = 5;
export const LEAST_DIMMING = 0.12;
export const LEAST_RECESS = 0.0003;

/** The sound wall around each sample: the median along the hole. */
export function backgroundOf(image: WallImage): WallImage {
  return smoothAlongHole(image, halfRows(image));
}

/** How much dimmer each sample is than the sound wall around it. A value of 1 just stands out from the noise. */
export function dimSpots(amplitude: WallImage, background: WallImage): WallImage {
  // In a breakout the background is itself near zero, and a ratio to it would be all noise.
  const floor = 0.25 * sampledQuantiles(amplitude.values, [0.75])[0];
  const dimming = (value: number, above: number, below: number): number => {
    const sound = Math.min(above, below);
    return (sound - value) / Math.max(sound, floor);
  };
  return inUnitsOfNoise(against(amplitude, background, dimming), LEAST_DIMMING);
}

/** How far each sample of the wall is set back from the sound wall around it, on the same scale. */
export function recesses(wall: WallImage): WallImage {
  const recess = (value: number, above: number, below: number): number => value - Math.max(above, below);
  return inUnitsOfNoise(against(wall, backgroundOf(wall), recess), LEAST_RECESS);
}

function halfRows({ depths }: WallImage): number {
  return clamp(Math.round(BACKGROUND_LENGTH / 2 / usualSpacing(depths)), 4, 200);
}

/** Compares with the medians above and below separately, so that the edge of a bed is no defect. */
function against(
  image: WallImage,
  background: WallImage,
  contrast: (value: number, above: number, below: number) => number,
): WallImage {
  const rows = image.depths.length;
  const half = halfRows(image);
  const result = { ...image, values: new Float32Array(image.values.length) };
  for (let row = 0; row < rows; row++) {
    const [own, into] = [rowOf(image, row), rowOf(result, row)];
    const above = rowOf(background, Math.max(0, row - half));
    const below = rowOf(background, Math.min(rows - 1, row + half));
    // Beside a run of nulls only one side has a median.
    for (let i = 0; i < own.length; i++) into[i] = contrast(own[i], above[i] || below[i], below[i] || above[i]);
  }
  return result;
}

/** The noise is measured in small patches, since the rough floor of a washout is far noisier than the wall beside it. */
function inUnitsOfNoise(image: WallImage, least: number): WallImage {
  const floor = Math.max(least, SIGNIFICANT_STRIPE * stripeNoise(image));
  for (const rows of divide(image.depths.length, PATCH_ROWS)) {
    const sectors = divide(image.columns, Math.max(6, image.columns / PATCH_SECTORS));
    const noises = sectors.map((columns) => noiseOf(image, rows, columns));
    const usual = median(noises);
    sectors.forEach((columns, sector) => {
      const threshold = Math.max(floor, SIGNIFICANT * Math.max(usual, noises[sector]));
      for (let row = rows.first; row < rows.end; row++) {
        for (let i = columns.first; i < columns.end; i++) image.values[row * image.columns + i] /= threshold;
      }
    });
  }
  return image;
}

/** The jitter that whole rows share, as from a wavering gain or trigger. */
function stripeNoise(image: WallImage): number {
  const rows = image.depths.length;
  const level = (row: number): number => sampledQuantiles(rowOf(image, row), [0.5])[0];
  const steps: number[] = [];
  for (let row = 1; row < rows; row += Math.ceil(rows / 1000)) steps.push(Math.abs(level(row) - level(row - 1)));
  return (1.4826 * sampledQuantiles(steps, [0.5])[0]) / Math.SQRT2 || 0;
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
