import { extent } from '../../../../core/statistics.ts';
import { lowBand, type Gather } from '../gather.ts';
import type { Ground } from '../response/ground.ts';
import { LayeredResponse } from '../response/response.ts';
import { Descent, penaltyOf } from './descent.ts';
import { remeshed } from './mesh.ts';
import { TUBE_SPEEDS } from './saturation.ts';
import { usualPrecision } from './scatter.ts';
import { mendSigns } from './signs.ts';
import { settle, solveSources } from './sources.ts';
import { copyOf, TERM_COUNTS, type Evidence, type State } from './state.ts';
import { firstWeights, reweigh } from './weights.ts';

/** A tube wave is kept if it lowers the score by this much for each unknown of its spectrum. Noise alone gives 1. */
const TUBE_WORTH = 8;
const FEWEST_FREQUENCIES = 12;
/** Derivatives only steer the descent, so this share of the wavenumbers serves for them. */
const ROUGH_FINENESS = 0.65;

/** The fit in one band of frequencies, from the lowest up to `reach` times the records' usual frequency. */
export class Stage {
  readonly model: LayeredResponse;
  readonly evidence: Evidence;
  readonly descent: Descent;

  constructor(all: Gather, reach: number, ground: Ground, precision = usualPrecision()) {
    const within = all.frequencies.filter((hertz) => hertz <= reach * all.reference).length;
    const gather = lowBand(all, Math.max(within, FEWEST_FREQUENCIES));
    const [slowest, stiffest] = extent(ground.map(({ vs }) => vs));
    const speeds = { slowest: 0.7 * slowest, fastest: Math.max(2000, 2.2 * stiffest) };
    this.model = new LayeredResponse(gather, speeds);
    this.evidence = { gather, active: gather.blows.map((_, b) => b), weights: firstWeights(gather), precision };
    this.descent = new Descent(this.model, this.evidence, new LayeredResponse(gather, speeds, ROUGH_FINENESS));
  }

  /** A ground with no source, and every blow alike. */
  blank(ground: Ground): State {
    const { blows, frequencies } = this.evidence.gather;
    return {
      ground,
      response: this.model.of(ground),
      sources: [0, 0, 0].map(() => new Float64Array(2 * frequencies.length)),
      terms: blows.map(({ wave }) => new Float64Array(TERM_COUNTS[wave])),
      signs: blows.map(({ traces }) => traces.map(() => 1)),
    };
  }

  /** A state of this or a narrower band, on a fresh mesh and with its sources found for this band. */
  adopt(state: State, coarseness: number): State {
    const { evidence } = this;
    const { ground, response, sources } = this.blank(remeshed(state.ground, evidence.gather.depths, coarseness));
    const next = { ...copyOf(state), ground, response, sources };
    solveSources(next, evidence);
    reweigh(next, evidence);
    mendSigns(next, evidence);
    settle(next, evidence, 2);
    return next;
  }

  withTubeIfWorthwhile(state: State): State {
    if (!state.tube) return state;
    const isTooFast = 1 / state.tube.slowness > TUBE_SPEEDS[1];
    const without = { ...copyOf(state), tube: undefined };
    settle(without, this.evidence, 3);
    const gain = reweigh(without, this.evidence) - reweigh(state, this.evidence);
    return !isTooFast && gain > TUBE_WORTH * state.sources[0].length ? state : without;
  }

  /** −2·ln of a state's probability, but for a constant. */
  score(state: State): number {
    return reweigh(state, this.evidence) + penaltyOf(state);
  }
}
