// The frame round the ground. A perfectly matched layer stretches the axis by 1 + d/(α + iω) and reflects almost
// nothing, but it amplifies guided waves whose phase and energy travel opposite ways, as they do in layers and slabs.
// So there are three frames, each safer and slower than the last, and a run that starts to grow moves to the next.
import { DampedBorder } from '../border.ts';
import type { SpeedRange } from '../ground.ts';
import type { WaveModel } from '../model.ts';
import { fastestWave, type Domain } from './domain.ts';
import { hasGuidingEdge } from './interfaces.ts';
import { absorberSlot, PROFILE_BYTES, PROFILES_AT, ROW_ENTRY, type ABSORBER } from './layout.ts';

type Coefficients = Record<keyof typeof ABSORBER, number>;

export interface Absorber {
  /** Its thickness: a whole number of tiles. */
  cells: number;
  /** The coefficients this many cells in. */
  at(cells: number): Coefficients;
  /** A damped border, which cannot grow. */
  lastResort?: boolean;
}

/** The logarithm of a matched layer's loss on a round trip at normal incidence. */
const LOSS = 14;
const BORDER_CELLS = 96;
/** Waves this much slower than the fastest die within too few cells of the thinnest frame, and reflect. */
const WIDEST_SPEED_RATIO = 3.5;

/** The frames to try, in order. */
export function absorbersFor(model: WaveModel, speeds: SpeedRange, timeStep: number): Absorber[] {
  const { ground, source } = model;
  const speed = fastestWave(model, speeds);
  const omega = 2 * Math.PI * source.frequency;
  const matched = (cells: number, power: number, shiftAt: (part: number) => number, sponge: number): Absorber => ({
    cells,
    at(cellsIn) {
      const part = cellsIn / cells;
      const rate = (((power + 1) * speed * LOSS) / (2 * cells * ground.cell)) * part ** power;
      const shift = omega * shiftAt(part);
      const keep = Math.exp(-(rate + shift) * timeStep);
      return {
        keep,
        feed: (rate * (keep - 1)) / (rate + shift),
        sponge: Math.exp(-sponge * omega * part ** 8 * timeStep),
      };
    },
  });
  // A half-sine's corners excite waves a few cells long, which also need a gentler ramp.
  const smooth = source.wavelet !== 'half-sine' && speed < WIDEST_SPEED_RATIO * speeds.slowest;
  const open = matched(model.thickFrame ? 24 : smooth ? 8 : 12, 3, (part) => 0.5 - 0.45 * part, 0);
  const shifted = matched(model.thickFrame ? 40 : 24, 2, () => 1, 0.5);
  const border = new DampedBorder(BORDER_CELLS, ground.cell, speed, source.frequency);
  const damped: Absorber = {
    cells: BORDER_CELLS,
    lastResort: true,
    at: (cells) => ({
      keep: 0,
      feed: 1 / border.stretchAt(cells) - 1,
      sponge: Math.exp(-border.rateAt(cells) * timeStep),
    }),
  };
  return hasGuidingEdge(model) ? [shifted, damped] : [open, shifted, damped];
}

export function writeAbsorber(domain: Domain, floats: Float32Array, { cells, at }: Absorber): void {
  const alongX = (column: number, slot: number): number => (PROFILES_AT + slot * PROFILE_BYTES) / 4 + column;
  const alongZ = (row: number, slot: number): number => domain.entryOf(row) / 4 + ROW_ENTRY.absorber + slot;
  for (const stagger of ['edge', 'middle'] as const) {
    const offset = stagger === 'edge' ? 0 : 0.5;
    for (let k = 0; k < cells; k++) {
      const [before, after] = [at(cells - k - offset), at(k + offset)];
      for (const name of ['keep', 'feed', 'sponge'] as const) {
        const slot = absorberSlot(stagger, name);
        floats[alongX(k, slot)] = floats[alongZ(k, slot)] = before[name];
        floats[alongX(domain.columns - cells + k, slot)] = after[name];
        floats[alongZ(domain.rows - cells + k, slot)] = after[name];
      }
    }
  }
}
