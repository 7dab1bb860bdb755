import type { Wave } from '../picking/types.ts';

/** In m/s, a little beyond peat and the fastest rock. A velocity outside them comes from a wrong time, not from ground. */
export const VELOCITY_LIMITS: Record<Wave, readonly [number, number]> = { s: [10, 5000], p: [30, 9000] };

export function isPossible(wave: Wave, velocity: number): boolean {
  const [least, greatest] = VELOCITY_LIMITS[wave];
  // A fit that runs into a limit stops on it, give or take rounding.
  return velocity > 1.001 * least && velocity < 0.999 * greatest;
}

export const WAVE_TITLES: Record<Wave, string> = { s: 'S-wave', p: 'P-wave' };
export const VELOCITY_TITLES: Record<Wave, string> = { s: 'Vs', p: 'Vp' };
