import type { Warning } from '../../../core/errors.ts';
import type { DisplayTraces, Wave } from '../../../science/picking/types.ts';
import type { CrossholeHole } from '../result.ts';

export interface Arrival {
  wave: Wave;
  /** In the order of the table's columns, or of the survey's holes. */
  receiver: number;
  depth: number;
  time: number;
  quality?: number;
}

export interface StatedDistance {
  receiver: number;
  depth: number;
  distance: number;
}

/** What a table or a set of records gives. */
export interface Arrivals {
  /** For messages. */
  file: string;
  arrivals: Arrival[];
  /** Every depth that was visited, whether or not it has a time. */
  depths: number[];
  receivers: number;
  distances: StatedDistance[];
  /** What a title says. */
  hole?: string;
  holeSpacing?: number;
  /** For each receiver, where the times were picked from records. */
  traces?: DisplayTraces[];
  flags: CrossholeHole['flags'];
  reading: string[];
  warnings: Warning[];
}

/** Depths that differ by rounding alone are one depth. */
export const tidyDepth = (depth: number): number => Math.round(depth * 1e3) / 1e3;
