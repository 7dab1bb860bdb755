import { clamp, median, quantiles, rms } from '../../../core/statistics.ts';
import { dip, grazingDips } from '../../../science/cavities/section.ts';
import { dot } from '../../../science/signal/correlation.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { Misfit } from './misfit.ts';
import type { Fit } from './search.ts';

/** How far a fitted candidate deserves belief. The fit never sees the arrival times, so they are an independent check. */
export interface Evidence {
  /** The share of the smooth cavity-free misfit that it removes. Noise and poor coupling do not count against it. */
  explained: number;
  /** The fall in the sum of squares, in variances of one ray. */
  significance: number;
  /** The amplitude ratio in the dark part of its shadows. */
  darkness: number;
  /** Root-mean-square error of its arrival times, in periods. */
  timeError: number;
  /**
   * How many periods later than simulated a wholly dark ray arrives. A stiff seam or lens can copy a cavity's shadow
   * closely, but it spreads waves by speeding them up, so its dark rays come early.
   */
  lateness: number;
  /** Sources for which its geometric shadow reaches the string, and for which all of it falls there. */
  shaded: number;
  enclosed: number;
  /** Sources for which it falls on the string, but on no usable receiver. */
  unseen: number;
}

/** In the dark a later arrival may be the highest, so the time error leaves out rays under this ratio. */
const DARKEST_TIMED = 0.5;

export function evidenceFor(fit: Fit, fans: readonly MeasuredFan[], frequency: number): Evidence {
  const misfit = new Misfit(fans);
  const [before, after] = [misfit.intact, fit.residuals].map((residuals) => dot(residuals, residuals));
  const spans = fans.map(({ source, receivers }) => {
    const [upper, lower] = grazingDips(source, fit.circle);
    const [top, bottom] = [dip(source, receivers[0]), dip(source, receivers[receivers.length - 1])];
    const shaded = lower > top && upper < bottom;
    const seen = receivers.some((receiver) => dip(source, receiver) > upper && dip(source, receiver) < lower);
    return { shaded, enclosed: upper > top && lower < bottom, unseen: shaded && !seen };
  });
  const timeErrors = fans.map(({ travelTimes }, fan) => {
    const errors = travelTimes.map((time, at) => (time - fit.times[misfit.starts[fan] + at]) * frequency);
    // A shot's own trigger error is no fault of the candidate.
    const offset = median(errors);
    return errors.map((error) => clamp(error - offset, -1, 1));
  });
  const shade = fans.flatMap(({ ratios }, fan) =>
    withoutParabola(ratios.map((_, at) => 1 - Math.min(1.1, fit.ratios[misfit.starts[fan] + at]))),
  );
  return {
    explained: explainedBy(fit, misfit),
    significance: ((before - after) * fit.residuals.length) / after,
    darkness: quantiles(fit.ratios, [Math.min(0.05, 5 / fit.ratios.length)])[0],
    timeError: rms(timeErrors.flatMap((errors, fan) => errors.filter((_, at) => fans[fan].ratios[at] > DARKEST_TIMED))),
    lateness: dot(shade, timeErrors.flat()) / (dot(shade, shade) || 1),
    shaded: spans.filter(({ shaded }) => shaded).length,
    enclosed: spans.filter(({ enclosed }) => enclosed).length,
    unseen: spans.filter(({ unseen }) => unseen).length,
  };
}

export function explainedBy(fit: Fit, misfit: Misfit): number {
  const before = misfit.smoothPart(misfit.intact);
  return before > 0 ? clamp(1 - misfit.smoothPart(fit.residuals) / before, 0, 1) : 0;
}

/** A wrong velocity or a gradient bends times smoothly down the whole string, so that much is not counted. */
function withoutParabola(values: number[]): number[] {
  let rest = values;
  const middle = (values.length - 1) / 2;
  const line = values.map((_, at) => at - middle);
  for (const basis of [values.map(() => 1), line, line.map((at) => at * at - (middle * (middle + 1)) / 3)]) {
    const share = dot(rest, basis) / dot(basis, basis);
    rest = rest.map((value, at) => value - share * basis[at]);
  }
  return rest;
}
