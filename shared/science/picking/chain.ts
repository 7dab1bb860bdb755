import { taper } from '../signal/filters.ts';
import { excerpt } from '../signal/resample.ts';
import { transformSize } from '../signal/spectrum.ts';
import { noiseShift, qualityOf, type Arrival, type Readings } from './gather.ts';

/** How much later the wave is on the second of two arrivals, in samples, and how alike the two are. */
export interface Delay {
  delay: number;
  correlation: number;
}

export type MeasureDelay = (above: Arrival, below: Arrival) => Delay | null;

/** In periods: a window is whole from `before` its anchor to `after` it, and fades over `ramp`. */
export interface WindowShape {
  before: number;
  after: number;
  ramp: number;
}

/**
 * Adds up the delays between neighbouring depths. A trace's noise enters the delay above it and the one below with
 * opposite signs, so it does not build up. A poor trace is measured but not built on, and a delay more than a quarter
 * of a period from the followed lobe's is a skipped cycle and gives no pick.
 */
export function chainDelays(arrivals: readonly Arrival[], measure: MeasureDelay): Readings {
  let base: { arrival: Arrival; position: number; index: number } | undefined;
  return arrivals.map((arrival, index) => {
    let position = arrival.anchor;
    let correlation = arrival.correlation;
    if (base) {
      const expected = arrival.anchor - base.arrival.anchor;
      const measured = measure(base.arrival, arrival);
      if (!measured || Math.abs(measured.delay - expected) > arrival.period / 4) {
        // After two misses the fault is the base's, and the followed lobe bridges the gap.
        if (index - base.index >= 2) base = { arrival, position: base.position + expected, index };
        return null;
      }
      position = base.position + measured.delay;
      correlation = measured.correlation;
    }
    const standing = (own: Arrival): number => qualityOf(own, own.correlation);
    if (!base || index - base.index >= 3 || standing(arrival) > 0.85 * standing(base.arrival)) {
      base = { arrival, position, index };
    }
    return { position, error: noiseShift(arrival), quality: qualityOf(arrival, correlation) };
  });
}

/** The same stretch of two arrivals, each windowed about its own anchor. A lag between them plus `shift` is a delay. */
export interface WindowedPair {
  above: Float64Array;
  below: Float64Array;
  shift: number;
  /** The lag that the anchors give, less than one sample. */
  expected: number;
  period: number;
}

/** `room` is the stretch's length over the window's, at least: spectra need the padding. */
export function windowedPair(above: Arrival, below: Arrival, shape: WindowShape, room = 1): WindowedPair {
  const period = (above.period + below.period) / 2;
  const [before, after, ramp] = [shape.before, shape.after, shape.ramp].map((periods) => periods * period);
  const lead = Math.ceil(before + ramp) + 1;
  const count = transformSize(room * (lead + after + ramp + 2));
  const cut = ({ smooth, anchor }: Arrival): Float64Array => {
    const centre = lead + anchor - Math.floor(anchor);
    return taper(excerpt(smooth, Math.floor(anchor) - lead, count), centre - before, centre + after, ramp);
  };
  const shift = Math.floor(below.anchor) - Math.floor(above.anchor);
  return { above: cut(above), below: cut(below), shift, expected: below.anchor - above.anchor - shift, period };
}
