import { InputError } from '../../../core/errors.ts';
import { componentsOf, fillNoise, gainOf, type Engine, type Method } from '../engine.ts';
import type { SpeedRange } from '../ground.ts';
import type { SnapshotField, WaveModel } from '../model.ts';
import { waveletAt } from '../wavelet.ts';
import { assemble } from './assemble.ts';
import { Mesh } from './mesh.ts';
import { read, receiverProbe, sourceProbe, type Probe } from './probes.ts';
import { STEPPINGS, type Stepping } from './stepping.ts';
import { System } from './system.ts';

class FiniteElements implements Engine {
  readonly stride = 8;
  readonly growing = false;
  readonly warnings = [];
  private readonly mesh: Mesh;
  private readonly system: System;
  private readonly stepping: Stepping;
  private readonly gain: number;
  private readonly source: Probe;
  private readonly channels: { probe: Probe; isPressure: boolean }[];
  private step = 0;

  constructor(
    private readonly model: WaveModel,
    speeds: SpeedRange,
    private readonly timeStep: number,
  ) {
    const mesh = (this.mesh = new Mesh(model, speeds));
    this.stepping = STEPPINGS[model.stepping ?? 'central'];
    this.system = new System(mesh, this.stepping.vectors);
    this.gain = gainOf(model);
    const { links, mass, keep, gain, vectors } = this.system;
    // `keep` holds the drag until each node's factors replace it.
    assemble(mesh, { links, mass, drag: keep }, model.source.frequency);
    for (let index = 0; index < keep.length; index++) {
      const nodeMass = mass[index % mesh.plane];
      if (nodeMass === 0) continue;
      const loss = (keep[index] * timeStep) / nodeMass;
      keep[index] = this.stepping.keep(loss);
      gain[index] = (this.stepping.gain(loss) * timeStep ** 2) / nodeMass;
    }
    fillNoise(vectors[0], 0, vectors[0].length, 0);
    this.source = sourceProbe(mesh, mass, model.source);
    this.channels = componentsOf(model).flatMap((component) =>
      model.receivers.map((receiver) => ({
        probe: receiverProbe(mesh, mass, receiver, component),
        isPressure: component === 'pressure',
      })),
    );
  }

  private readonly drive = (accelerations: Float32Array, fraction: number): void => {
    const strength = (this.gain * waveletAt(this.model.source, (this.step + fraction) * this.timeStep)) / this.timeStep;
    for (const { index, weight } of this.source) accelerations[index] += strength * weight * this.system.gain[index];
  };

  advance(steps: number): Float32Array {
    const values = new Float32Array(steps * this.channels.length);
    const [u, v] = this.system.vectors;
    for (let at = 0; at < values.length; this.step++) {
      this.stepping.step(this.system, this.drive);
      for (const { probe, isPressure } of this.channels) {
        const rate = read(probe, v);
        values[at++] = (isPressure ? this.timeStep * (read(probe, u) - this.stepping.lead * rate) : rate) / this.gain;
      }
    }
    return values;
  }

  valueAt(field: Exclude<SnapshotField, 'speed'>, row: number, column: number): number {
    const { mesh } = this;
    if ((field === 'vy') !== (mesh.components === 1)) return 0;
    const [u, v] = this.system.vectors;
    const [a, b, c, d] = mesh.cornersOf(mesh.z.before + row, mesh.x.before + column);
    const z = mesh.plane;
    if (field === 'vz') return (v[z + a] + v[z + b] + v[z + c] + v[z + d]) / (4 * this.gain);
    if (field === 'vx' || field === 'vy') return (v[a] + v[b] + v[c] + v[d]) / (4 * this.gain);
    const { pModulus, shearModulus, columns, cell } = mesh.ground;
    const [modulus, mu] = [pModulus[row * columns + column], shearModulus[row * columns + column]];
    const alongX = u[b] - u[a] + u[d] - u[c];
    const alongZ = u[z + c] - u[z + a] + u[z + d] - u[z + b];
    const stress =
      field === 'szz' ? modulus * alongZ + (modulus - 2 * mu) * alongX : (mu - modulus) * (alongX + alongZ);
    return (stress * this.timeStep) / (2 * cell * this.gain);
  }
}

/**
 * No mode of the mesh is faster than the fastest of any one element, ω² = 8·max(λ + μ, 1.5μ)/(ρh²), or 8μ/(ρh²) for SH.
 * A sliver left in the corner of a cut element can have twice that.
 */
function stableStep({ ground, source }: WaveModel, speeds: SpeedRange): number {
  if (ground.shearModulus.includes(0)) {
    throw new InputError({
      file: 'survey.json',
      place: 'solver',
      setting: 'solver',
      reason: 'The finite elements are solids, and this ground has a fluid (Vs = 0)',
      remedy: 'Use the solver "fd"',
    });
  }
  const { fastestS, fastestBulk } = speeds;
  const speed = source.direction === 'transverse' ? fastestS : Math.max(fastestBulk, Math.sqrt(1.5) * fastestS);
  return (0.9 * ground.cell) / (speed * (ground.voids?.length ? 2 : Math.SQRT2));
}

export const finiteElements: Method = {
  stableStep,
  engines: (model, speeds, timeStep) => [new FiniteElements(model, speeds, timeStep)],
};
