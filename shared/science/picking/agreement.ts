import { runningMedian } from '../../core/running-median.ts';
import { median, rms, robustDeviation } from '../../core/statistics.ts';
import { noiseShift, type Arrival, type Readings } from './gather.ts';

/** Even on clean traces, a wave of finite length keeps to its ray's time only within this share of a period. */
const RAY_MISFIT = 1 / 70;

/** One arrival's position up to a constant, in samples. */
export interface Agreed {
  position: number;
  error: number;
}

/**
 * How far a picker is from a reference at each arrival, once their slow drift apart is taken out. They drift because
 * damping widens the wavelet, which moves its peak, its crossing and its middle differently.
 */
export function departures(readings: Readings, reference: readonly number[]): (number | null)[] {
  const gaps = readings.flatMap((reading, i) => (reading ? [reading.position - reference[i]] : []));
  const drift = runningMedian(gaps, 2);
  let next = -1;
  return readings.map((reading) => (reading ? gaps[++next] - drift[next] : null));
}

/**
 * The windowed correlation's positions, which the paper finds best, moved by the median departure of all the pickers.
 * A lone picker's blunder is outvoted, and their scatter at a depth joins its error.
 */
export function agree(arrivals: readonly Arrival[], windowed: Readings, others: readonly Readings[]): Agreed[] {
  let offset = 0;
  const base = arrivals.map(({ anchor }, i) => {
    offset = windowed[i] ? windowed[i].position - anchor : offset;
    return anchor + offset;
  });
  const shifts = staticShifts(arrivals, base);
  const departed = others.map((readings) => departures(readings, base));
  return arrivals.map((arrival, i) => {
    const shift = Math.min(shifts[i], arrival.period / 8);
    const votes = [0, ...departed.flatMap((picker) => picker[i] ?? [])];
    const vote = median(votes);
    const scatter = rms(votes.map((other) => other - vote));
    const uncertainty = arrival.ambiguous || !windowed[i] ? arrival.period / 4 : 0;
    const error = Math.hypot(noiseShift(arrival), scatter, uncertainty, shift, RAY_MISFIT * arrival.period);
    return { position: base[i] + vote, error };
  });
}

/**
 * A badly coupled receiver is late or early on its own, and every picker agrees with it. That shows as a miss of one
 * sign from the line through the two depths above and from that through the two below. At a boundary one of them fits.
 */
function staticShifts(arrivals: readonly Arrival[], positions: readonly number[]): number[] {
  const miss = (i: number, a: number, b: number): number => {
    const share = (arrivals[i].distance - arrivals[a]?.distance) / (arrivals[b]?.distance - arrivals[a]?.distance);
    return positions[i] - positions[a] - share * (positions[b] - positions[a]);
  };
  const misses = arrivals.map((_, i) => [miss(i, i - 1, i + 1), miss(i, i - 2, i - 1), miss(i, i + 1, i + 2)]);
  const usual = robustDeviation(misses.map(([between]) => between).filter(Number.isFinite));
  return misses.map((own) => {
    const shift = own.every(Number.isFinite) ? Math.max(Math.min(...own), -Math.max(...own)) : 0;
    return shift > 3 * usual ? shift : 0;
  });
}
