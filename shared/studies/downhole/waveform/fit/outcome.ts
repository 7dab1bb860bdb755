import { rms } from '../../../../core/statistics.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import type { Ground } from '../response/ground.ts';
import type { Posterior } from './posterior.ts';
import { visitResiduals } from './sources.ts';
import { DELAY, type Evidence, type State } from './state.ts';

/** A fit that threw, and its message. */
export interface Failure {
  failure: string;
}

/** Where one fit ended. */
export interface Outcome {
  ground: Ground;
  /** −2·ln of its probability, but for a constant. The lowest is the best. */
  score: number;
  /** As `Posterior.groundFactor` gives it. Absent where the unknowns could not be told apart. */
  factor?: Float64Array;
  /** In m/s. Null where there is none to speak of. */
  tubeSpeed: number | null;
  /** One standard deviation of the blows' delays, in seconds. */
  jitter: Record<Wave, number>;
  /** The spectra fitted to each blow's traces. */
  fitted: Float64Array[][];
}

export function isSound(outcome: Outcome | Failure): outcome is Required<Outcome> {
  return 'score' in outcome && Number.isFinite(outcome.score) && outcome.factor !== undefined;
}

export function outcomeOf(state: State, evidence: Evidence, score: number, posterior: Posterior): Outcome {
  const { blows, reference } = evidence.gather;
  const fitted = blows.map((): Float64Array[] => []);
  visitResiduals(state, evidence, (b, _, __, predicted) => fitted[b].push(predicted.slice()));
  const jitterOf = (wave: Wave): number =>
    rms(state.terms.flatMap((terms, b) => (blows[b].wave === wave ? terms[DELAY] : []))) / (2 * Math.PI * reference) ||
    0;
  return {
    ground: state.ground,
    score,
    ...(posterior.isSolvable && { factor: posterior.groundFactor() }),
    tubeSpeed: state.tube ? 1 / state.tube.slowness : null,
    jitter: { s: jitterOf('s'), p: jitterOf('p') },
    fitted,
  };
}
