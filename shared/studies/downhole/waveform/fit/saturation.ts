import type { Ground } from '../response/ground.ts';
import { RADIAL, type LayeredResponse } from '../response/response.ts';
import { weightedDot } from './predict.ts';
import { mendSigns } from './signs.ts';
import { solveSources, visitResiduals } from './sources.ts';
import { copyOf, type Evidence, type State } from './state.ts';
import { firstWeights } from './weights.ts';

/** Vp/Vs above the water table, for Poisson's ratios of 0.24 to 0.37. */
const DRY_RATIOS = [1.9, 1.7, 2.2];
/** Tube waves are looked for between these speeds, in m/s. */
export const TUBE_SPEEDS = [250, 1450];

/** The same Vs, with a first guess of Vp: a fixed ratio above the water table, and about that of water below it. */
export function withWaterTable(ground: Ground, depth: number, ratio = DRY_RATIOS[0]): Ground {
  return ground.map((layer) => {
    const dry = ratio * layer.vs;
    return { ...layer, vp: layer.top < depth ? dry : Math.max(dry, Math.hypot(1550, 1.7 * layer.vs)) };
  });
}

/**
 * Vp jumps severalfold at the water table, which no descent would find, and a tube wave may outweigh the P-wave.
 * So every boundary is tried as the water table, and every speed of tube wave, on the vertical blows.
 */
export function searchVerticalBlows(start: State, model: LayeredResponse, given: Evidence): State {
  const { gather } = given;
  const active = gather.blows.flatMap(({ wave }, b) => (wave === 'p' ? b : []));
  const evidence = { ...given, active, weights: firstWeights(gather) };
  const uprightOnly = {
    ...evidence,
    weights: evidence.weights.map((traces) => traces.map((each, t) => (t > 0 ? each.map(() => 0) : each))),
  };
  const judge = (candidate: State): { state: State; score: number } => {
    const state = copyOf(candidate);
    for (const b of active) state.terms[b].fill(0);
    solveSources(state, uprightOnly);
    mendSigns(state, evidence, [RADIAL]);
    return { state, score: unexplained(state, evidence) };
  };
  const bestOf = (candidates: readonly State[]): State =>
    candidates.map(judge).reduce((best, other) => (other.score < best.score ? other : best)).state;
  const on = (ground: Ground): State => ({ ...start, ground, response: model.of(ground) });

  const deepest = gather.depths[gather.depths.length - 1];
  const tables = [...start.ground.map(({ top }) => top).filter((top) => top < deepest), Infinity];
  const grounds = tables.map((depth) => ({ ...on(withWaterTable(start.ground, depth)), depth }));
  const step = 1 / (6 * gather.reference * deepest);
  const count = Math.min(80, Math.ceil((1 / TUBE_SPEEDS[0] - 1 / TUBE_SPEEDS[1]) / step));
  const tubes = Array.from({ length: count + 1 }, (_, i) => ({
    slowness: 1 / TUBE_SPEEDS[1] + ((1 / TUBE_SPEEDS[0] - 1 / TUBE_SPEEDS[1]) * i) / count,
    fading: 0,
  }));
  let best = bestOf(grounds);
  for (let pass = 0; pass < 2; pass++) {
    const { tube } = bestOf(tubes.map((each) => ({ ...best, tube: each })));
    best = bestOf(grounds.map((state) => ({ ...state, tube })));
  }
  const place = grounds.findIndex(({ ground }) => ground === best.ground);
  const others = tables
    .slice(Math.max(0, place - 1), place + 2)
    .flatMap((depth) => DRY_RATIOS.slice(1).map((ratio) => on(withWaterTable(start.ground, depth, ratio))));
  return bestOf([best, ...others.map((state) => ({ ...state, tube: best.tube }))]);
}

/** Σ ln of the share of each blow that its prediction leaves unexplained, whatever its gain. */
function unexplained(state: State, evidence: Evidence): number {
  const sums = new Map(evidence.active.map((b) => [b, [0, 0, 0]]));
  visitResiduals(state, evidence, (b, t, _, predicted) => {
    const [{ spectrum }, weights] = [evidence.gather.blows[b].traces[t], evidence.weights[b][t]];
    const products = [
      weightedDot(spectrum, predicted, weights),
      weightedDot(spectrum, spectrum, weights),
      weightedDot(predicted, predicted, weights),
    ];
    sums.get(b)?.forEach((value, i, totals) => (totals[i] = value + products[i]));
  });
  let total = 0;
  for (const [cross, recorded, fitted] of sums.values()) {
    total += Math.log(1.02 - (Math.max(0, cross) ** 2 / (recorded * fitted) || 0));
  }
  return total;
}
