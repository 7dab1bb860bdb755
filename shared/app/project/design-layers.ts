import { mean } from '../../core/statistics.ts';
import type { VelocityLayer } from '../../science/travel-times/types.ts';

export interface Span {
  top: number;
  bottom: number;
}

const MOST_LAYERS = 12;
const MOST_CELLS = 240;
/** Holes put one boundary at slightly different depths, which is no reason for a sliver of a layer. */
const THINNEST_SHARE = 1 / 40;
/** The root-mean-square misfit in ln Vs at which the layers are taken to follow the holes' mean. */
const TOLERANCE = 0.03;

export const overlap = (a: Span, b: Span): number => Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));

/** The time-averaged velocity h / Σ(hᵢ/Vᵢ) over the part of the span that the layers reach, or undefined for none. */
export function velocityOver(layers: readonly VelocityLayer[], span: Span): number | undefined {
  let [thickness, time] = [0, 0];
  for (const layer of layers) {
    thickness += overlap(layer, span);
    time += overlap(layer, span) / layer.velocity;
  }
  return thickness > 0 ? thickness / time : undefined;
}

/**
 * The fewest layers that follow the profiles' mean of ln V within the tolerance. For each count the best boundaries,
 * among the profiles' own, are found exactly by dynamic programming. One profile keeps its own layers.
 */
export function commonLayers(profiles: readonly (readonly VelocityLayer[])[]): Span[] {
  if (profiles.length === 1) return profiles[0].map(({ top, bottom }) => ({ top, bottom }));
  const edges = candidateEdges(profiles);
  const last = edges.length - 1;
  const misfit = misfitBetween(profiles, edges);
  const depth = edges[last] - edges[0];
  let best = edges.map((_, end) => ({ cost: end === 0 ? 0 : Infinity, cuts: [0] }));
  let chosen = { cost: Infinity, cuts: [0, last] };
  for (let count = 1; count <= MOST_LAYERS && chosen.cost > depth * TOLERANCE ** 2; count++) {
    const fewer = best;
    best = edges.map((bottom, end) => {
      let [cost, from] = [Infinity, 0];
      for (let start = 0; start < end && bottom - edges[start] >= THINNEST_SHARE * depth; start++) {
        const total = fewer[start].cost + misfit(start, end);
        if (total < cost) [cost, from] = [total, start];
      }
      return { cost, cuts: [...fewer[from].cuts, end] };
    });
    if (best[last].cost < chosen.cost - 1e-9) chosen = best[last];
  }
  return chosen.cuts.slice(1).map((cut, i) => ({ top: edges[chosen.cuts[i]], bottom: edges[cut] }));
}

function candidateEdges(profiles: readonly (readonly VelocityLayer[])[]): number[] {
  const depths = profiles.flat().flatMap(({ top, bottom }) => [top, bottom]);
  const all = [...new Set(depths.map((depth) => Number(depth.toFixed(2))))].sort((a, b) => a - b);
  if (all.length <= MOST_CELLS) return all;
  const step = (all[all.length - 1] - all[0]) / MOST_CELLS;
  const cell = (depth: number): number => Math.floor((depth - all[0]) / step);
  return all.filter((depth, i) => i === 0 || i === all.length - 1 || cell(depth) > cell(all[i - 1]));
}

/** Gives ∫ (m − m̄)² dz between two edges, where m is the profiles' mean of ln V. Depths that none reaches count for nothing. */
function misfitBetween(
  profiles: readonly (readonly VelocityLayer[])[],
  edges: readonly number[],
): (start: number, end: number) => number {
  const sums = [[0, 0, 0]];
  for (let i = 1; i < edges.length; i++) {
    const span = { top: edges[i - 1], bottom: edges[i] };
    const logs = profiles.flatMap((layers) => velocityOver(layers, span) ?? []).map(Math.log);
    const [weight, value] = logs.length > 0 ? [span.bottom - span.top, mean(logs)] : [0, 0];
    sums.push(sums[i - 1].map((sum, power) => sum + weight * value ** power));
  }
  return (start, end) => {
    const weight = sums[end][0] - sums[start][0];
    const first = sums[end][1] - sums[start][1];
    return weight > 0 ? sums[end][2] - sums[start][2] - first ** 2 / weight : Infinity;
  };
}
