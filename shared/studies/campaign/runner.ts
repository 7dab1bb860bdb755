import { Random } from '../../core/random.ts';
import { stiffnessFactors } from '../../science/random-fields/stiffness.ts';
import { gridOf } from '../../science/waves/ground.ts';
import type { SnapshotRequest } from '../../science/waves/model.ts';
import { Experiment, type Trial } from '../../study-kit/shots/experiment.ts';
import type { CampaignPlan } from './plan.ts';

export interface Realization extends Trial {
  /** Each cell's stiffness over its mean. */
  factors: Float32Array;
}

/** Runs a plan's realizations, keeping each shot's run in the mean ground for the next. */
export class Runner {
  private readonly experiments = new Map<number, Experiment>();

  constructor(private readonly plan: CampaignPlan) {}

  /** Every case draws the same random numbers for a realization, so that cases differ by their settings and not by luck. */
  run(caseIndex: number, realization: number, snapshots?: SnapshotRequest): Realization {
    const { shot, seed, heterogeneity, timing } = this.plan.cases[caseIndex];
    const grid = gridOf(this.plan.shots[shot].ground);
    const factors = stiffnessFactors(grid, heterogeneity, new Random(seed, 'campaign', realization));
    return { ...this.experimentFor(shot).run(factors, timing, snapshots), factors };
  }

  private experimentFor(shot: number): Experiment {
    const known = this.experiments.get(shot);
    if (known) return known;
    const durations = this.plan.cases.filter((planned) => planned.shot === shot).map(({ timing }) => timing.duration);
    const experiment = new Experiment(this.plan.shots[shot], Math.max(...durations));
    this.experiments.set(shot, experiment);
    return experiment;
  }
}
