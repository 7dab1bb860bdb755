import { NORMAL_90 } from '../../core/normal.ts';
import { median } from '../../core/statistics.ts';
import { distance } from '../../science/cavities/section.ts';
import type { Rate, SizeResult } from './result.ts';
import type { Trial } from './trial.ts';

export const RELIABLE = 0.9;

/** With Wilson's score interval, which stays honest at a count of none or all. */
export function rateOf(count: number, total: number): Rate {
  if (total === 0) return { count, probability: null, low: null, high: null };
  const probability = count / total;
  const pull = NORMAL_90 ** 2 / total;
  const centre = (probability + pull / 2) / (1 + pull);
  const reach = Math.sqrt(pull * (probability * (1 - probability) + pull / 4)) / (1 + pull);
  return { count, probability, low: count === 0 ? 0 : centre - reach, high: count === total ? 1 : centre + reach };
}

export function verdictRate(trials: readonly Trial[], verdict: Trial['verdict']): Rate {
  return rateOf(trials.filter((trial) => trial.verdict === verdict).length, trials.length);
}

/** A report counts as a detection when its centre is within a radius and a wavelength of the true one. */
export function sizeResult(radius: number, trials: readonly Trial[], wavelength: number): SizeResult {
  const reports = trials.flatMap(({ truth, found }) =>
    truth && found ? [{ error: distance(truth, found), ratio: found.radius / radius }] : [],
  );
  const hits = reports.filter(({ error }) => error <= radius + wavelength);
  return {
    radius,
    realizations: trials.length,
    detection: rateOf(hits.length, trials.length),
    misplaced: rateOf(reports.length - hits.length, trials.length),
    inconclusive: verdictRate(trials, 'inconclusive'),
    missed: verdictRate(trials, 'clear'),
    positionError: hits.length > 0 ? median(hits.map(({ error }) => error)) : null,
    radiusRatio: hits.length > 0 ? median(hits.map(({ ratio }) => ratio)) : null,
  };
}

/** Where the curve last climbs through 90%, or the smallest size if it never falls below. */
export function reliableRadius(sizes: readonly SizeResult[]): number | null {
  const chances = sizes.map(({ detection }) => detection.probability ?? 0);
  const below = chances.findLastIndex((chance) => chance < RELIABLE);
  if (below === sizes.length - 1) return null;
  if (below < 0) return sizes[0].radius;
  const share = (RELIABLE - chances[below]) / (chances[below + 1] - chances[below]);
  return sizes[below].radius + share * (sizes[below + 1].radius - sizes[below].radius);
}
