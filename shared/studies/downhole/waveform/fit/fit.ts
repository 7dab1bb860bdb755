import type { Gather } from '../gather.ts';
import type { Ground } from '../response/ground.ts';
import { remeshed } from './mesh.ts';
import { outcomeOf, type Outcome } from './outcome.ts';
import { Posterior } from './posterior.ts';
import { searchVerticalBlows } from './saturation.ts';
import { chainShearSigns } from './signs.ts';
import { settle } from './sources.ts';
import { Stage } from './stage.ts';
import type { State } from './state.ts';

/** The tops of the first two bands, over the records' usual frequency. Low frequencies are cheap, and skip no cycle. */
const [LOW_BAND, MIDDLE_BAND] = [1.5, 2.3];

export interface Start {
  ground: Ground;
  /** Look for the water table before the shear blows have refined Vs, and not only after. */
  findsWaterFirst: boolean;
  /** Multiplies the thickness of the fitted layers, so that no two starts share a layering's faults. */
  coarseness: number;
}

/** Tries each start on the low frequencies, and carries the best up through the rest. */
export function fitWaveforms(gather: Gather, starts: readonly Start[]): Outcome {
  const tried = starts.map((start) => ({ ...fitLowBand(gather, start), coarseness: start.coarseness }));
  const { state: first, coarseness } = tried.reduce((a, b) => (b.score < a.score || Number.isNaN(a.score) ? b : a));
  const middle = new Stage(gather, MIDDLE_BAND, first.ground);
  const second = middle.descent.run(middle.withTubeIfWorthwhile(middle.adopt(first, coarseness)), 8, true);
  const whole = new Stage(gather, Infinity, second.ground, middle.evidence.precision);
  const state = whole.descent.run(whole.adopt(middle.withTubeIfWorthwhile(second), coarseness), 7, true);
  const score = whole.score(state);
  return outcomeOf(state, whole.evidence, score, new Posterior(whole.descent.linearize(state), state.ground, 1));
}

/** Fits the shear blows, then finds the water table and any tube wave, and then fits all the blows together. */
function fitLowBand(gather: Gather, start: Start): { state: State; score: number } {
  const stage = new Stage(gather, LOW_BAND, start.ground);
  const { model, evidence, descent } = stage;
  const all = evidence.active;
  evidence.active = all.filter((b) => gather.blows[b].wave === 's');
  const hasVertical = evidence.active.length < all.length;
  let state = stage.blank(remeshed(start.ground, gather.depths, start.coarseness));
  if (hasVertical && start.findsWaterFirst) state = searchVerticalBlows(state, model, evidence);
  chainShearSigns(state, evidence);
  settle(state, evidence, 2);
  state = stage.adopt(descent.run(state, 6, false), start.coarseness);
  if (hasVertical) {
    state = searchVerticalBlows(state, model, evidence);
    evidence.active = all;
    settle(state, evidence, 3);
  }
  state = descent.run(state, 8, false);
  return { state, score: stage.score(state) };
}
