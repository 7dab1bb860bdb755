import type { Random } from '../../shared/core/random.ts';
import { travelTime } from '../../shared/science/travel-times/rays.ts';
import type { TimePick, VelocityLayer } from '../../shared/science/travel-times/types.ts';

/** From pairs of bottom and velocity. */
export function layered(...pairs: [number, number][]): VelocityLayer[] {
  return pairs.map(([bottom, velocity], k) => ({ top: pairs[k - 1]?.[0] ?? 0, bottom, velocity }));
}

export const ALLUVIUM = layered([4, 160], [10, 210], [18, 300], [25, 420], [30, 700]);

export const depthsTo = (deepest: number, spacing = 1) =>
  Array.from({ length: Math.round(deepest / spacing) }, (_, i) => (i + 1) * spacing);

export function exactPicks(layers: VelocityLayer[], offset: number, depths: number[]): TimePick[] {
  return depths.map((depth) => ({ depth, time: travelTime(layers, offset, depth) }));
}

export function noisy(picks: TimePick[], error: number, random: Random): TimePick[] {
  return picks.map((pick) => ({ ...pick, time: pick.time + random.normal(0, error) }));
}

/** Two to six layers, 2 m thick or more, that mostly stiffen with depth. One boundary in five is an inversion. */
export function randomLayers(random: Random, deepest: number): VelocityLayer[] {
  const count = 2 + random.integer(5);
  const cuts = Array.from({ length: count - 1 }, () => random.uniform(0, deepest - 2 * count)).sort((a, b) => a - b);
  let velocity = random.uniform(100, 350);
  const pairs = [...cuts.map((cut, k) => cut + 2 * (k + 1)), deepest].map((bottom): [number, number] => {
    const pair: [number, number] = [bottom, velocity];
    velocity *= random.uniform() < 0.2 ? random.uniform(0.6, 0.9) : random.uniform(1.1, 1.8);
    return pair;
  });
  return layered(...pairs);
}

export interface RandomSite {
  layers: VelocityLayer[];
  offset: number;
  error: number;
  picks: TimePick[];
}

/** A hole of 30 or 40 m, picked every 1 or 2 m with normal errors of 0.1 to 1 ms. */
export function randomSite(random: Random): RandomSite {
  const deepest = random.uniform() < 0.7 ? 30 : 40;
  const layers = randomLayers(random, deepest);
  const offset = random.uniform(1, 4);
  const error = 1e-4 * 10 ** random.uniform();
  const depths = depthsTo(deepest, random.uniform() < 0.7 ? 1 : 2);
  return { layers, offset, error, picks: noisy(exactPicks(layers, offset, depths), error, random) };
}

export function velocityAt(layers: VelocityLayer[], depth: number) {
  return (layers.find((layer) => depth <= layer.bottom) ?? layers.at(-1)!).velocity;
}
