import type { LayeredGround } from '../../../science/cavities/layers/stack.ts';

/** The depths between which the survey has sources and receivers. */
export interface DepthRange {
  top: number;
  bottom: number;
}

/** Another Vp/Vs, with the velocities of the main wave kept. */
export function withRatio(ground: LayeredGround, vpOverVs: number, wave: 'p' | 's'): LayeredGround {
  const factor = wave === 'p' ? ground.vpOverVs / vpOverVs : 1;
  return { ...ground, vpOverVs, vs: ground.vs.map((vs) => factor * vs) };
}

/** Takes out boundaries, the least needed first, for as long as the cost stays within `allowed` times what it was. */
export function pruned(
  start: LayeredGround,
  range: DepthRange,
  costOf: (ground: LayeredGround) => number,
  allowed: number,
): LayeredGround {
  const limit = allowed * costOf(start);
  const spare = start.boundaries
    .map((depth, at) => ({ depth, cost: costOf(withoutBoundary(start, at, range)) }))
    .filter(({ cost }) => cost < limit)
    .sort((a, b) => a.cost - b.cost);
  return spare.reduce((ground, { depth }) => {
    const fewer = withoutBoundary(ground, ground.boundaries.indexOf(depth), range);
    return costOf(fewer) < limit ? fewer : ground;
  }, start);
}

function withoutBoundary(ground: LayeredGround, at: number, { top, bottom }: DepthRange): LayeredGround {
  const [above, boundary, below] = [top, ...ground.boundaries, bottom].slice(at);
  const share = (boundary - above) / (below - above);
  const vs = share * ground.vs[at] + (1 - share) * ground.vs[at + 1];
  return { ...ground, boundaries: ground.boundaries.toSpliced(at, 1), vs: ground.vs.toSpliced(at, 2, vs) };
}
