import { LeastSquares } from '../../../core/least-squares.ts';
import { clamp } from '../../../core/statistics.ts';
import { VELOCITY_LIMITS } from '../../../science/travel-times/velocity-limits.ts';
import { LevelRay } from './head-waves.ts';
import { Levels } from './levels.ts';
import { MOST_LAYERS, THINNEST, type FittedModel, type Model, type Observation, type Problem } from './problem.ts';

/** Residuals follow Student's t with these degrees of freedom, so that a mispick does not bend the layers. */
const FREEDOM = 5;
/** The delay and the spacing come first among the unknowns, then ln(slowness) and boundaries in turn. */
const FIRST = 2;
const LONGEST_STEP = 0.4;
const SETTLED = 0.02;

/** Fits a given number of layers to one wave's times by Gauss–Newton steps. */
export class Fitter {
  readonly levels: Levels;
  readonly ray: LevelRay;
  private readonly system: LeastSquares;
  private readonly vectors: Float64Array[];

  constructor(
    readonly problem: Problem,
    mostLayers = MOST_LAYERS,
  ) {
    this.levels = new Levels(problem.observations);
    this.ray = new LevelRay(problem.headWaves);
    this.system = new LeastSquares(problem.observations.length + mostLayers, FIRST + 2 * mostLayers);
    this.vectors = [0, 1, 2, 3].map(() => new Float64Array(this.system.stride));
  }

  /** Observed less predicted, in seconds. */
  residual(model: Model, { time, distance, receiver, level }: Observation): number {
    return time - model.delay - this.ray.trace(model, distance + receiver * model.spacing, level);
  }

  cost(model: Model, observations: readonly Observation[] = this.problem.observations): number {
    let cost = 0;
    for (const observation of observations) {
      const squared = (this.residual(model, observation) / observation.error) ** 2;
      cost += observation.trusted ? squared : (FREEDOM + 1) * Math.log(1 + squared / FREEDOM);
    }
    return cost;
  }

  /**
   * Only a head wave tells where in a gap a boundary lies. So each is drawn weakly to its anchor, by default the middle of
   * its gap, with half the gap for a standard deviation. The fit gives up once it has no hope of a cost under `hopeless`.
   */
  refine(start: Model, hopeless = Infinity, fractions?: readonly number[]): FittedModel {
    const { levels } = this;
    const anchors = start.boundaries.map((depth, k) => {
      const gap = levels.gapAt(depth);
      const weight = this.problem.pinned ? 0 : 2 / Math.max(THINNEST, levels.within(gap, 1) - levels.within(gap, 0));
      return { depth: levels.within(gap, fractions?.[k] ?? 0.5), weight };
    });
    const total = (model: Model): number =>
      anchors.reduce(
        (cost, { depth, weight }, k) => cost + (weight * (model.boundaries[k] - depth)) ** 2,
        this.cost(model),
      );
    let [model, cost] = [start, total(start)];
    for (let round = 0; round < 25; round++) {
      const fall = this.solve(model, anchors);
      if (fall < SETTLED || (round > 0 && cost - 4 * fall > hopeless)) break;
      const before = cost;
      for (let share = 1; share > 0.05 && cost === before; share /= 3) {
        const trial = this.stepped(model, share);
        const trialCost = total(trial);
        if (trialCost < cost) [model, cost] = [trial, trialCost];
      }
      if (before - cost < SETTLED) break;
    }
    return { boundaries: model.boundaries, slowness: model.slowness, delay: model.delay, spacing: model.spacing, cost };
  }

  /** Leaves the step in `vectors[2]`, and returns the fall in cost that it promises. */
  private solve(model: Model, anchors: readonly { depth: number; weight: number }[]): number {
    const { system, ray, problem } = this;
    const { jacobian, residuals, rowLengths, stride } = system;
    system.size = FIRST + 2 * model.slowness.length - 1;
    rowLengths.fill(0);
    const open = (row: number, length: number, residual: number): number => {
      jacobian.fill(0, row * stride, row * stride + length);
      rowLengths[row] = length;
      residuals[row] = residual;
      return row * stride;
    };
    problem.observations.forEach((observation, i) => {
      const { error, trusted, receiver, distance, level } = observation;
      const residual = this.residual(model, observation);
      const weight = (trusted ? 1 : Math.sqrt((FREEDOM + 1) / (FREEDOM + (residual / error) ** 2))) / error;
      const at = open(i, FIRST + 2 * Math.max(ray.home, ray.carrier) + 1, weight * residual);
      jacobian[at] = weight;
      jacobian[at + 1] = weight * receiver * model.slowness[ray.carrier];
      ray.differentiate(model, distance + receiver * model.spacing, level, jacobian, at + FIRST, weight);
    });
    anchors.forEach(({ depth, weight }, k) => {
      const at = open(problem.observations.length + k, FIRST + 2 * k + 2, weight * (depth - model.boundaries[k]));
      jacobian[at + FIRST + 2 * k + 1] = weight;
    });
    system.assemble();
    const [least, most, step, work] = this.vectors;
    this.bound(model, least, most);
    return system.boundedStep(least, most, step, work);
  }

  private bound({ boundaries, slowness }: Model, least: Float64Array, most: Float64Array): void {
    const { fitsDelay, fitsSpacing, pinned, wave } = this.problem;
    const [slowest, fastest] = VELOCITY_LIMITS[wave];
    most[0] = fitsDelay ? 0.01 : 0;
    most[1] = fitsSpacing ? 1 : 0;
    for (let j = 0; j < FIRST; j++) least[j] = -most[j];
    slowness.forEach((own, k) => {
      least[FIRST + 2 * k] = clamp(-Math.log(own * fastest), -LONGEST_STEP, 0);
      most[FIRST + 2 * k] = clamp(-Math.log(own * slowest), 0, LONGEST_STEP);
    });
    const reach = (room: number): number => (pinned ? 0 : clamp((room - THINNEST) / 2, 0, this.levels.step / 2));
    boundaries.forEach((depth, k) => {
      least[FIRST + 2 * k + 1] = -reach(depth - (k > 0 ? boundaries[k - 1] : 0));
      most[FIRST + 2 * k + 1] = reach(k + 1 < boundaries.length ? boundaries[k + 1] - depth : Infinity);
    });
  }

  private stepped({ boundaries, slowness, delay, spacing }: Model, share: number): Model {
    const step = this.vectors[2];
    return {
      boundaries: boundaries.map((depth, k) => depth + share * step[FIRST + 2 * k + 1]),
      slowness: slowness.map((own, k) => own * Math.exp(share * step[FIRST + 2 * k])),
      delay: delay + share * step[0],
      spacing: spacing + share * step[1],
    };
  }
}
