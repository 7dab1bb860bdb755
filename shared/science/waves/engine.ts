import type { Warning } from '../../core/errors.ts';
import type { SpeedRange } from './ground.ts';
import type { Component, SnapshotField, Source, WaveModel } from './model.ts';

/** A model in the middle of being solved. Only one of each method lives at a time: they share the kernel's memory. */
export interface Engine {
  /** The most steps that one call to `advance` may take. */
  readonly stride: number;
  /** Takes the next steps. For each it gives, in SI, every receiver's value of one component, then of the next. */
  advance(steps: number): Float32Array;
  /** True once the absorbing edges have begun to feed energy in, which makes the run worthless. */
  readonly growing: boolean;
  readonly warnings: Warning[];
  /** The present value at the centre of a cell of the ground. */
  valueAt(field: Exclude<SnapshotField, 'speed'>, row: number, column: number): number;
}

export interface Method {
  stableStep(model: WaveModel, speeds: SpeedRange): number;
  /** Each is started only if the one before it grew. */
  engines(model: WaveModel, speeds: SpeedRange, timeStep: number): Iterable<Engine>;
}

/** The components that an engine records, in order. */
export function componentsOf({ source, pressure }: WaveModel): Component[] {
  if (source.direction === 'transverse') return ['vy'];
  return pressure ? ['vx', 'vz', 'pressure'] : ['vx', 'vz'];
}

/** The share of a unit force that acts along each velocity component. */
export function forceOf({ direction, angle = 0 }: Source): Partial<Record<Component, number>> {
  const radians = (angle * Math.PI) / 180;
  const forces = {
    vertical: { vz: 1 },
    horizontal: { vx: 1 },
    inclined: { vx: Math.sin(radians), vz: Math.cos(radians) },
    transverse: { vy: 1 },
    explosive: {},
  };
  return forces[direction];
}

/**
 * Ahead of a wavefront and behind a sponge, values dwindle into subnormal floats, which are many times slower. So the
 * source is scaled up to give velocities near LOUDNESS, and the ground starts with a fixed noise 1e-18 of that.
 */
const LOUDNESS = 1e6;

export function gainOf({ ground, source }: WaveModel): number {
  const impedance = Math.sqrt(ground.pModulus[0] * ground.density[0]);
  return LOUDNESS * impedance * ground.cell * (source.direction === 'explosive' ? ground.cell : 1);
}

const NOISE = Float32Array.from({ length: 8192 }, (_, i) => 1e-18 * LOUDNESS * ((((i * i) % 8191) / 8191) * 2 - 1));

/** Fills part of an array with the starting noise. The pattern depends on `key` alone. */
export function fillNoise(values: Float32Array, from: number, count: number, key: number): void {
  const half = NOISE.length / 2;
  const start = (key * 997) % half;
  for (let done = 0; done < count; done += half) {
    values.set(NOISE.subarray(start, start + Math.min(half, count - done)), from + done);
  }
}
