import type { Warning } from '../../../core/errors.ts';
import { instantiate, reserve } from '../../../core/wasm.ts';
import { componentsOf, fillNoise, gainOf, type Engine } from '../engine.ts';
import type { SnapshotField } from '../model.ts';
import { waveletAt, waveletEnd } from '../wavelet.ts';
import { writeAbsorber, type Absorber } from './absorber.ts';
import { writeRelaxation } from './damping.ts';
import type { Domain } from './domain.ts';
import { GrowthWatch } from './growth.ts';
import { softenInterfaces } from './interfaces.ts';
import { PLANES, SH_PLANES, TILE } from './layout.ts';
import { fillMaterials } from './materials.ts';
import { Reach } from './reach.ts';
import { schedule, stepsPerSweep, TapTable, type Layout } from './schedule.ts';
import { PACKED_WASM } from './stencils.generated.ts';
import { receiverTaps, sourceTaps } from './taps.ts';
import { TileMap } from './tiles.ts';
import { cutVoids } from './voids.ts';

interface Kernel {
  memory: WebAssembly.Memory;
  run(firstInstruction: number, end: number): void;
}

const DAMPED_EDGES = {
  code: 'damped-edges',
  message:
    'Guided waves made the usual absorbing edges unstable, so a damped border was used, which can reflect a few per ' +
    'cent. If late arrivals matter, widen the ground or keep voids and thin layers away from its edges.',
};

let loaded: Kernel | undefined;

/** Velocities are known at whole steps and stresses half a step later. */
export class StaggeredGrid implements Engine {
  readonly stride: number;
  readonly warnings: Warning[];
  growing = false;
  private readonly watch?: GrowthWatch;
  private readonly kernel = (loaded ??= instantiate<Kernel>(PACKED_WASM));
  private readonly gain: number;
  private readonly channels: number;
  private readonly layout: Layout;
  /** Where the instructions for each number of steps lie, once they have been needed. */
  private readonly programs = new Map<number, [number, number]>();
  private readonly lastPressures: Float32Array;
  private floats: Float32Array<ArrayBuffer>;
  private words: Uint32Array;
  /** The receivers' values of the last sweep. Growing the memory empties the view. */
  private values = new Float32Array(0);
  private end: number;
  private step = 0;
  /** Set it before the first step to update every cell from the start. */
  skipsUnreached = true;
  private readonly reach: Reach;

  constructor(
    private readonly domain: Domain,
    absorber: Absorber,
  ) {
    const { model, timeStep } = domain;
    this.reach = new Reach(domain);
    this.stride = stepsPerSweep(domain);
    this.warnings = absorber.lastResort ? [DAMPED_EDGES] : [];
    if (!absorber.lastResort) this.watch = new GrowthWatch(domain, waveletEnd(model.source));
    const components = componentsOf(model);
    this.gain = gainOf(model);
    this.channels = components.length * model.receivers.length;
    this.lastPressures = new Float32Array(components.includes('pressure') ? model.receivers.length : 0);

    const floats = (this.floats = new Float32Array(domain.clear(this.kernel.memory)));
    const tiles = new TileMap(domain, absorber.at(absorber.cells).sponge < 1);
    this.words = new Uint32Array(floats.buffer);
    domain.writeRowTable(this.words);
    writeAbsorber(domain, floats, absorber);
    writeRelaxation(floats, model.source.frequency, timeStep);
    fillMaterials(domain, floats);
    cutVoids(domain, floats, tiles);
    softenInterfaces(domain, floats, tiles);
    for (let row = 0; row < domain.rows; row += TILE) {
      fillNoise(floats, domain.indexOf(PLANES.vx, row), TILE * domain.columns, row);
    }

    const outputsAt = domain.end + 4 * this.stride;
    const outputOf = (step: number): number => outputsAt + 4 * step * this.channels;
    const driving = sourceTaps(domain, floats, this.gain);
    const source = new TapTable(driving, outputOf(this.stride), (step) => domain.end + 4 * step);
    const receivers = new TapTable(receiverTaps(domain, this.gain), source.end, outputOf);
    this.layout = { domain, tiles, source, receivers };
    this.end = domain.end;
    this.allocate(receivers.end - domain.end);
    for (const table of [source, receivers]) table.write(domain, this.floats.buffer);
  }

  private allocate(bytes: number): number {
    this.end += bytes;
    this.floats = new Float32Array(reserve(this.kernel.memory, this.end));
    this.words = new Uint32Array(this.floats.buffer);
    return this.end - bytes;
  }

  private programFor(steps: number): [number, number] {
    let program = this.programs.get(steps);
    if (!program) {
      const words = schedule(this.layout, steps);
      const start = this.allocate(4 * words.length);
      this.words.set(words, start / 4);
      this.programs.set(steps, (program = [start, this.end]));
    }
    return program;
  }

  /** A force acts at the middle of the step. A moment changes the stress, from there to the middle of the next. */
  private strengthAt(step: number): number {
    const { timeStep } = this.domain;
    const { source } = this.domain.model;
    const middle = waveletAt(source, (step + 0.5) * timeStep);
    if (source.direction !== 'explosive') return middle;
    return waveletAt(source, (step + 1.5) * timeStep) - (step === 0 ? 0 : middle);
  }

  advance(steps: number): Float32Array {
    const [start, end] = this.programFor(steps);
    const { floats, layout } = this;
    const { timeStep } = this.domain;
    for (let k = 0; k < steps; k++) floats[layout.source.valuesAt(k) / 4] = this.strengthAt(this.step++);
    this.reach.mark(this.words, (this.step - steps) * timeStep, this.skipsUnreached ? this.step * timeStep : Infinity);
    if (this.values.length !== steps * this.channels)
      this.values = floats.subarray(layout.receivers.valuesAt(0) / 4, layout.receivers.valuesAt(steps) / 4);
    const values = this.values.fill(0);
    this.kernel.run(start, end);
    this.growing ||= this.watch?.isGrowing(floats, this.words, this.step) ?? false;
    this.centrePressures(values);
    return values;
  }

  /** The mean of two half-steps puts pressure at the time of the velocities. */
  private centrePressures(values: Float32Array): void {
    const last = this.lastPressures;
    for (let first = this.channels - last.length; first < values.length; first += this.channels) {
      for (let i = 0; i < last.length; i++) {
        const ahead = values[first + i];
        values[first + i] = (last[i] + ahead) / 2;
        last[i] = ahead;
      }
    }
  }

  private node(plane: number, row: number, column: number): number {
    const { domain } = this;
    return this.floats[domain.indexOf(plane, domain.firstRow + row, domain.firstColumn + column)] / this.gain;
  }

  valueAt(field: Exclude<SnapshotField, 'speed'>, row: number, column: number): number {
    if (this.domain.wave === 'sh') return field === 'vy' ? this.node(SH_PLANES.vy, row, column) : 0;
    if (field === 'vx') return (this.node(PLANES.vx, row, column) + this.node(PLANES.vx, row, column + 1)) / 2;
    if (field === 'vz') return (this.node(PLANES.vz, row, column) + this.node(PLANES.vz, row + 1, column)) / 2;
    if (field === 'vy') return 0;
    const [xx, zz] = [this.node(PLANES.xx, row, column), this.node(PLANES.zz, row, column)];
    return (field === 'szz' ? zz : -(xx + zz) / 2) / this.domain.stressScale;
  }
}
