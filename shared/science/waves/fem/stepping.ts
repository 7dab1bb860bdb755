// Time is counted in steps here: the first vector is displacement over Δt, and the second is velocity.
import type { System } from './system.ts';

/** Adds the source's part of the acceleration, at a fraction of the present step. */
export type Drive = (accelerations: Float32Array, fraction: number) => void;

export interface Stepping {
  vectors: number;
  /** How far, in steps, the displacements run ahead of the velocities. */
  lead: number;
  /** The kernel's factors for a node whose drag over mass is `loss` a step. The gain is yet to be multiplied by Δt²/m. */
  keep(loss: number): number;
  gain(loss: number): number;
  step(system: System, drive: Drive): void;
}

const central: Stepping = {
  vectors: 2,
  lead: 0.5,
  keep: (loss) => (2 - loss) / (2 + loss),
  gain: (loss) => 2 / (2 + loss),
  step(system, drive) {
    const [u, v] = system.vectors;
    system.accelerate(v, u, v);
    drive(v, 0.5);
    system.combine(u, u, 1, v);
  },
};

const STAGES = [
  { at: 0, weight: 1 / 6 },
  { at: 0.5, weight: 1 / 3 },
  { at: 0.5, weight: 1 / 3 },
  { at: 1, weight: 1 / 6 },
];

/** The classical fourth-order method, which Suh (1993) used. */
const rungeKutta: Stepping = {
  vectors: 7,
  lead: 0,
  keep: (loss) => -loss,
  gain: () => 1,
  step(system, drive) {
    const [u, v, stageU, stageV, sumU, sumV, slope] = system.vectors;
    STAGES.forEach(({ at, weight }, stage) => {
      const [first, next] = [stage === 0, STAGES.at(stage + 1)];
      const velocity = first ? v : stageV;
      system.accelerate(slope, first ? u : stageU, velocity);
      drive(slope, at);
      system.combine(next ? sumU : u, first ? u : sumU, weight, velocity);
      system.combine(next ? sumV : v, first ? v : sumV, weight, slope);
      if (!next) return;
      system.combine(stageU, u, next.at, velocity);
      system.combine(stageV, v, next.at, slope);
    });
  },
};

export const STEPPINGS = { central, 'runge-kutta': rungeKutta };
