import { runningMedian } from '../numerics/running-median.ts';
import { quantiles } from '../numerics/statistics.ts';
import { backgroundHalfRows } from './defects.ts';
import { nearestAzimuth, type HoleShape } from './hole-shape.ts';
import { azimuthOf, readColumn, rowOf, wrapDegrees, type WallImage } from './image.ts';

/** Degrees either side of the nearest wall (Lee, Heo, Song, Song and Kim 2004). */
export const WINDOW_HALF_ANGLE = 15;
/** The beam strikes squarely in the window, so sound wall there is never much dimmer than the row's bright parts. */
const DIMMEST_SOUND = 0.55;
const LEAST_SOUND_SHARE = 1 / 3;
/** Wall this far beyond the drilled radius is a cavity, even where it is round. */
const WASHOUT = 0.06;

export interface WindowReading {
  /** The mean amplitude of the sound wall in the window, or null where too little is left. */
  amplitude: number | null;
  azimuth: number;
  /** `brightest` stands in where no travel time says where the wall is nearest. */
  rule: 'nearest' | 'brightest';
}

/** `defects` is at least 1 on the samples to leave out. A row without any amplitude gives undefined. */
export function readWindows(
  amplitude: WallImage,
  defects: WallImage,
  shape?: HoleShape,
): (WindowReading | undefined)[] {
  const needsFallback = !shape || shape.circles.includes(null);
  const brightest = needsFallback ? brightestAzimuths(amplitude) : [];
  return Array.from(amplitude.depths, (_, row) => {
    const values = rowOf(amplitude, row);
    const bright = brightLevel(values);
    if (Number.isNaN(bright)) return undefined;
    const circle = shape?.circles[row];
    const azimuth = circle ? nearestAzimuth(circle) : brightest[row];
    const window = columnsAround(amplitude, azimuth).filter((column) => !Number.isNaN(values[column]));
    const sound = window.filter((column) => {
      const at = row * amplitude.columns + column;
      return values[column] > DIMMEST_SOUND * bright && !(defects.values[at] >= 1) && !isCavity(shape, row, at);
    });
    const enough = sound.length > 0 && sound.length >= LEAST_SOUND_SHARE * window.length;
    return {
      amplitude: enough ? sound.reduce((total, column) => total + values[column], 0) / sound.length : null,
      azimuth,
      rule: circle ? 'nearest' : 'brightest',
    };
  });
}

/** The columns within the window, wrapping through north. The nearest one always counts. */
export function columnsAround(grid: WallImage, azimuth: number): number[] {
  const centre = (wrapDegrees(azimuth - grid.firstAzimuth) / 360) * grid.columns;
  const half = Math.max(0.5, (WINDOW_HALF_ANGLE / 360) * grid.columns) + 1e-9;
  const columns: number[] = [];
  for (let i = Math.ceil(centre - half); i <= centre + half; i++) columns.push((i + grid.columns) % grid.columns);
  return columns;
}

function isCavity(shape: HoleShape | undefined, row: number, at: number): boolean {
  if (!shape) return false;
  const margin = 2 * shape.tolerance;
  const local = (shape.circles[row]?.radius ?? Infinity) + margin;
  return shape.wall.values[at] > Math.min(local, shape.gauge[row] + Math.max(margin, WASHOUT * shape.gauge[row]));
}

function brightLevel(values: Float32Array): number {
  const present: number[] = [];
  const stride = Math.ceil(values.length / 48);
  for (let i = 0; i < values.length; i += stride) if (!Number.isNaN(values[i])) present.push(values[i]);
  return quantiles(present, [0.8])[0];
}

/** Chosen on the image smoothed along the hole: choosing on the row itself would pick out its noise and read high. */
function brightestAzimuths(amplitude: WallImage): Float64Array {
  const rows = amplitude.depths.length;
  const half = backgroundHalfRows(amplitude.depths);
  const strip = new Float64Array(rows);
  const smooth = Array.from({ length: amplitude.columns }, (_, column) => {
    return Float32Array.from(runningMedian(readColumn(amplitude, column, strip), half));
  });
  const azimuths = new Float64Array(rows);
  const best = new Float64Array(rows).fill(-Infinity);
  for (let centre = 0; centre < amplitude.columns; centre++) {
    const azimuth = azimuthOf(amplitude, centre);
    strip.fill(0);
    for (const column of columnsAround(amplitude, azimuth)) {
      const values = smooth[column];
      for (let row = 0; row < rows; row++) strip[row] += values[row] || 0;
    }
    for (let row = 0; row < rows; row++) {
      if (strip[row] > best[row]) [best[row], azimuths[row]] = [strip[row], azimuth];
    }
  }
  return azimuths;
}
