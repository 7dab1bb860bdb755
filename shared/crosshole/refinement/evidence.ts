import { clamp, median, quantiles, rms } from '../../numerics/statistics.ts';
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
  /** Sources for which its geometric shadow reaches the string, and for which all of it falls there. */
  shaded: number;
  enclosed: number;
}

export function evidenceFor(fit: Fit, fans: readonly MeasuredFan[], frequency: number): Evidence {
  const misfit = new Misfit(fans);
  const [before, after] = [misfit.intact, fit.residuals].map((residuals) => dot(residuals, residuals));
  const spans = fans.map(({ source, receivers }) => {
    const [upper, lower] = grazingDips(source, fit.circle);
    const [top, bottom] = [dip(source, receivers[0]), dip(source, receivers[receivers.length - 1])];
    return { shaded: lower > top && upper < bottom, enclosed: upper > top && lower < bottom };
  });
  const timeErrors = fans.flatMap(({ travelTimes }, fan) => {
    const errors = travelTimes.map((time, at) => (time - fit.times[misfit.starts[fan] + at]) * frequency);
    // A shot's own trigger error is no fault of the candidate, and in the dark a later arrival may be the highest.
    const offset = median(errors);
    return errors.map((error) => Math.min(1, Math.abs(error - offset))).filter((_, at) => fans[fan].ratios[at] > 0.5);
  });
  return {
    explained: explainedBy(fit, misfit),
    significance: ((before - after) * fit.residuals.length) / after,
    darkness: quantiles(fit.ratios, [Math.min(0.05, 5 / fit.ratios.length)])[0],
    timeError: rms(timeErrors),
    shaded: spans.filter(({ shaded }) => shaded).length,
    enclosed: spans.filter(({ enclosed }) => enclosed).length,
  };
}

export function explainedBy(fit: Fit, misfit: Misfit): number {
  const before = misfit.smoothPart(misfit.intact);
  return before > 0 ? clamp(1 - misfit.smoothPart(fit.residuals) / before, 0, 1) : 0;
}
