import type { Warning } from '../../core/errors.ts';
import { band, extent, sum } from '../../core/statistics.ts';
import type { Realized } from '../../study-kit/study.ts';
import type { EnsembleSample } from './ensemble.ts';
import { Estimator, type Inference } from './inference.ts';
import type { EstimatePlan } from './plan.ts';
import { correlationOf, intervalOf, type Posterior } from './posterior.ts';
import type { Estimate, EstimateResult } from './result.ts';
import { COV_STEPS, covAt, ensemblePoint, LENGTH_STEPS, lengthAt, nodeOf } from './search-space.ts';

/** An interval wider than this share of its range has learnt little: with no data at all it would be 0.9. */
const UNINFORMED = 0.7;
const STRONG_TRADE_OFF = 0.6;

export function summarizeEstimate(
  plan: EstimatePlan,
  first: EstimateResult,
  ensemble: readonly Realized<EnsembleSample>[],
): EstimateResult {
  // The fit takes seconds, which is too long to repeat for every preview.
  if (ensemble.length < plan.realizations) return first;
  const inference = new Estimator(plan, ensemble).infer(plan.rows);
  const { posterior, check, fitProbability } = inference;
  const [shortest, longest] = plan.space.correlationLength;
  const lengthKnown = shortest === longest;
  const tradeOff = lengthKnown ? 0 : correlationOf(posterior);
  const confusion = lengthKnown ? [] : confusionWarnings(posterior, tradeOff);
  const fromRuns = ensemble.flatMap(({ sample }) => sample.warning ?? []).slice(0, 1);
  const alike = likeliest(plan, ensemble, posterior);
  return {
    ...first,
    cov: estimateOf(posterior.cov, (fraction) => covAt(plan.space, fraction)),
    correlationLength: estimateOf(posterior.length, (fraction) => lengthAt(plan.space, fraction)),
    separable: confusion.length === 0,
    tradeOff,
    posterior: Array.from({ length: LENGTH_STEPS }, (_, row) =>
      Array.from(posterior.joint.subarray(row * COV_STEPS, (row + 1) * COV_STEPS), (value) =>
        Number(value.toPrecision(4)),
      ),
    ),
    check,
    fitProbability,
    realizations: ensemble.length,
    measurements: first.measurements.map((measurement, i) => {
      const { channel } = plan.rows[i];
      const shift = band(alike.map((sample) => sample.shifts[channel]));
      const amplitudeRatio = band(alike.map((sample) => Math.exp(sample.logAmplitudes[channel])));
      return { ...measurement, expected: { shift, amplitudeRatio } };
    }),
    warnings: [...first.warnings, ...fromRuns, ...fitWarnings(inference), ...confusion, ...rangeWarnings(posterior)],
  };
}

function estimateOf(probabilities: Float64Array, valueAt: (fraction: number) => number): Estimate {
  const { value, low, high } = intervalOf(probabilities);
  return { value: valueAt(value), low: valueAt(low), high: valueAt(high) };
}

/** The members nearest the peak of the posterior: those within a fifth of its height, and at least 40. */
function likeliest(
  plan: EstimatePlan,
  ensemble: readonly Realized<EnsembleSample>[],
  { joint }: Posterior,
): EnsembleSample[] {
  const least = extent(joint)[1] / 5;
  return ensemble
    .map(({ index, sample }) => ({ sample, probability: joint[nodeOf(ensemblePoint(plan.seed, index))] }))
    .sort((a, b) => b.probability - a.probability)
    .filter(({ probability }, rank) => probability >= least || rank < 40)
    .map(({ sample }) => sample);
}

function widthOf(probabilities: Float64Array): number {
  const { low, high } = intervalOf(probabilities);
  return high - low;
}

function confusionWarnings(posterior: Posterior, tradeOff: number): Warning[] {
  const undecided = widthOf(posterior.length) > UNINFORMED;
  if (!undecided && Math.abs(tradeOff) < STRONG_TRADE_OFF) return [];
  const reason = undecided
    ? 'most of the lengths searched fit about equally well'
    : `a higher COV with a ${tradeOff > 0 ? 'longer' : 'shorter'} length fits about as well (correlation ${tradeOff.toFixed(2)})`;
  const message = `These data cannot tell COV and correlation length apart: ${reason}. The COV interval allows for that. More receivers, spread sideways as well as along the path, and amplitudes as well as shifts would help.`;
  return [{ code: 'not-separable', message }];
}

function fitWarnings({ fitProbability, check, posterior }: Inference): Warning[] {
  const warnings: Warning[] = [];
  if (fitProbability < 0.01) {
    const message =
      'No ground in the ranges searched explains these measurements, so do not rely on the estimate. Check the mean velocities, the units and the measurement errors, or widen the ranges.';
    warnings.push({ code: 'poor-fit', message });
  }
  if (check.covCoverage < 0.85) {
    const message = `On simulated sites the 90% interval held the true COV only ${Math.round(100 * check.covCoverage)}% of the time. Use more realizations.`;
    warnings.push({ code: 'low-coverage', message });
  }
  if (widthOf(posterior.cov) > UNINFORMED) {
    warnings.push({
      code: 'cov-unresolved',
      message: 'The data say little about COV: its interval is most of the range searched.',
    });
  }
  return warnings;
}

/** A posterior that piles up against an end of its range is being held there by the range and not by the data. */
function rangeWarnings(posterior: Posterior): Warning[] {
  return (
    [
      ['COV', posterior.cov],
      ['correlation length', posterior.length],
    ] as const
  ).flatMap(([name, probabilities]) => {
    const tenth = Math.round(probabilities.length / 10);
    const ends = { lower: probabilities.subarray(0, tenth), upper: probabilities.subarray(-tenth) };
    return Object.entries(ends)
      .filter(([, end]) => sum(end) > 0.3)
      .map(([side]) => ({
        code: 'at-range-limit',
        message: `The ${name} presses against the ${side} end of the range searched, and may lie beyond it. Widen the range.`,
      }));
  });
}
