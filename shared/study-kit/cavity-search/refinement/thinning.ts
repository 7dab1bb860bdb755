import { sum } from '../../../core/statistics.ts';
import { evenly } from '../../../core/subsample.ts';
import type { MeasuredFan } from '../records/measure.ts';

/** The most sources and receivers for the searches, which only have to find the right hollow, and for the final fit. */
export const SCOUTING = { sources: 8, receivers: 31 };
export const FITTING = { sources: 16, receivers: 80 };

/** A large survey is cut down to evenly spread sources and receivers, since its neighbouring rays repeat each other. */
export function thinned(fans: readonly MeasuredFan[], most: typeof FITTING): MeasuredFan[] {
  // A long survey may pass the cavity with only a few of its sources, so half the places go to the darkest.
  const darkness = (fan: MeasuredFan): number => sum(fan.ratios.map((ratio) => Math.max(0, 0.8 - ratio)));
  const darkest = fans.toSorted((a, b) => darkness(b) - darkness(a)).slice(0, most.sources / 2);
  const chosen = new Set([...darkest, ...evenly(fans, most.sources / 2)]);
  return fans
    .filter((fan) => fans.length <= most.sources || chosen.has(fan))
    .map(({ source, receivers, ratios, noise, travelTimes }) => ({
      source,
      receivers: evenly(receivers, most.receivers),
      ratios: evenly(ratios, most.receivers),
      noise: evenly(noise, most.receivers),
      travelTimes: evenly(travelTimes, most.receivers),
    }));
}
