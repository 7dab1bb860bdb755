import { bestLag } from '../signal/correlation.ts';
import { windowedPair, type Delay, type WindowShape } from './chain.ts';
import type { Arrival } from './gather.ts';

/** The lag of the greatest correlation of two whole traces, near the followed lobe's. */
export function correlationDelay(above: Arrival, below: Arrival): Delay | null {
  const expected = below.anchor - above.anchor;
  const reach = below.period / 3;
  const { lag, coefficient, atEdge } = bestLag(above.smooth, below.smooth, expected - reach, expected + reach);
  return atEdge ? null : { delay: lag, correlation: coefficient };
}

/** The same with a window on the wave, which shuts out earlier waves and reflections (Bang, Lee, Kim and Kim 2007). */
export function windowedDelay(above: Arrival, below: Arrival, shape: WindowShape): Delay | null {
  const pair = windowedPair(above, below, shape);
  const { lag, coefficient, atEdge } = bestLag(pair.above, pair.below, -pair.period / 3, pair.period / 3);
  return atEdge ? null : { delay: pair.shift + lag, correlation: coefficient };
}
