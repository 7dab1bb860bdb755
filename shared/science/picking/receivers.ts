import { rms } from '../../core/statistics.ts';
import type { ArrivalPick, TrueInterval } from './types.ts';

/** A pick on one trace. Its `error` leaves out the trigger's, which all the picks of its `setup` share. */
export interface TracePick extends ArrivalPick {
  setup: number;
  timingError: number;
}

/** Between the neighbouring receivers of each setup. The picks run down the hole. */
export function trueIntervalsOf(picks: readonly TracePick[]): TrueInterval[] {
  return groups(picks, ({ setup }) => setup).flatMap((shared) =>
    shared.slice(1).map((below, i) => ({
      top: shared[i].depth,
      bottom: below.depth,
      time: below.time - shared[i].time,
      error: Math.hypot(below.error, shared[i].error),
    })),
  );
}

/**
 * One pick a depth. Where setups overlap, as when the upper of two receivers takes the lower one's place, each setup's
 * trigger error is found by least squares and taken out, so that the times are chained on the true intervals.
 */
export function mergeByDepth(picks: readonly TracePick[]): ArrivalPick[] {
  const stations = groups(picks, ({ depth }) => depth);
  const mismatches = stations.flatMap((station) => station.slice(1).map((pick, i) => pick.time - station[i].time));
  const trigger = mismatches.length > 0 ? rms(mismatches) / Math.SQRT2 : 0;
  const shifts = trigger > 0 ? triggerShifts(picks, stations, trigger) : new Map<number, number>();
  return stations.map((station) => {
    const { depth, timingError } = station[0];
    const error = station.reduce((sum, pick) => sum + pick.error ** -2, 0) ** -0.5;
    // A chain of intervals keeps each receiver's error as it goes, but no longer the trigger's.
    const timing = trigger > 0 ? Math.min(Math.max(trigger, timingError), 2 * error) : timingError;
    const quality = Math.max(...station.map((pick) => pick.quality));
    return { depth, time: stationTime(station, shifts), error: Math.hypot(error, timing), quality };
  });
}

function stationTime(station: readonly TracePick[], shifts: ReadonlyMap<number, number>): number {
  let [total, weight] = [0, 0];
  for (const { time, setup, error } of station) {
    total += (time - (shifts.get(setup) ?? 0)) / error ** 2;
    weight += 1 / error ** 2;
  }
  return total / weight;
}

/** Gauss–Seidel sweeps, down the hole and up in turn. The shifts are drawn toward zero by their deviation, `trigger`. */
function triggerShifts(picks: readonly TracePick[], stations: TracePick[][], trigger: number): Map<number, number> {
  const stationOf = new Map(stations.map((station) => [station[0].depth, station]));
  const setups = groups(picks, ({ setup }) => setup);
  const shifts = new Map<number, number>();
  for (let sweep = 0; sweep < 300; sweep++) {
    for (const shared of setups) {
      const { setup, timingError } = shared[0];
      let [total, weight] = [0, 1 / Math.max(trigger, timingError) ** 2];
      for (const pick of shared) {
        const others = stationOf.get(pick.depth)?.filter((other) => other.setup !== setup) ?? [];
        if (others.length === 0) continue;
        const variance = pick.error ** 2 + 1 / others.reduce((sum, other) => sum + other.error ** -2, 0);
        total += (pick.time - stationTime(others, shifts)) / variance;
        weight += 1 / variance;
      }
      const now = shifts.get(setup) ?? 0;
      shifts.set(setup, now + 1.7 * (total / weight - now));
    }
    setups.reverse();
  }
  return shifts;
}

/** The items that share a key, in order of first appearance. */
export function groups<Item>(items: readonly Item[], keyOf: (item: Item) => string | number): Item[][] {
  const found = new Map<string | number, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = found.get(key);
    if (group) group.push(item);
    else found.set(key, [item]);
  }
  return [...found.values()];
}
