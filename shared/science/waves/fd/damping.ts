// Material damping by two standard linear solids (Emmerich and Korn 1987), which relax at a third of the source's
// frequency and at three times it:  M(ω) = Mu·[1 − y·Σ ωₗ/(ωₗ + iω)].
// At the source's frequency this is Mu·(1 − y + 0.6·i·y), and between the two its imaginary part stays within 3% of
// that. P and S waves get the same damping ratio ξ = Im M/(2·Re M). Valid for ξ up to 0.2.
import { RELAXATION_AT } from './layout.ts';

const RELAXATION_FREQUENCIES = [1 / 3, 3];
const LOSS = 0.6;

/** y */
export function relaxingShare(damping: number): number {
  return (2 * damping) / (LOSS + 2 * damping);
}

/** Mu over ρc², for a phase velocity c at the source's frequency. */
export function unrelaxedFactor(damping: number): number {
  const cosine = 1 / Math.sqrt(1 + 4 * damping ** 2);
  return (cosine * (1 + cosine)) / 2 / (1 - relaxingShare(damping));
}

/** The kernel holds half of each memory variable, so that adding two time levels gives their mean. */
export function writeRelaxation(floats: Float32Array, frequency: number, timeStep: number): void {
  RELAXATION_FREQUENCIES.forEach((ratio, mechanism) => {
    const half = Math.PI * frequency * ratio * timeStep;
    floats.set([(1 - half) / (1 + half), half / (1 + half)], RELAXATION_AT / 4 + 2 * mechanism);
  });
}
