import type { Warning } from '../../core/errors.ts';
import { Random } from '../../core/random.ts';
import { stiffnessFactors } from '../../science/random-fields/stiffness.ts';
import { gridOf } from '../../science/waves/ground.ts';
import { heterogeneityOf } from '../../study-kit/random-fields/fields.ts';
import { edgeWarning, Experiment } from '../../study-kit/shots/experiment.ts';
import type { EstimatePlan } from './plan.ts';
import { covAt, ensemblePoint, lengthAt } from './search-space.ts';

/** What each channel reads in one random ground. */
export interface EnsembleSample {
  shifts: Float32Array;
  logAmplitudes: Float32Array;
  warning?: Warning;
}

const experimentsOf = new WeakMap<EstimatePlan, Experiment[]>();

/** Every shot is fired in the same ground, whose COV and length are that member's own. */
export function simulateMember(plan: EstimatePlan, index: number): EnsembleSample {
  const { seed, space, texture, shots } = plan;
  const experiments =
    experimentsOf.get(plan) ??
    shots.map(({ shot, timings }) => new Experiment(shot, timings[timings.length - 1].duration));
  experimentsOf.set(plan, experiments);
  const { covFraction, lengthFraction } = ensemblePoint(seed, index);
  const heterogeneity = heterogeneityOf(texture, covAt(space, covFraction), lengthAt(space, lengthFraction));
  const factors = stiffnessFactors(gridOf(shots[0].shot.ground), heterogeneity, new Random(seed, 'member', index));
  const trials = shots.map(({ timings }, i) =>
    experiments[i].run(factors, timings[Math.floor(covFraction * timings.length)]),
  );
  const readings = trials.flatMap((trial) => trial.readings);
  return {
    warning: trials.map(edgeWarning).find(Boolean),
    shifts: Float32Array.from(readings, (reading) => reading.shift),
    logAmplitudes: Float32Array.from(readings, (reading) => Math.log(reading.amplitudeRatio)),
  };
}
