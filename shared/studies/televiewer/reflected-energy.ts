import { quantiles } from '../../core/statistics.ts';
import type { Circle } from './circle.ts';
import { nearestAzimuth, TOOL_STEADY_OVER, type HoleShape } from './hole-shape.ts';
import { azimuthOf, rowOf, wrapDegrees, type WallImage } from './image.ts';

/** Degrees either side of the nearest wall (Lee, Heo, Song, Song and Kim 2004). */
export const WINDOW_HALF_ANGLE = 15;
/** The beam strikes squarely in the window, so sound wall there is never much dimmer than the row's bright parts. */
const DIMMEST_SOUND = 0.55;
const LEAST_SOUND_SHARE = 1 / 3;
/** Wall this far beyond the drilled radius is a cavity, even where it is round. */
export const WASHOUT = 0.06;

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
  background: WallImage,
  defects: WallImage,
  shape?: HoleShape,
): (WindowReading | undefined)[] {
  return Array.from(amplitude.depths, (_, row) => {
    const values = rowOf(amplitude, row);
    const bright = brightLevel(values);
    if (Number.isNaN(bright)) return undefined;
    const circle = shape && circleNear(shape, row);
    const azimuth = circle ? nearestAzimuth(circle) : brightestAzimuth(background, row);
    const window = columnsAround(amplitude, azimuth).filter((column) => !Number.isNaN(values[column]));
    const sound = window.filter((column) => {
      const at = row * amplitude.columns + column;
      return values[column] > DIMMEST_SOUND * bright && !(defects.values[at] >= 1) && !isCavity(shape, row, column);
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

function isCavity(shape: HoleShape | undefined, row: number, column: number): boolean {
  if (!shape) return false;
  const margin = 2 * shape.tolerance;
  const local = (shape.circles[row]?.radius ?? Infinity) + margin;
  const wall = shape.wall.values[row * shape.wall.columns + column] - (shape.ovals[row]?.[column] ?? 0);
  return wall > Math.min(local, shape.gauge[row] + Math.max(margin, WASHOUT * shape.gauge[row]));
}

function brightLevel(values: Float32Array): number {
  const present: number[] = [];
  const stride = Math.ceil(values.length / 48);
  for (let i = 0; i < values.length; i += stride) if (!Number.isNaN(values[i])) present.push(values[i]);
  return quantiles(present, [0.8])[0];
}

/** Chosen on the background: choosing on the row itself would pick out its noise and read high. */
function brightestAzimuth(background: WallImage, row: number): number {
  const values = rowOf(background, row);
  const half = Math.floor((WINDOW_HALF_ANGLE / 360) * values.length + 1e-9);
  let [best, greatest] = [0, -Infinity];
  for (let centre = 0; centre < values.length; centre++) {
    let total = 0;
    for (let i = centre - half; i <= centre + half; i++) total += values[(i + values.length) % values.length] || 0;
    if (total > greatest) [best, greatest] = [centre, total];
  }
  return azimuthOf(background, best);
}

/** A row that fits no circle, as in an open fracture, still has the tool where the row above had it. */
function circleNear({ circles, wall: { depths } }: HoleShape, row: number): Circle | undefined {
  for (let above = row; above >= 0 && depths[row] - depths[above] <= TOOL_STEADY_OVER; above--) {
    const circle = circles[above];
    if (circle) return circle;
  }
  return undefined;
}
