import { fallsTo } from '../signal/onset.ts';
import { valueAt } from '../signal/resample.ts';
import { noiseShift, qualityOf, type Arrival, type Reading, type Readings } from './gather.ts';
import { topNear } from './lobes.ts';

/** The top of the first main lobe. */
export function pickPeaks(arrivals: readonly Arrival[]): Readings {
  return arrivals.map((arrival) => {
    const position = topNear(arrival.smooth, arrival.anchor, arrival.period);
    // A top is flat, so noise moves it further than it moves a crossing.
    return position === null ? null : readingAt(position, arrival, 1.5 * noiseShift(arrival));
  });
}

/**
 * The crossing of the left and right blows that ends the first main lobe, which is a zero of their difference.
 * With one blow direction it is where that trace crosses its baseline.
 */
export function pickCrossovers(arrivals: readonly Arrival[]): Readings {
  return arrivals.map((arrival) => {
    const { smooth, anchor, period, noise } = arrival;
    const position = fallsTo(smooth, 0, anchor, 1, 0.6 * period);
    if (position === null) return null;
    const slope = valueAt(smooth, position - 0.5) - valueAt(smooth, position + 0.5);
    return readingAt(position, arrival, slope > 0 ? Math.min(noise / slope, period / 4) : period / 4);
  });
}

function readingAt(position: number, arrival: Arrival, error: number): Reading {
  return { position, error, quality: qualityOf(arrival, arrival.correlation) };
}
