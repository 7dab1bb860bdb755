import { median, sum } from '../../core/statistics.ts';
import { evenly } from '../../core/subsample.ts';
import type { Arrival, Row } from './gather.ts';
import { firstMainLobe, highestNear, medianWavelet, negated } from './lobes.ts';
import { findNext, heightNear, SURE_CLARITY, type Setting } from './match.ts';

/** How many of the last arrivals make the wavelet that the next trace is matched against. */
const MEMORY = 4;

/**
 * Follows one lobe of the wave from depth to depth, and returns the rows on which it was found. This is the guard
 * against cycle skips: every picker then measures within a fraction of a period of that lobe.
 */
export function followWave(rows: readonly Row[], setting: Setting): Arrival[] {
  const clear = rows.filter((row) => heightNear(row, row.guide) > SURE_CLARITY * row.noise);
  if (clear.length <= rows.length / 10) return [];
  const clarities = clear.map((row) => heightNear(row, row.guide) / (row.noise || Number.MIN_VALUE));
  const enough = Math.min(20, median(clarities));
  const seeds = evenly(
    clear.filter((_, i) => clarities[i] >= enough),
    3,
    'middles',
  );
  const worth = (arrivals: Arrival[]): number => sum(arrivals.map(({ correlation }) => correlation));
  const best = seeds.map((seed) => followFrom(rows, seed, setting)).reduce((a, b) => (worth(b) > worth(a) ? b : a));
  // A wave that shows at so few depths may not be the wave that is sought.
  const checked =
    best.length < rows.length / 3 ? best.map((own) => ({ ...own, ambiguous: true })) : flagReversals(best, setting);
  return anchoredOnFirstLobe(checked).map((arrival) =>
    arrival.sign > 0 ? arrival : { ...arrival, smooth: negated(arrival.smooth), sharp: negated(arrival.sharp) },
  );
}

function followFrom(rows: readonly Row[], seed: Row, setting: Setting): Arrival[] {
  const top = highestNear(seed.smooth, seed.guide, seed.period / (setting.wave === 's' ? 2 : 8));
  const anchor = setting.wave === 's' ? firstMainLobe(seed.smooth, top, seed.period) : top;
  const sign = Math.sign(seed.smooth[anchor]);
  const first = { ...seed, anchor, sign, amplitude: heightNear(seed, anchor), correlation: 1, ambiguous: false };
  const index = rows.indexOf(seed);
  const [above, below] = [rows.slice(0, index).reverse(), rows.slice(index + 1)].map((ahead) => {
    const found: Arrival[] = [first];
    for (const row of ahead) {
      const arrival = findNext(row, found.slice(-MEMORY), setting);
      if (arrival) found.push(arrival);
    }
    return found.slice(1);
  });
  const beside = [above[0], below[0]].flatMap((arrival) => arrival?.correlation ?? []);
  return [...above.reverse(), { ...first, correlation: beside.length > 0 ? Math.max(...beside) : 1 }, ...below];
}

/** Below the source, time can fall a little with depth under a stiff layer, but a quarter period is more likely a skipped cycle. */
function flagReversals(arrivals: readonly Arrival[], { sourceDepth = 0 }: Setting): Arrival[] {
  const falls = (from: Arrival, to: Arrival): boolean =>
    from.trace.depth >= sourceDepth && from.anchor - to.anchor > to.period / 4;
  const isLate = arrivals.map((own, i) => arrivals.slice(i + 1, i + 4).filter((below) => falls(own, below)).length > 1);
  return arrivals.map((own, i) => {
    const isEarly = i > 0 && !isLate[i - 1] && falls(arrivals[i - 1], own);
    return isLate[i] || isEarly ? { ...own, ambiguous: true } : own;
  });
}

/** One trace can mislead as to which lobe is the first main one, so all of them together settle it. */
function anchoredOnFirstLobe(arrivals: readonly Arrival[]): Arrival[] {
  const turned = evenly(arrivals, 25, 'middles').map((a) => (a.sign > 0 ? a : { ...a, sharp: negated(a.sharp) }));
  const { samples, anchor, period } = medianWavelet(turned);
  const top = firstMainLobe(samples, highestNear(samples, anchor + period / 4, period / 2), period);
  const turn = Math.sign(samples[top]) || 1;
  return arrivals.map((arrival) => ({ ...arrival, anchor: arrival.anchor + top - anchor, sign: arrival.sign * turn }));
}
