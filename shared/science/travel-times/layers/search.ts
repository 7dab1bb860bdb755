import type { Fitter } from './fitter.ts';
import { promisingMerges, promisingSplits } from './moves.ts';
import { withBoundary, withoutBoundary, type FittedLayering, type Layering } from './problem.ts';

export interface ScoredLayering extends FittedLayering {
  score: number;
}

const MOVES_TRIED = 3;
/** A thin bed needs two boundaries before either helps, so the search looks this many splits past the best. */
const LOOK_AHEAD = 2;
const MOST_ROUNDS = 4;
/** Smaller gains in score do not count as progress. */
const PROGRESS = 0.05;

function fitAndScore(fitter: Fitter, start: Layering): ScoredLayering {
  const { boundaries, slowness, pinned, misfit } = fitter.refine(start);
  const impossible = pinned.includes(false) && slowness.some((value) => fitter.atLimit(value));
  return { boundaries, slowness, pinned, misfit, score: impossible ? Infinity : fitter.score(start, misfit) };
}

/** The layering with the best score that adding, removing and moving boundaries can reach from `start`. */
export function searchLayers(fitter: Fitter, start: Layering, lookAhead = LOOK_AHEAD): ScoredLayering {
  let best = fitAndScore(fitter, start);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const grown = grow(fitter, best, lookAhead);
    best = relocate(fitter, grown);
    if (!(best.score < grown.score - PROGRESS)) break;
  }
  return best;
}

/** Adds boundaries until they stop paying, then takes away those that later ones made needless. */
function grow(fitter: Fitter, start: ScoredLayering, lookAhead: number): ScoredLayering {
  let best = start;
  let current = start;
  while (current.slowness.length < best.slowness.length + lookAhead) {
    const next = bestSplit(fitter, current);
    if (!next) break;
    current = next;
    if (current.score < best.score) best = current;
  }
  for (let next = bestMerge(fitter, current); next; next = bestMerge(fitter, next)) {
    if (next.score < best.score) best = next;
    if (next.slowness.length < best.slowness.length) break;
  }
  return best;
}

/** Nudges each boundary, then takes out each of the weakest in turn and puts it back where it helps most. */
function relocate(fitter: Fitter, start: ScoredLayering): ScoredLayering {
  let best = start;
  for (let boundary = 0; boundary < best.boundaries.length; boundary++) {
    if (!best.pinned[boundary]) best = bestOf([best, ...nudged(fitter, best, boundary)]) ?? best;
  }
  for (let rank = 0; rank < MOVES_TRIED; rank++) {
    const merge = promisingMerges(fitter, best).at(rank);
    if (!merge) break;
    const fewer = merged(fitter, best, merge.boundary);
    best = bestOf([best, fewer, bestSplit(fitter, fewer) ?? fewer]) ?? best;
  }
  return best;
}

/** Fits again with a boundary past the receiver on either side, where a kink in the misfit may have hidden a better place. */
function nudged(fitter: Fitter, layering: Layering, boundary: number): ScoredLayering[] {
  const { stations } = fitter;
  const { boundaries, slowness, pinned } = layering;
  const station = stations.above(boundaries[boundary]);
  const shallowest = fitter.shallowestBottom(boundaries[boundary - 1] ?? 0);
  const deepest = fitter.deepestTop(boundaries[boundary + 1] ?? stations.deepest);
  return [stations.shifted(stations.depths[station], -0.3), stations.depths[station + 1]]
    .filter((depth) => depth >= shallowest && depth <= deepest)
    .map((depth) =>
      fitAndScore(fitter, { boundaries: boundaries.with(boundary, depth), slowness: [...slowness], pinned }),
    );
}

function bestSplit(fitter: Fitter, layering: Layering): ScoredLayering | undefined {
  if (layering.slowness.length >= fitter.mostLayers) return undefined;
  const splits = promisingSplits(fitter, layering).filter(
    ({ gain }, rank, all) => rank < MOVES_TRIED && gain > all[0].gain / 2,
  );
  return bestOf(splits.map(({ depth }) => fitAndScore(fitter, withBoundary(layering, depth))));
}

function bestMerge(fitter: Fitter, layering: Layering): ScoredLayering | undefined {
  const merges = promisingMerges(fitter, layering).slice(0, MOVES_TRIED);
  return bestOf(merges.map(({ boundary }) => merged(fitter, layering, boundary)));
}

function merged(fitter: Fitter, layering: Layering, boundary: number): ScoredLayering {
  return fitAndScore(fitter, withoutBoundary(layering, boundary, fitter.stations.deepest));
}

function bestOf(layerings: ScoredLayering[]): ScoredLayering | undefined {
  return layerings.length > 0 ? layerings.reduce((best, next) => (next.score < best.score ? next : best)) : undefined;
}

/** A short search for times that differ little from those that `start` was fitted to: it tries only what looks likely to pay. */
export function adaptLayers(fitter: Fitter, start: Layering): ScoredLayering {
  let best = fitAndScore(fitter, start);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = likelyMerge(fitter, best) ?? likelySplit(fitter, best);
    if (!next) break;
    best = next;
  }
  return best;
}

function likelyMerge(fitter: Fitter, current: ScoredLayering): ScoredLayering | undefined {
  const weakest = promisingMerges(fitter, current).at(0);
  if (!weakest) return undefined;
  const start = withoutBoundary(current, weakest.boundary, fitter.stations.deepest);
  if (fitter.score(start, current.misfit + weakest.loss) >= current.score) return undefined;
  const fitted = fitAndScore(fitter, start);
  return fitted.score < current.score ? fitted : undefined;
}

function likelySplit(fitter: Fitter, current: ScoredLayering): ScoredLayering | undefined {
  if (current.slowness.length >= fitter.mostLayers) return undefined;
  const split = promisingSplits(fitter, current).at(0);
  if (!split) return undefined;
  const start = withBoundary(current, split.depth);
  if (fitter.score(start, Math.max(0, current.misfit - split.gain)) >= current.score) return undefined;
  const fitted = fitAndScore(fitter, start);
  return fitted.score < current.score ? fitted : undefined;
}
