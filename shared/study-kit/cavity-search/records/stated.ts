import type { Sensor, SourceDirection } from '../../../science/cavities/types.ts';

export const MOTIONS = ['displacement', 'velocity', 'acceleration'] as const;
export type Motion = (typeof MOTIONS)[number];

/** What a survey says about its records. Whatever is absent is estimated from them. */
export interface Stated {
  ground?: { vp?: number; vs?: number };
  source?: { direction?: SourceDirection; wavelet?: 'ricker' | 'half-sine'; frequency?: number };
  component?: Sensor;
  motion?: Motion;
  recordedMotion?: Motion;
  spreading?: 'auto' | '2d' | '3d';
}
