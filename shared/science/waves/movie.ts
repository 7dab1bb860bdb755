import type { Raster } from '../../core/raster.ts';
import { median, rms } from '../../core/statistics.ts';
import type { Snapshots } from './model.ts';

/** Snapshots at a byte a pixel, for display. */
export interface Movie extends Omit<Snapshots, 'frames'> {
  /** Each holds LEVELS·√(value/peak) with the value's sign, which keeps weak waves from rounding away. */
  frames: Int8Array[];
  /** The largest magnitude in each frame, in SI. */
  peaks: number[];
  /** A colour limit that shows the travelling waves and lets the source's surroundings saturate. */
  limit: number;
}

const LEVELS = 127;
const GAP = -128;

/** Evenly spaced times that end at `duration`. */
export function frameTimes(duration: number, count: number): number[] {
  return Array.from({ length: count }, (_, frame) => (duration * (frame + 1)) / count);
}

/** A few times the typical frame's RMS, leaving out the frames before and after the waves. */
function colourLimit(frames: Float32Array[]): number {
  const levels = frames.map((frame) => rms(frame.filter((value) => !Number.isNaN(value))));
  const loudest = Math.max(0, ...levels);
  return loudest > 0 ? 4 * median(levels.filter((level) => level > 0.05 * loudest)) : 1;
}

export function packMovie(snapshots: Snapshots): Movie {
  const peaks = snapshots.frames.map((frame) => frame.reduce((peak, value) => Math.max(peak, Math.abs(value) || 0), 0));
  const frames = snapshots.frames.map((frame, index) => {
    const packed = new Int8Array(frame.length);
    const peak = peaks[index] || 1;
    frame.forEach((value, pixel) => {
      const level = Math.sign(value) * Math.round(LEVELS * Math.sqrt(Math.abs(value) / peak));
      packed[pixel] = Number.isNaN(value) ? GAP : level;
    });
    return packed;
  });
  return { ...snapshots, frames, peaks, limit: colourLimit(snapshots.frames) };
}

/** One frame in SI again. Voids are NaN. */
export function frameOf({ frames, peaks, columns, rows }: Movie, index: number): Raster {
  const scale = peaks[index] / LEVELS ** 2;
  const values = Float32Array.from(frames[index], (level) => (level === GAP ? NaN : scale * level * Math.abs(level)));
  return { values, columns, rows };
}
