import { extent, median, sum } from '../../../core/statistics.ts';
import { indexOfMaximum } from '../../signal/correlation.ts';
import type { AmplitudeCurve, Point, Shadow } from '../types.ts';
import { shadowBetween } from './estimate.ts';

export const EDGE_LEVEL = 0.5;
/** The bright middle of a W stays under this. Dark stretches with more light between them are separate shadows. */
const BRIGHTEST_MIDDLE = 0.95;
/** An end of the string darker than this may be the middle of a W whose other half was not recorded. */
const DIMMEST_END = 0.6;

type Receivers = AmplitudeCurve['receivers'];

/** The outer 50% crossings of the darkest shadow on one source's curve, whose receivers run downward. */
export function findShadow({ source, receivers }: AmplitudeCurve): Shadow {
  const ratios = receivers.map(({ measured }) => measured);
  const stretches = darkStretches(ratios).filter(([first, last]) => last > first);
  if (stretches.length === 0) return { source, upper: null, lower: null, status: 'none' };
  const darkness = stretches.map(([first, last]) =>
    sum(ratios.slice(first, last + 1).map((ratio) => Math.max(0, EDGE_LEVEL - ratio))),
  );
  const [first, last] = stretches[indexOfMaximum(darkness)];
  const recovers = (beyond: number[]): boolean => extent(beyond)[1] > DIMMEST_END;
  const upper = recovers(ratios.slice(0, first)) ? crossing(receivers, first - 1) : null;
  const lower = recovers(ratios.slice(last + 1)) ? crossing(receivers, last) : null;
  return shadowBetween(source, upper, lower);
}

/** First and last index of each run under 50%, with the two troughs of a W joined. */
function darkStretches(ratios: readonly number[]): [number, number][] {
  const stretches: [number, number][] = [];
  ratios.forEach((ratio, at) => {
    if (ratio >= EDGE_LEVEL) return;
    const open = stretches.at(-1);
    const between = open ? ratios.slice(open[1] + 1, at) : [];
    if (open && (between.length === 0 || median(between) < BRIGHTEST_MIDDLE)) open[1] = at;
    else stretches.push([at, at]);
  });
  return stretches;
}

function crossing(receivers: Receivers, above: number): Point {
  const [a, b] = [receivers[above], receivers[above + 1]];
  const share = (EDGE_LEVEL - a.measured) / (b.measured - a.measured);
  return { x: a.x + share * (b.x - a.x), depth: a.depth + share * (b.depth - a.depth) };
}
