import { buildGround, type GroundSpec } from '../../../../shared/science/waves/ground.ts';
import type { Component, Source, WaveModel } from '../../../../shared/science/waves/model.ts';
import { simulate } from '../../../../shared/science/waves/simulate.ts';
import { exactTraces } from './exact.ts';

export type Shot = Omit<WaveModel, 'ground'> & { ground: GroundSpec };
type Traces = Partial<Record<Component, ArrayLike<number>>>;

const VELOCITY: Component[] = ['vx', 'vz', 'vy'];

export const run = (shot: Shot) => simulate({ ...shot, ground: buildGround(shot.ground) });

export const ricker = (x: number, depth: number, frequency: number, direction: Source['direction'] = 'vertical') =>
  ({ x, depth, frequency, direction, wavelet: 'ricker' }) satisfies Source;

export const points = (...pairs: [number, number][]) => pairs.map(([x, depth]) => ({ x, depth }));

/** The L2 norm of the difference over that of the truth, with the components together. */
export function misfit(trace: Traces, truth: Traces, components = VELOCITY) {
  let [error, size] = [0, 0];
  for (const component of components) {
    const [got, want] = [trace[component] ?? [], truth[component] ?? []];
    for (let i = 0; i < Math.min(got.length, want.length); i++) {
      error += (got[i] - want[i]) ** 2;
      size += want[i] ** 2;
    }
  }
  return Math.sqrt(error / size);
}

/** The largest length of the velocity vector, or of its difference from another's, over some of the samples. */
export function peak(trace: Traces, less: Traces = {}, from = 0, to = trace.vz!.length) {
  let most = 0;
  for (let i = Math.floor(from); i < to; i++) {
    most = Math.max(most, Math.hypot(...VELOCITY.map((name) => (trace[name]?.[i] ?? 0) - (less[name]?.[i] ?? 0))));
  }
  return most;
}

/** The exact answer for level ground, sampled as `run` samples a shot with a `timeStep`. */
export function exactFor({ ground, source, receivers, duration, timeStep }: Shot) {
  const layers = [...(ground.layers ?? []), { ...ground, bottom: Infinity }];
  return exactTraces(layers, source, [...receivers], timeStep!, Math.round(duration / timeStep!) + 1);
}
