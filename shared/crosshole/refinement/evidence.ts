import { clamp, median, quantiles, rms, robustDeviation } from '../../numerics/statistics.ts';
import { dot } from '../../signal/correlation.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { dip, grazingDips } from '../section.ts';
import { Misfit } from './misfit.ts';
import type { Fit } from './search.ts';

/** How far a fitted candidate deserves belief. */
export interface Evidence {
  /** The share of the smooth cavity-free misfit that it removes. Noise and poor coupling do not count against it. */
  explained: number;
  /** The fall in the sum of squares, in variances of one ray. */
  significance: number;
  /** The amplitude ratio in the dark part of its shadows. */
  darkness: number;
  /** Root-mean-square error of its arrival times, in periods. The fit never sees them, so this is an independent check. */
  timeError: number;
  /**
   * The wrinkles in those errors, in radians, over the unevenness of ln amplitude that the cavity is meant to explain.
   * Ground that focuses waves wrinkles their phase about as much as their amplitude; a cavity leaves none behind.
   */
  wrinkling: number;
  /** Sources for which its geometric shadow reaches the string, and for which all of it falls there. */
  shaded: number;
  enclosed: number;
}

const DARKEST_TIMED = 0.35;

export function evidenceFor(fit: Fit, fans: readonly MeasuredFan[], frequency: number): Evidence {
  const misfit = new Misfit(fans);
  const [before, after] = [misfit.intact, fit.residuals].map((residuals) => dot(residuals, residuals));
  const spans = fans.map(({ source, receivers }) => {
    const [upper, lower] = grazingDips(source, fit.circle);
    const [top, bottom] = [dip(source, receivers[0]), dip(source, receivers[receivers.length - 1])];
    return { shaded: lower > top && upper < bottom, enclosed: upper > top && lower < bottom };
  });
  const timeErrors = fans.map(({ travelTimes }, fan) => {
    const errors = travelTimes.map((time, at) => (time - fit.times[misfit.starts[fan] + at]) * frequency);
    // A shot's own trigger error is no fault of the candidate, and in the dark a later arrival may be the highest.
    const offset = median(errors);
    return errors.map((error) => clamp(error - offset, -1, 1)).filter((_, at) => fans[fan].ratios[at] > DARKEST_TIMED);
  });
  const wrinkles = timeErrors.flatMap(withoutParabola).map((error) => 2 * Math.PI * error);
  return {
    explained: explainedBy(fit, misfit),
    significance: ((before - after) * fit.residuals.length) / after,
    darkness: quantiles(fit.ratios, [Math.min(0.05, 5 / fit.ratios.length)])[0],
    timeError: rms(timeErrors.flat()),
    wrinkling: robustDeviation(wrinkles) / Math.sqrt(before / fit.residuals.length),
    shaded: spans.filter(({ shaded }) => shaded).length,
    enclosed: spans.filter(({ enclosed }) => enclosed).length,
  };
}

/** A wrong velocity or a gradient bends times smoothly down the string, and moves no amplitude. */
function withoutParabola(values: number[]): number[] {
  let rest = values;
  const middle = (values.length - 1) / 2;
  const line = values.map((_, at) => at - middle);
  for (const basis of [values.map(() => 1), line, line.map((at) => at * at - (middle * (middle + 1)) / 3)]) {
    const share = dot(rest, basis) / (dot(basis, basis) || 1);
    rest = rest.map((value, at) => value - share * basis[at]);
  }
  return rest;
}

export function explainedBy(fit: Fit, misfit: Misfit): number {
  const before = misfit.smoothPart(misfit.intact);
  return before > 0 ? clamp(1 - misfit.smoothPart(fit.residuals) / before, 0, 1) : 0;
}
