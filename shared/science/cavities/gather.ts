import { extent } from '../../core/statistics.ts';
import type { Position } from '../../core/trace.ts';
import type { Sensor } from './types.ts';

export interface Signal {
  samples: Float64Array;
  sampleInterval: number;
  /** The first sample's time after the trigger. */
  startTime: number;
}

export interface Station {
  receiver: Position;
  signals: Partial<Record<Sensor, Signal>>;
}

/** Everything recorded from one source position, from the top receiver down, in the section's own axes. */
export interface Gather {
  source: Position;
  stations: Station[];
}

/** From the lowest sample to the highest. */
export function swing({ samples }: Signal): number {
  const [least, greatest] = extent(samples);
  return greatest - least;
}

export function timeOf(signal: Signal, index: number): number {
  return signal.startTime + index * signal.sampleInterval;
}

export function indexAt(signal: Signal, time: number): number {
  return (time - signal.startTime) / signal.sampleInterval;
}
