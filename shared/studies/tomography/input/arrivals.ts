import type { Warning } from '../../../core/errors.ts';
import type { Position } from '../../../core/trace.ts';

/** One pick, with its ends where they really are. */
export interface Arrival {
  source: Position;
  receiver: Position;
  time: number;
  error?: number;
}

export interface Arrivals {
  file: string;
  arrivals: Arrival[];
  reading: string[];
  warnings: Warning[];
}

export const ENDS = ['source', 'receiver'] as const;

export function placeCount(positions: readonly Position[]): number {
  return new Set(positions.map(({ x, y, depth }) => `${x} ${y} ${depth}`)).size;
}
