import { median } from '../../../core/statistics.ts';
import { layerAt } from '../../../science/travel-times/rays.ts';
import type { Fitter } from './fitter.ts';
import { MOST_LAYERS, THINNEST, type FittedModel, type Model } from './problem.ts';

const MOST_SWEEPS = 8;
/** A level is worth a bed of its own where its times cost this much. */
const MISFIT = 8;
/** A change that failed is tried again only after another within this many levels of it. */
const REACH = 8;
const PLACES = [0.03, 0.15, 0.3, 0.5, 0.7, 0.85, 0.97];

/** The Bayesian information criterion: a layer adds a velocity and a boundary. */
export function criterion({ problem }: Fitter, { cost, slowness }: FittedModel): number {
  return cost + 2 * Math.log(Math.max(20, problem.observations.length)) * slowness.length;
}

/** Removes, adds and moves boundaries, one change at a time, for as long as the criterion falls. */
export function searchLayers(fitter: Fitter, start: Model): FittedModel {
  let best = fitter.refine(start);
  let changes: number[] | undefined;
  const fresh: number[] = [];
  const attempt = (near: number, candidate: Model): boolean => {
    const isSettled = changes?.every((depth) => Math.abs(depth - near) > REACH * fitter.levels.step);
    if (isSettled || !isOrderly(candidate)) return false;
    const needed = criterion(fitter, best) - criterion(fitter, { ...candidate, cost: 0 }) - 0.1;
    const fitted = fitter.refine(reseated(fitter, candidate, near), needed);
    if (!(fitted.cost < needed)) return false;
    best = fitted;
    fresh.push(near);
    changes?.push(near);
    return true;
  };
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    for (let k = best.boundaries.length - 1; k >= 0; k--) {
      const depth = best.boundaries.at(k);
      if (depth !== undefined) [...removals(best, k), best].some((candidate) => attempt(depth, candidate));
    }
    fitter.levels.depths.forEach((depth, level) => additions(fitter, best, level).some((each) => attempt(depth, each)));
    changes = fresh.splice(0);
    if (changes.length === 0) break;
  }
  return best;
}

/** Layers between these boundaries, each at the median of what its levels read. */
export function layersFrom({ levels }: Fitter, boundaries: readonly number[], delay: number): Model {
  const slowness = [...boundaries, Infinity].map((bottom, k) => {
    const first = Math.min(k > 0 ? levels.gapAt(boundaries[k - 1]) : 0, levels.depths.length - 1);
    const count = Math.max(1, levels.gapAt(bottom) - first);
    return median(Array.from({ length: count }, (_, i) => levels.apparentSlowness(first + i, delay)));
  });
  return { boundaries, slowness, delay, spacing: 0 };
}

/** A boundary wherever the nearer receiver's reading jumps by more than its error, the greatest jumps first. */
export function boundariesAtJumps({ levels }: Fitter, delay: number): number[] {
  const jumps = levels.groups.slice(1).map(([{ error, distance }], i) => ({
    depth: levels.within(i + 1, 0.5),
    size: (Math.abs(levels.apparentSlowness(i + 1, delay) - levels.apparentSlowness(i, delay)) * distance) / error,
  }));
  return jumps
    .filter(({ size }) => size > 3)
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_LAYERS - 1)
    .map(({ depth }) => depth)
    .sort((a, b) => a - b);
}

function isOrderly({ boundaries }: Model): boolean {
  return (
    boundaries.length < MOST_LAYERS &&
    boundaries.every((depth, k) => depth - (boundaries[k - 1] ?? 0) > 0.99 * THINNEST)
  );
}

function removals(model: Model, k: number): Model[] {
  const without = (count: number, layer: number): Model => ({
    ...model,
    boundaries: model.boundaries.toSpliced(k, count),
    slowness: model.slowness.toSpliced(layer, count),
  });
  return [without(1, k), without(1, k + 1), ...(k + 1 < model.boundaries.length ? [without(2, k + 1)] : [])];
}

/** A boundary above a level; and where the level is misfitted, a bed about it or a fast one beside it. */
function additions(fitter: Fitter, model: Model, level: number): Model[] {
  const { levels, problem } = fitter;
  const k = layerAt(model.boundaries, levels.depths[level]);
  const own = model.slowness[k];
  const split = (boundaries: number[], slowness: number[]): Model => ({
    ...model,
    boundaries: model.boundaries.toSpliced(k, 0, ...boundaries),
    slowness: model.slowness.toSpliced(k, 1, ...slowness),
  });
  const [above, below] = [level, level + 1].map((gap) => levels.within(gap, 0.5));
  const found = level > 0 ? [split([above], [own, own])] : [];
  if (fitter.cost(model, levels.groups[level]) < MISFIT) return found;
  const apparent = levels.apparentSlowness(level, model.delay);
  const interval = levels.intervalSlowness(level) ?? 0.7 * apparent;
  for (const slowness of problem.headWaves ? [apparent, interval, 1.25 * apparent] : [apparent])
    found.push(
      split([above], [own, slowness]),
      split([below], [slowness, own]),
      split([above, below], [own, slowness, own]),
    );
  if (!problem.headWaves || interval >= own) return found;
  const beds = [level, level + 1].map((gap) =>
    split(
      [0.3, 0.7].map((at) => levels.within(gap, at)),
      [own, interval, own],
    ),
  );
  return [...found, ...beds, split([above], [interval, own]), split([below], [own, interval])];
}

/**
 * The two boundaries nearest a depth, each at its best place in its own gap or the next. Where no head wave comes first
 * the cost has no slope, so steps alone would not find that place.
 */
function reseated(fitter: Fitter, model: Model, near: number): Model {
  const { levels, problem } = fitter;
  const boundaries = [...model.boundaries];
  const trial = { ...model, boundaries };
  const next = layerAt(boundaries, near);
  for (const k of [next - 1, next].filter((index) => index >= 0 && index < boundaries.length)) {
    const gap = levels.gapAt(boundaries[k]);
    const nearby = levels.groups.slice(Math.max(0, gap - 4), gap + 4).flat();
    let best = { depth: boundaries[k], cost: fitter.cost(trial, nearby) - 1 };
    for (let other = Math.max(0, gap - 1); other <= Math.min(gap + 1, levels.depths.length); other++) {
      for (const fraction of problem.headWaves ? PLACES : [0.5]) {
        boundaries[k] = levels.within(other, fraction);
        const cost = isOrderly(trial) ? fitter.cost(trial, nearby) : Infinity;
        if (cost < best.cost) best = { depth: boundaries[k], cost };
      }
    }
    boundaries[k] = best.depth;
  }
  return trial;
}
