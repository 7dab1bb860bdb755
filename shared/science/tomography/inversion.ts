import { Random } from '../../core/random.ts';
import { clamp, extent, mean, median } from '../../core/statistics.ts';
import { dot } from '../signal/correlation.ts';
import type { Grid, Ray } from './grid.ts';
import { backProject, NormalEquations } from './normal-equations.ts';
import { addRoughness, roughnessAt, type Regularisation, type Roughness } from './roughness.ts';
import { Tracer, type Sensitivity } from './tracer.ts';

/** First arrivals, in seconds. */
export interface Picks {
  rays: Ray[];
  times: Float64Array;
  /** One standard deviation each, where the survey states them. */
  errors?: Float64Array;
}

export interface Fit {
  /** ln slowness, in s/m, of each cell. */
  model: Float64Array;
  predicted: Float64Array;
  /** Each pick's standard error, as the residuals show it. */
  errors: Float64Array;
}

export interface Refinement {
  iterations: number;
  /** Times to fit in place of the picks. */
  times?: Float64Array;
  /** Errors to keep, in place of estimating them at each iteration. */
  errors?: Float64Array;
  /** Spares the tracing that would check the last step. The times returned are then those before it. */
  trustsLastStep?: boolean;
}

/** A grid cannot reproduce times more closely than about this share, however good the picks. */
const MODELLING_ERROR = 0.002;
const LARGEST_STEP = 0.5;
/** Keeps the equations solvable in cells that neither a ray nor a neighbour holds. */
const DAMPING = 1;
/** The degrees of freedom of the Student's t that errors are taken to follow. */
const TAIL = 8;

/** The weight of a residual of so many standard errors, under Student's t. It falls to nothing for an outlier. */
const robustWeight = (deviations: number): number => 1 / (1 + (deviations * deviations) / TAIL);
export const robustLoss = (deviations: number): number => -TAIL * Math.log(robustWeight(deviations));

/** Gauss–Newton on ln slowness, with rays, robust weights and roughness weights renewed at each iteration. */
export class Inversion {
  readonly tracer: Tracer;

  constructor(
    readonly grid: Grid,
    readonly picks: Picks,
  ) {
    this.tracer = new Tracer(grid, picks.rays);
  }

  refine(start: Float64Array, regularisation: Regularisation, options: Refinement): Fit {
    const { iterations, times = this.picks.times } = options;
    let model = start;
    let traced = this.tracer.trace(model);
    let share = 1;
    for (let iteration = 0; iteration < iterations; iteration++) {
      const errors = options.errors ?? this.errorsOf(traced.times);
      const roughness = roughnessAt(this.grid, departure(model, regularisation), regularisation);
      const cost = (section: Float64Array, predicted: Float64Array, pull = new Float64Array(model.length)): number =>
        predicted.reduce((total, time, ray) => total + robustLoss((times[ray] - time) / errors[ray]), 0) +
        addRoughness(roughness, departure(section, regularisation), pull);
      const pull = new Float64Array(model.length);
      const before = cost(model, traced.times, pull);
      const residuals = times.map((time, ray) => time - traced.times[ray]);
      const weights = weightsOf(residuals, errors);
      const downhill = backProject(
        traced.sensitivity,
        residuals.map((value, ray) => value * weights[ray]),
        model.length,
      );
      const step = this.equations(traced.sensitivity, weights, roughness).solve(
        downhill.map((value, at) => value - pull[at]),
        0.03,
        25,
      );
      const from = model;
      // Rays move as the section does, so a step may overshoot.
      for (let attempt = 0; attempt < 3; attempt++) {
        model = from.map((value, at) => value + share * clamp(step[at], -LARGEST_STEP, LARGEST_STEP));
        if (options.trustsLastStep && iteration === iterations - 1) break;
        traced = this.tracer.trace(model);
        if (cost(model, traced.times) < before) break;
        share /= 2;
      }
      share = clamp(1.5 * share, 0.25, 1);
    }
    return { model, predicted: traced.times, errors: options.errors ?? this.errorsOf(traced.times) };
  }

  /** How many parameters the fit spends: the trace of its influence matrix, from random probes (Hutchinson 1990). */
  degreesOfFreedom({ model, errors }: Fit, regularisation: Regularisation): number {
    const { times, sensitivity } = this.tracer.trace(model);
    const weights = weightsOf(
      this.picks.times.map((time, ray) => time - times[ray]),
      errors,
    );
    const equations = this.equations(
      sensitivity,
      weights,
      roughnessAt(this.grid, departure(model, regularisation), regularisation),
    );
    // The same probes serve every fit, so that their error cancels in a comparison.
    const random = new Random('influence');
    const probes = Array.from({ length: clamp(Math.round(2000 / times.length), 1, 8) }, () => {
      const signs = weights.map((weight) => Math.sqrt(weight) * (2 * random.integer(2) - 1));
      const probe = backProject(sensitivity, signs, model.length);
      return dot(probe, equations.solve(probe, 0.03, 60));
    });
    return mean(probes);
  }

  private equations(sensitivity: Sensitivity, weights: Float64Array, roughness: Roughness): NormalEquations {
    return new NormalEquations(this.grid, sensitivity, weights, roughness, DAMPING);
  }

  /**
   * Errors in proportion to the stated ones, or else to the power of time (0, ½ or 1) that makes the residuals likeliest.
   * Their size is the residuals' median, so that outliers do not count.
   */
  private errorsOf(predicted: Float64Array): Float64Array {
    const { times, errors: stated } = this.picks;
    const shapes = stated ? [stated] : [predicted.map(() => 1), predicted.map(Math.sqrt), predicted];
    const candidates = shapes.map((shape) => {
      const scale = 1.4826 * median(shape.map((size, ray) => Math.abs(times[ray] - predicted[ray]) / size));
      return shape.map((size, ray) => Math.max(scale * size, MODELLING_ERROR * predicted[ray]));
    });
    const costs = candidates.map((errors) =>
      errors.reduce(
        (total, error, ray) => total + 2 * Math.log(error) + robustLoss((times[ray] - predicted[ray]) / error),
        0,
      ),
    );
    return candidates[costs.indexOf(extent(costs)[0])];
  }
}

function weightsOf(residuals: Float64Array, errors: Float64Array): Float64Array {
  return residuals.map((residual, ray) => robustWeight(residual / errors[ray]) / errors[ray] ** 2);
}

function departure(model: Float64Array, { reference }: Regularisation): Float64Array {
  return reference ? model.map((value, at) => value - reference[at]) : model;
}
