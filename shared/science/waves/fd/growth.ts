import { roundUp, type Domain } from './domain.ts';
import { columnOffset, PLANES, ROW_ENTRY, TILE } from './layout.ts';

const STEPS_BETWEEN_LOOKS = 64;
const NODES_BETWEEN_LOOKS = 3;
/** Kinetic energy comes and goes in a standing wave, so its greatest value over a window stands for the whole. */
const WINDOW = { periods: 2.5, looks: 6 };
const RISE = 2.5;
/** Growth below this share of the source's energy cannot be seen in a trace. */
const NEGLIGIBLE = 1e-8;
const SHARE_IN_FRAME = 0.3;

/** Once the source is silent, the energy can only fall. If it rises, mostly in the frame, the frame is unstable. */
export class GrowthWatch {
  private readonly window: number;
  private nextLook: number;
  private looks = 0;
  private highest = 0;
  private first = 0;
  private quietest = Infinity;

  constructor(
    private readonly domain: Domain,
    silentFrom: number,
  ) {
    const { model, timeStep } = domain;
    this.nextLook = silentFrom / timeStep;
    this.window = Math.max(WINDOW.looks, WINDOW.periods / (model.source.frequency * timeStep * STEPS_BETWEEN_LOOKS));
  }

  isGrowing(floats: Float32Array, words: Uint32Array, step: number): boolean {
    if (step < this.nextLook) return false;
    this.nextLook += STEPS_BETWEEN_LOOKS;
    const { total, inFrame } = this.kineticEnergy(floats, words);
    if (!Number.isFinite(total)) return true;
    this.highest = Math.max(this.highest, total);
    if (++this.looks >= this.window) {
      this.first ||= this.highest;
      this.quietest = Math.min(this.quietest, this.highest);
      [this.looks, this.highest] = [0, 0];
    }
    return total > RISE * this.quietest && total > NEGLIGIBLE * this.first && inFrame > SHARE_IN_FRAME * total;
  }

  /** On an arbitrary scale, from a sample of the nodes that are being updated. */
  private kineticEnergy(floats: Float32Array, words: Uint32Array): { total: number; inFrame: number } {
    const { domain } = this;
    const { rows, columns, frame } = domain;
    const toZ = domain.indexOf(PLANES.vz, 0) - domain.indexOf(PLANES.vx, 0);
    const weighed = domain.mixedDensity || Boolean(domain.ground.voids?.length);
    let total = 0;
    let inFrame = 0;
    for (let row = 0; row < rows; row += NODES_BETWEEN_LOOKS) {
      const velocity = domain.indexOf(PLANES.vx, row);
      const buoyancy = domain.indexOf(PLANES.buoyancyX, row);
      const framed = row < domain.firstRow || row >= rows - frame;
      const entry = domain.entryOf(row - (row % TILE)) / 4;
      const end = words[entry + ROW_ENTRY.reachedTo] / 4;
      for (
        let i = roundUp(words[entry + ROW_ENTRY.reachedFrom] / 4, NODES_BETWEEN_LOOKS);
        i < end;
        i += NODES_BETWEEN_LOOKS
      ) {
        const at = columnOffset(i);
        const lightness = weighed ? Math.max(floats[buoyancy + at], floats[buoyancy + toZ + at]) : 1;
        const x = floats[velocity + at];
        const z = floats[velocity + toZ + at];
        const energy = lightness > 0 ? (x * x + z * z) / lightness : 0;
        total += energy;
        if (framed || i < frame || i >= columns - frame) inFrame += energy;
      }
    }
    return { total, inFrame };
  }
}
