import { InputError } from '../../../core/errors.ts';
import { median, sum } from '../../../core/statistics.ts';
import type { DepthMeaning } from './types.ts';

/** What one row says of its place. NaN is what it does not say. */
export interface Place {
  depth: number;
  top: number;
  bottom: number;
  thickness: number;
  line: number;
}

export interface Span {
  top: number;
  bottom: number;
}

export interface Spans {
  /** One for each row, or undefined for a row that has no place. */
  spans: (Span | undefined)[];
  basis: DepthMeaning | 'bounds' | 'thickness';
  /** The table did not settle what its depths mean. */
  isGuess: boolean;
}

/** Depths that are rounded for print may miss each other by this much, in metres. */
export const SLACK = 0.06;
/** A reading at a point stands for no more than this many usual steps on either side. */
const REACH = 1.5;

/** How much of its layer lies above a depth. */
const SHARE_ABOVE: Record<DepthMeaning, number> = { top: 0, middle: 0.5, bottom: 1 };

/** The range of depth that each row of one hole stands for. `velocities` are NaN in blank cells. */
export function spansOf(
  places: readonly Place[],
  velocities: readonly number[],
  meaning: DepthMeaning | undefined,
  file: string,
): Spans {
  const has = (key: keyof Place): boolean => places.some((place) => !Number.isNaN(place[key]));
  if (has('top')) return { spans: bounded(places, file), basis: 'bounds', isGuess: false };
  if (!has('depth')) return { spans: stacked(places, file), basis: 'thickness', isGuess: false };
  const order = [...places.keys()]
    .filter((row) => places[row].depth >= 0)
    .sort((a, b) => places[a].depth - places[b].depth);
  const sorted = order.map((row) => places[row]);
  const chosen = meaning
    ? { basis: meaning, isGuess: false }
    : guess(
        sorted,
        order.map((row) => velocities[row]),
      );
  const spans = new Array<Span | undefined>(places.length).fill(undefined);
  about(sorted, chosen.basis).forEach((span, rank) => (spans[order[rank]] = span));
  return { spans, ...chosen };
}

/** A blank top is the bottom above it, and a blank bottom the top below. */
function bounded(places: readonly Place[], file: string): (Span | undefined)[] {
  return places.map(({ top: written, bottom, line }, row) => {
    const above = row > 0 ? places[row - 1].bottom : 0;
    const top = Number.isNaN(written) && above < bottom ? above : written;
    if (Number.isNaN(top)) return undefined;
    if (top < 0 || bottom < top) {
      const reason = top < 0 ? 'The top is above the ground' : 'The bottom is above the top';
      throw new InputError({
        file,
        place: `line ${line}`,
        reason,
        remedy: 'Give depths below the ground, not elevations',
      });
    }
    const next = places.at(row + 1)?.top ?? NaN;
    return { top, bottom: Number.isNaN(bottom) ? (next > top ? next : Infinity) : bottom };
  });
}

/** A last layer with no thickness, or with 0, is a half-space. */
function stacked(places: readonly Place[], file: string): Span[] {
  let depth = 0;
  return places.map(({ thickness, line }, row) => {
    const isLast = row === places.length - 1;
    if (thickness < 0 || (Number.isNaN(thickness) && !isLast))
      throw new InputError({
        file,
        place: `line ${line}`,
        reason: 'The layer has no thickness',
        remedy: 'Give one to every layer but the last',
      });
    return { top: depth, bottom: (depth += isLast ? thickness || Infinity : thickness) };
  });
}

function about(sorted: readonly Place[], meaning: DepthMeaning): Span[] {
  const depths = sorted.map(({ depth }) => depth);
  const steps = depths.slice(1).map((depth, i) => depth - depths[i]);
  const isLog = isSampled(steps);
  const usual = steps.length > 0 ? median(steps) : 0;
  // A gap in a log, or the ground above it, was not measured; the layers of a model are as thick as they come.
  const reach = (i: number): number =>
    isLog ? REACH * Math.max(usual, Math.min(steps[i - 1] ?? usual, steps[i] ?? usual)) : Infinity;
  return sorted.map(({ depth, thickness }, i) => {
    const [above, below] = [depths[i - 1], depths[i + 1]] as (number | undefined)[];
    if (meaning === 'top') return { top: depth, bottom: below ?? depth + (thickness || (isLog ? usual : Infinity)) };
    if (meaning === 'bottom')
      return { top: above ?? (depth > reach(i) + usual / 2 ? depth - usual : 0), bottom: depth };
    if (thickness > 0) return { top: Math.max(0, depth - thickness / 2), bottom: depth + thickness / 2 };
    const up = above === undefined ? (steps.at(0) ?? 0) / 2 : (depth - above) / 2;
    const down = below === undefined ? (isStaircase(steps) ? 0 : (steps.at(-1) ?? 0) / 2) : (below - depth) / 2;
    return { top: Math.max(0, depth - Math.min(up, reach(i))), bottom: depth + Math.min(down, reach(i)) };
  });
}

/** The corners of a plot of layers: every second depth repeats the one before. */
function isStaircase(steps: readonly number[]): boolean {
  return steps.length >= 3 && steps.every((step, i) => i % 2 === 0 || step <= 0.02 * steps[i - 1] + 1e-6);
}

/** Readings at a steady step, not the boundaries of layers. */
function isSampled(steps: readonly number[]): boolean {
  if (steps.length < 5 || isStaircase(steps)) return false;
  const steady = steps.filter((step, i) => Math.abs(step - steps[i - 1]) <= 0.12 * step).length;
  return steady >= 0.6 * (steps.length - 1);
}

function guess(sorted: readonly Place[], velocities: readonly number[]): { basis: DepthMeaning; isGuess: boolean } {
  const steps = sorted.slice(1).map(({ depth }, i) => depth - sorted[i].depth);
  const byThickness = meaningByThickness(sorted);
  if (byThickness) return { basis: byThickness, isGuess: false };
  if (isStaircase(steps)) return { basis: 'middle', isGuess: false };
  const first = sorted.at(0)?.depth ?? 0;
  if (Number.isNaN(velocities[0]) && !Number.isNaN(velocities[1])) return { basis: 'bottom', isGuess: true };
  if (isSampled(steps)) return { basis: 'middle', isGuess: Math.abs(first - steps[0] / 2) > SLACK };
  // A first layer that is far thicker than all the rest is likelier to be ground above a few readings.
  if (steps.every((step) => first > 3 * step)) return { basis: 'middle', isGuess: true };
  // A row for the surface that only repeats the next one starts a list of bottoms.
  return { basis: first === 0 && velocities[0] !== velocities[1] ? 'top' : 'bottom', isGuess: true };
}

/** The meaning under which the thicknesses fit the depths. */
function meaningByThickness(sorted: readonly Place[]): DepthMeaning | undefined {
  const layers = sorted.filter(({ thickness }) => thickness > 0);
  const [best, next] = Object.entries(SHARE_ABOVE)
    .map(([meaning, share]) => {
      const tops = layers.map(({ depth, thickness }) => depth - share * thickness);
      const misses = tops.map((top, i) => Math.abs(top - (i > 0 ? tops[i - 1] + layers[i - 1].thickness : 0)));
      return { meaning: meaning as DepthMeaning, miss: sum(misses) };
    })
    .sort((a, b) => a.miss - b.miss);
  return best.miss <= SLACK * layers.length && best.miss < next.miss ? best.meaning : undefined;
}
