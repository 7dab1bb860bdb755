import { extent } from '../../../../core/statistics.ts';
import type { Gather } from '../gather.ts';
import type { Ground } from '../response/ground.ts';
import { LayeredResponse } from '../response/response.ts';
import { Descent, penaltyOf } from './descent.ts';
import { remeshed } from './mesh.ts';
import { outcomeOf, type Outcome } from './outcome.ts';
import { Posterior } from './posterior.ts';
import { searchVerticalBlows, TUBE_SPEEDS } from './saturation.ts';
import { usualPrecision } from './scatter.ts';
import { chainShearSigns, mendSigns } from './signs.ts';
import { settle } from './sources.ts';
import { copyOf, TERM_COUNTS, type Evidence, type State } from './state.ts';
import { firstWeights, reweigh } from './weights.ts';

/** A tube wave is kept if it lowers the score by this much for each unknown of its spectrum. Noise alone gives 1. */
const TUBE_WORTH = 8;

export interface Start {
  ground: Ground;
  /** Look for the water table before the shear blows have refined Vs, and not only after. */
  findsWaterFirst: boolean;
  /** Multiplies the thickness of the fitted layers, so that no two starts share a layering's faults. */
  coarseness: number;
}

/** Fits the shear blows, then finds the water table and any tube wave, and then fits all the blows together. */
export function fitWaveforms(gather: Gather, start: Start): Outcome {
  const deepest = gather.depths[gather.depths.length - 1];
  const [slowest, stiffest] = extent(start.ground.map(({ vs }) => vs));
  const model = new LayeredResponse(gather, { slowest: 0.7 * slowest, fastest: Math.max(2000, 2.2 * stiffest) });
  const all = gather.blows.map((_, b) => b);
  const shear = all.filter((b) => gather.blows[b].wave === 's');
  const hasVertical = shear.length < all.length;
  const evidence: Evidence = { gather, active: shear, weights: firstWeights(gather), precision: usualPrecision() };
  const descent = new Descent(model, evidence);
  const onMesh = (state: State): State => {
    const ground = remeshed(state.ground, deepest, start.coarseness);
    const next = { ...state, ground, response: model.of(ground) };
    mendSigns(next, evidence);
    settle(next, evidence, 1);
    return next;
  };

  let state = blankState(gather, remeshed(start.ground, deepest, start.coarseness), model);
  if (hasVertical && start.findsWaterFirst) state = searchVerticalBlows(state, model, evidence);
  chainShearSigns(state, evidence);
  settle(state, evidence, 2);
  state = onMesh(descent.run(state, 6, false));
  if (hasVertical) {
    state = searchVerticalBlows(state, model, evidence);
    evidence.active = all;
    settle(state, evidence, 3);
  }
  state = descent.run(state, 6, false);
  state = descent.run(onMesh(withTubeIfWorthwhile(state, evidence)), 8, true);
  state = descent.run(onMesh(withTubeIfWorthwhile(state, evidence)), 10, true);
  const score = reweigh(state, evidence) + penaltyOf(state);
  return outcomeOf(state, evidence, score, new Posterior(descent.linearize(state), state.ground, 1));
}

function blankState({ blows, frequencies }: Gather, ground: Ground, model: LayeredResponse): State {
  return {
    ground,
    response: model.of(ground),
    sources: [0, 0, 0].map(() => new Float64Array(2 * frequencies.length)),
    terms: blows.map(({ wave }) => new Float64Array(TERM_COUNTS[wave])),
    signs: blows.map(({ traces }) => traces.map(() => 1)),
  };
}

function withTubeIfWorthwhile(state: State, evidence: Evidence): State {
  if (!state.tube) return state;
  const isTooFast = 1 / state.tube.slowness > TUBE_SPEEDS[1];
  const without = { ...copyOf(state), tube: undefined };
  settle(without, evidence, 3);
  const gain = reweigh(without, evidence) - reweigh(state, evidence);
  return !isTooFast && gain > TUBE_WORTH * state.sources[0].length ? state : without;
}
