import { clamp, sum } from '../../../../core/statistics.ts';
import { PER_LAYER } from '../response/ground.ts';
import type { LayeredResponse } from '../response/response.ts';
import { linearize, type Linearized } from './linearize.ts';
import { Posterior } from './posterior.ts';
import { beliefsAbout, stepped } from './prior.ts';
import { learnScatter } from './scatter.ts';
import { misfitOf, moveTerms, settle } from './sources.ts';
import { copyOf, type Evidence, type State } from './state.ts';
import { reweigh } from './weights.ts';

const MOST_TRIALS = 5;
/** Of a tube wave, in nepers a metre. */
const MOST_FADING = 0.1;
/** A step that lowers χ² by less than this ends the descent. */
const SMALL_GAIN = 3;

export const penaltyOf = ({ ground }: State): number => sum(beliefsAbout(ground).map(({ penalty }) => penalty));

/** Levenberg–Marquardt steps, between which the weights follow the misfit that is left. */
export class Descent {
  private derivatives = new Float32Array(0);
  private restraint = 30;

  constructor(
    private readonly model: LayeredResponse,
    private readonly evidence: Evidence,
    /** A quicker sum over wavenumbers, which is exact enough for derivatives. */
    private readonly roughModel = model,
  ) {}

  run(start: State, steps: number, learns: boolean): State {
    let state = start;
    this.restraint = Math.max(this.restraint, 10);
    for (let step = 0; step < steps; step++) {
      reweigh(state, this.evidence);
      const linearized = this.linearize(state);
      const before = misfitOf(state, this.evidence) + penaltyOf(state);
      let gain = 0;
      for (let trial = 0; trial < MOST_TRIALS && !(gain > 0); trial++) {
        const posterior = new Posterior(linearized, state.ground, this.restraint);
        const next = posterior.isSolvable ? this.advance(state, posterior) : state;
        gain = before - misfitOf(next, this.evidence) - penaltyOf(next);
        this.restraint = gain > 0 ? Math.max(1, this.restraint / 3) : this.restraint * 6;
        if (!(gain > 0)) continue;
        state = next;
        if (learns) learnScatter(state, this.evidence, posterior);
      }
      if (!(gain > SMALL_GAIN)) break;
    }
    this.restraint = Math.min(this.restraint, 1000);
    return state;
  }

  linearize(state: State): Linearized {
    const needed = state.response.length * PER_LAYER * state.ground.length;
    if (this.derivatives.length < needed) this.derivatives = new Float32Array(needed);
    this.roughModel.of(state.ground, this.derivatives);
    return linearize(state, this.evidence, this.derivatives);
  }

  private advance(state: State, posterior: Posterior): State {
    const step = posterior.step();
    const ground = stepped(state.ground, step.ground);
    const [bySlowness, byFading] = step.ground.subarray(PER_LAYER * ground.length);
    const tube = state.tube && {
      slowness: state.tube.slowness * Math.exp(bySlowness),
      fading: clamp(state.tube.fading + byFading, 0, MOST_FADING),
    };
    const next = { ...copyOf(state), ground, tube, response: this.model.of(ground) };
    this.evidence.active.forEach((b, place) => moveTerms(next.terms[b], step.terms[place]));
    settle(next, this.evidence, 1);
    return next;
  }
}
