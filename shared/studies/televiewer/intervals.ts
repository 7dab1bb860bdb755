import { firstAtLeast, nearestIndex } from '../../core/running-median.ts';
import { clamp, median, sum } from '../../core/statistics.ts';
import type { rqdFinder } from './fractures/rqd.ts';
import { DEGREE } from './image.ts';
import type { Fracture, Interval, Medians, TeleviewerRow } from './result.ts';

/** Without a cap, one nearly vertical fracture would outweigh all the others. */
export const STEEPEST_WEIGHTED_DIP = 75;
const LEAST_LOGGED_SHARE = 0.25;
export const PLOTTED_ROWS = 1200;

/** A hole meets a plane in proportion to the cosine of its apparent dip (Terzaghi 1965). */
export function terzaghiWeight({ dip, apparentDip = dip }: Pick<Fracture, 'dip' | 'apparentDip'>): number {
  return 1 / Math.cos(Math.min(apparentDip, STEEPEST_WEIGHTED_DIP) * DEGREE);
}

/** Gives the length of hole that is logged above any depth. `logged` is the length that each row stands for. */
export function loggedLengthFinder(depths: Float64Array, logged: Float64Array): (depth: number) => number {
  let total = 0;
  const through = logged.map((length) => (total += length));
  return (depth) => {
    const row = nearestIndex(depths, depth);
    return through[row] - clamp(depths[row] + logged[row] / 2 - depth, 0, logged[row]);
  };
}

function medianOf(
  rows: readonly TeleviewerRow[],
  key: Exclude<keyof TeleviewerRow, 'outsideCalibration'>,
): number | null {
  const values = rows.flatMap((row) => row[key] ?? []);
  return values.length ? median(values) : null;
}

export function mediansOf(rows: readonly TeleviewerRow[]): Medians {
  const keys = ['amplitude', 'relativeAmplitude', 'rer', 'ucs', 'ucsLow', 'ucsHigh', 'radius', 'eccentricity'] as const;
  return Object.fromEntries(keys.map((key) => [key, medianOf(rows, key)])) as unknown as Medians;
}

/** Runs of rows as their medians, so that a long hole plots as at most `most` points. */
export function condense(rows: readonly TeleviewerRow[], most: number): TeleviewerRow[] {
  const size = Math.ceil(rows.length / most);
  if (size <= 1) return [...rows];
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, i) => {
    const run = rows.slice(i * size, (i + 1) * size);
    const flags = run.flatMap((row) => row.outsideCalibration ?? []);
    const middle = run[run.length >> 1];
    return {
      ...middle,
      ...mediansOf(run),
      outsideCalibration: flags.length ? 2 * flags.filter(Boolean).length > flags.length : null,
    };
  });
}

/** Intervals that end on multiples of `length`. `logged` is the length of hole that each row stands for. */
export function intervalsOf(
  rows: readonly TeleviewerRow[],
  logged: Float64Array,
  fractures: readonly Fracture[],
  length: number,
  rqdOf: ReturnType<typeof rqdFinder>,
): Interval[] {
  const depths = rows.map(({ depth }) => depth);
  const [top, bottom] = [depths[0], depths[depths.length - 1]];
  // A sliver at either end joins its neighbour.
  const first = Math.floor(top / length + LEAST_LOGGED_SHARE);
  const count = Math.max(1, Math.ceil(bottom / length - LEAST_LOGGED_SHARE) - first);
  const edge = (i: number): number =>
    i === 0 ? top : i === count ? bottom : Number(((first + i) * length).toFixed(6));
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [edge(i), i === count - 1 ? Infinity : edge(i + 1)];
    const [start, end] = [firstAtLeast(depths, from), firstAtLeast(depths, to)];
    const loggedLength = sum(logged.subarray(start, end));
    const within = fractures.filter(({ depth }) => depth >= from && depth < to);
    const weights = within.map(terzaghiWeight);
    const perMetre = (total: number): number | null =>
      loggedLength > LEAST_LOGGED_SHARE * (edge(i + 1) - from) ? total / loggedLength : null;
    return {
      top: from,
      bottom: edge(i + 1),
      loggedLength,
      fractureCount: within.length,
      fractureFrequency: perMetre(within.length),
      correctedFrequency: perMetre(sum(weights)),
      rqd: perMetre(0) === null ? null : rqdOf(from, edge(i + 1)),
      ...mediansOf(rows.slice(start, end)),
    };
  });
}
