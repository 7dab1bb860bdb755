import { isPossible, VELOCITY_LIMITS } from '../velocity-limits.ts';
import type { FittedLayering, Layering, Problem } from './problem.ts';
import { RayEquations } from './ray-equations.ts';
import { Stations } from './stations.ts';

/** How many picks' worth of trust stated errors get, against the scatter that the picks show. */
const TRUST_IN_STATED_ERRORS = 6;
/** Without stated errors, a sum of squares below this is rounding: a tenth of the usual error, on one pick. */
export const ROUNDING = 0.01;
/** The spread of ln(velocity ratio) across a boundary. A wilder jump needs more evidence, so noise is not read as a thin, very fast bed. */
const USUAL_CONTRAST = 0.7;
export const FINAL_TOLERANCE = 1e-8;
const MOST_STEPS = 30;

/** Fits the velocities and free boundaries of a layering to a problem's times, and scores the result. */
export class Fitter {
  readonly stations: Stations;
  readonly equations: RayEquations;
  /** Set where the scale of the errors is known, as the square of what they are to be multiplied by. */
  variance: number | undefined;
  private readonly freedom: number;
  private readonly priorMisfit: number;
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private readonly step: Float64Array;
  private readonly work: Float64Array;

  /** `tolerance` is the gain in score that is no longer worth another step. The default moves no estimate by a third of its error. */
  constructor(
    readonly problem: Problem,
    readonly mostLayers: number,
    private readonly tolerance = 0.1,
  ) {
    this.stations = new Stations(problem.depths);
    this.equations = new RayEquations(problem, mostLayers);
    this.freedom = problem.depths.length + (problem.stated ? TRUST_IN_STATED_ERRORS : 0);
    this.priorMisfit = problem.stated ? TRUST_IN_STATED_ERRORS : ROUNDING;
    [this.least, this.most, this.step, this.work] = [0, 1, 2, 3].map(() => new Float64Array(2 * mostLayers));
  }

  /**
   * What a free boundary must gain to be kept: Schwarz's ln n for its depth, and again for its velocity. The cost rises
   * as the picks run out, like the small-sample term of AICc.
   */
  boundaryCost(layers: number): number {
    return (Math.max(4, 2 * Math.log(this.problem.depths.length)) * this.freedom) / (this.freedom - layers);
  }

  /** −2 ln likelihood plus the cost of the free boundaries. Lower is better. */
  score({ slowness, pinned }: Layering, misfit: number): number {
    let score = this.variance ? misfit / this.variance : this.freedom * Math.log(misfit + this.priorMisfit);
    const cost = this.boundaryCost(slowness.length);
    let free = 0;
    for (let k = 0; k < pinned.length; k++) {
      if (pinned[k]) continue;
      score += cost + (Math.log(slowness[k] / slowness[k + 1]) / USUAL_CONTRAST) ** 2;
      free++;
    }
    return free === 0 || slowness.length + free < this.freedom ? score : Infinity;
  }

  /** Whether a layer is stuck at a limit of possible velocities. */
  atLimit(slowness: number): boolean {
    return !isPossible(this.problem.wave, 1 / slowness);
  }

  /** A fitted layer spans at least one receiver interval, and the least thickness. Rays must cross that much of the top one. */
  shallowestBottom(top: number): number {
    const { minThickness, depths, sourceDepth = 0 } = this.problem;
    const start = depths[0] < sourceDepth ? Math.max(top, depths[0]) : top;
    return Math.max(this.stations.shifted(start, 1), Math.max(top, Math.min(sourceDepth, depths[0])) + minThickness);
  }

  deepestTop(bottom: number): number {
    return Math.min(this.stations.shifted(bottom, -1), bottom - this.problem.minThickness);
  }

  /** Gauss–Newton from `start` to the nearest least misfit. */
  refine(start: Layering): FittedLayering {
    const { boundaries, slowness, pinned } = start;
    let current: FittedLayering = { boundaries, slowness, pinned, misfit: this.equations.evaluate(start) };
    for (let count = 0; count < MOST_STEPS; count++) {
      const worthwhile = this.tolerance * (this.variance ?? (current.misfit + this.priorMisfit) / this.freedom);
      // The first step is taken however small, or many realizations would stay exactly on the estimate.
      const next = this.improve(current, count === 0 ? 0 : worthwhile);
      if (!next) break;
      const gain = current.misfit - next.misfit;
      current = next;
      if (gain < worthwhile) break;
    }
    return current;
  }

  /**
   * The misfit has a kink, or near the source a jump, wherever a boundary passes a receiver. So when a free step
   * fails, the next tries keep each boundary between the receivers that it now lies between.
   */
  private improve(current: FittedLayering, worthwhile: number): FittedLayering | undefined {
    const { equations, least, most, step, work } = this;
    equations.linearize(current);
    this.bound(current, false);
    const hoped = equations.boundedStep(least, most, step, work);
    if (hoped >= 0 && hoped < worthwhile) return undefined;
    const free = this.stepped(current, 1);
    if (free.misfit < current.misfit - Math.abs(hoped) / 4) return free;

    this.bound(current, true);
    const fall = equations.boundedStep(least, most, step, work);
    for (let share = 1; share > 0.05 && share * fall >= worthwhile; share /= 3) {
      const confined = this.stepped(current, share);
      if (confined.misfit < current.misfit) return confined.misfit < free.misfit ? confined : free;
    }
    return free.misfit < current.misfit ? free : undefined;
  }

  private stepped({ boundaries, slowness, pinned }: Layering, share: number): FittedLayering {
    const { step } = this;
    const moved = {
      boundaries: boundaries.map((depth, k) => this.snapped(depth + share * step[2 * k + 1])),
      slowness: slowness.map((value, k) => value + share * step[2 * k]),
      pinned,
      misfit: 0,
    };
    moved.misfit = this.equations.evaluate(moved);
    return moved;
  }

  /** Rounding must not carry a boundary that stops at a receiver to just above it. */
  private snapped(depth: number): number {
    const station = this.stations.depths[this.stations.above(depth + 1e-9)];
    return station > depth ? station : depth;
  }

  private bound({ boundaries, slowness, pinned }: Layering, confined: boolean): void {
    const { least, most, stations } = this;
    const [slowest, fastest] = VELOCITY_LIMITS[this.problem.wave];
    for (let k = 0; k < slowness.length; k++) {
      least[2 * k] = Math.min(0, 1 / fastest - slowness[k]);
      most[2 * k] = Math.max(0, 1 / slowest - slowness[k]);
    }
    for (let k = 0; k < boundaries.length; k++) {
      const depth = boundaries[k];
      // Two free neighbours share the room between them.
      let up = (depth - this.shallowestBottom(boundaries[k - 1] ?? 0)) / (pinned[k - 1] === false ? 2 : 1);
      let down = (this.deepestTop(boundaries[k + 1] ?? stations.deepest) - depth) / (pinned[k + 1] === false ? 2 : 1);
      if (confined && !pinned[k]) {
        const station = stations.above(depth);
        up = Math.min(up, depth - stations.depths[station]);
        down = Math.min(down, stations.depths[station + 1] - depth - 1e-6);
      }
      least[2 * k + 1] = pinned[k] ? 0 : -Math.max(0, up);
      most[2 * k + 1] = pinned[k] ? 0 : Math.max(0, down);
    }
  }
}
