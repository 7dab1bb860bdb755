import { sum } from '../../numerics/statistics.ts';
import type { MeasuredFan } from '../records/measure.ts';

const MOST_SOURCES = 16;
const MOST_RECEIVERS = 80;

/** A large survey is cut down to evenly spread sources and receivers, since its neighbouring rays repeat each other. */
export function thinned(fans: readonly MeasuredFan[]): MeasuredFan[] {
  // A long survey may pass the cavity with only a few of its sources, so half the places go to the darkest.
  const darkness = (fan: MeasuredFan): number => sum(fan.ratios.map((ratio) => Math.max(0, 0.8 - ratio)));
  const darkest = fans.toSorted((a, b) => darkness(b) - darkness(a)).slice(0, MOST_SOURCES / 2);
  const chosen = new Set([...darkest, ...evenly(fans, MOST_SOURCES / 2)]);
  return fans
    .filter((fan) => fans.length <= MOST_SOURCES || chosen.has(fan))
    .map(({ source, receivers, ratios, noise, travelTimes }) => ({
      source,
      receivers: evenly(receivers, MOST_RECEIVERS),
      ratios: evenly(ratios, MOST_RECEIVERS),
      noise: evenly(noise, MOST_RECEIVERS),
      travelTimes: evenly(travelTimes, MOST_RECEIVERS),
    }));
}

function evenly<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, at) => items[Math.round((at * (items.length - 1)) / (most - 1))]);
}
