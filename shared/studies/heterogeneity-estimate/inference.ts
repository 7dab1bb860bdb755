import { Random } from '../../core/random.ts';
import { mean } from '../../core/statistics.ts';
import { indexOfMaximum } from '../../science/signal/correlation.ts';
import type { Realized } from '../../study-kit/study.ts';
import { calibrate, type Calibration } from './calibration.ts';
import type { EnsembleSample } from './ensemble.ts';
import { fitLikelihood, withNoise, type Likelihood, type Member } from './likelihood.ts';
import { bySite } from './load.ts';
import { layoutOf, type EstimatePlan, type Row } from './plan.ts';
import { posteriorOf, type Posterior } from './posterior.ts';
import { ensemblePoint, NODES } from './search-space.ts';

export interface Inference {
  posterior: Posterior;
  check: Omit<Calibration, 'misfits'>;
  fitProbability: number;
}

interface SiteModel {
  likelihood: Likelihood;
  calibration: Calibration;
}

/** Every site shares the ensemble's own error, so together they can count for no more than one site to this many members. */
const MEMBERS_A_SITE = 30;

/** Learns from an ensemble how each layout of receivers behaves, and then weighs any measurements made with it. */
export class Estimator {
  private readonly models = new Map<string, SiteModel>();

  constructor(
    private readonly plan: EstimatePlan,
    private readonly ensemble: readonly Realized<EnsembleSample>[],
  ) {}

  /** Sites are independent, so their likelihoods multiply. */
  infer(rows: readonly Row[]): Inference {
    const sites = bySite(rows).map((site) => {
      const sorted = site.toSorted((a, b) => a.channel - b.channel);
      const observations = observe(
        sorted,
        (row) => row.shift ?? NaN,
        (row) => Math.log(row.amplitudeRatio ?? NaN),
      );
      return { ...this.modelFor(sorted), observations };
    });
    const logs = new Float64Array(NODES.length);
    const share = 1 / (1 + ((sites.length - 1) * MEMBERS_A_SITE) / this.ensemble.length);
    for (const { likelihood, calibration, observations } of sites) {
      likelihood.logs(observations).forEach((value, node) => (logs[node] += share * calibration.power * value));
    }
    const best = indexOfMaximum(logs);
    const fits = sites.map(({ likelihood, calibration, observations }) => {
      const misfit = likelihood.misfit(observations, best);
      return (1 + calibration.misfits.filter((other) => other >= misfit).length) / (1 + calibration.misfits.length);
    });
    const average = (key: keyof Inference['check']): number => mean(sites.map(({ calibration }) => calibration[key]));
    const check = {
      covCoverage: average('covCoverage'),
      lengthCoverage: average('lengthCoverage'),
      power: average('power'),
    };
    return { posterior: posteriorOf(logs), check, fitProbability: mean(fits) };
  }

  private modelFor(rows: readonly Row[]): SiteModel {
    const layout = layoutOf(rows);
    const known = this.models.get(layout);
    if (known) return known;
    const { seed, space, errors } = this.plan;
    const noise = {
      independent: observe(
        rows,
        () => errors.shift,
        () => errors.amplitude,
      ),
      shared: [
        observe(
          rows,
          (row) => errors.velocity * row.travelTime,
          () => 0,
        ),
        observe(
          rows,
          () => 0,
          () => errors.sourceStrength,
        ),
      ],
    };
    const members = this.ensemble.map(({ index, sample }) => {
      const observations = observe(
        rows,
        (row) => sample.shifts[row.channel],
        (row) => sample.logAmplitudes[row.channel],
      );
      return withNoise({ ...ensemblePoint(seed, index), observations }, noise, new Random(seed, 'noise', index));
    });
    const fit = (some: readonly Member[]): Likelihood => fitLikelihood(space, some, noise);
    const model = { likelihood: fit(members), calibration: calibrate(fit, members) };
    this.models.set(layout, model);
    return model;
  }
}

/** One value for each shift that was measured, then one for each amplitude. */
function observe(
  rows: readonly Row[],
  forShift: (row: Row) => number,
  forAmplitude: (row: Row) => number,
): Float64Array {
  return Float64Array.from([
    ...rows.filter((row) => row.shift !== null).map(forShift),
    ...rows.filter((row) => row.amplitudeRatio !== null).map(forAmplitude),
  ]);
}
