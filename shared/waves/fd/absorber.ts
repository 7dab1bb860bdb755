import type { Domain } from './domain.ts';
import { absorberSlot, PLANE_BYTES, PROFILES_AT, ROW_ENTRY, type Stagger } from './layout.ts';

export interface Absorber {
  /** Cells thick. */
  frame: number;
  /** The natural logarithm of the loss on a round trip at normal incidence. */
  loss: number;
  power: number;
  sponge: number;
  spongePower: number;
  shift: number;
}

export function chooseAbsorber(): Absorber {
  return { frame: 12, loss: 10, power: 2, sponge: 0.0, spongePower: 3, shift: 0.5, ...(globalThis as any).TUNE };
}

export function writeAbsorber(
  domain: Domain,
  floats: Float32Array,
  absorber: Absorber,
  speed: number,
  frequency: number,
  timeStep: number,
): void {
  const { frame, loss, power, sponge, spongePower, shift } = absorber;
  const peak = ((power + 1) * speed * loss) / (2 * frame * domain.ground.cell);
  const write = (cellsIn: number, stagger: Stagger, indexOf: (slot: number) => number): void => {
    const part = Math.max(0, cellsIn) / frame;
    const rate = peak * part ** power;
    const alpha = 2 * Math.PI * frequency * shift * (1 - 0.9 * part);
    const keep = Math.exp(-(rate + alpha) * timeStep);
    floats[indexOf(absorberSlot(stagger, 'keep'))] = keep;
    floats[indexOf(absorberSlot(stagger, 'feed'))] = (rate * (keep - 1)) / (rate + alpha);
    floats[indexOf(absorberSlot(stagger, 'sponge'))] = Math.exp(-sponge * peak * part ** spongePower * timeStep);
  };
  for (const stagger of ['edge', 'middle'] as const) {
    const offset = stagger === 'edge' ? 0 : 0.5;
    for (let k = 0; k < frame; k++) {
      const [before, after] = [frame - k - offset, k + offset];
      const alongX = (column: number) => (slot: number) => (PROFILES_AT + slot * PLANE_BYTES) / 4 + column;
      const alongZ = (row: number) => (slot: number) => domain.entryOf(row) / 4 + ROW_ENTRY.absorber + slot;
      write(before, stagger, alongX(k));
      write(after, stagger, alongX(domain.columns - frame + k));
      if (domain.top === 'absorbing') write(before, stagger, alongZ(k));
      write(after, stagger, alongZ(domain.rows - frame + k));
    }
  }
}
