import type { Numbers } from '../../core/statistics.ts';
import type { Band } from '../signal/filters.ts';
import type { Wave } from './types.ts';

export interface GatherTrace {
  depth: number;
  /** One component, of any scale and either sign: for S, the difference of the left and right blows if there are both. */
  samples: Numbers;
  /** Times this, the samples are as strong as they were recorded. Without it no tube wave is sought. */
  scale?: number;
  /** Traces with the same number recorded the same blows, and so share their trigger error. */
  setup?: number;
  /** One standard deviation of the trigger time, in seconds. */
  timingError?: number;
}

/** Traces down one hole on one clock, all of one length. */
export interface ArrivalGather {
  wave: Wave;
  sourceOffset: number;
  /** How far the source is below the top of the hole. */
  sourceDepth?: number;
  sampleInterval: number;
  startTime: number;
  traces: readonly GatherTrace[];
  /** Replaces the automatic filter. */
  band?: Band;
  /** The tool may have turned between depths, so a trace's sign tells nothing. */
  turns?: boolean;
}

/** A trace ready to pick. Positions and periods, here and in the pickers, are in samples. */
export interface Row {
  trace: GatherTrace;
  /** From the source, in metres. */
  distance: number;
  /** Filtered to the arrival's band. */
  smooth: Float64Array;
  /** Filtered no more than its noise demands, since a zero-phase filter smears an onset. */
  sharp: Float64Array;
  period: number;
  /** Roughly where the wave is. */
  guide: number;
  /** The RMS of `smooth` before the wave. */
  noise: number;
}

/** A row whose wave was found. Its traces are turned so that the first main lobe is positive. */
export interface Arrival extends Row {
  /** The top of the first main lobe. */
  anchor: number;
  amplitude: number;
  /** −1 where the trace was turned over. */
  sign: number;
  /** The correlation with its neighbours' wavelet. */
  correlation: number;
  /** It may be the wrong cycle. */
  ambiguous: boolean;
}

/** One picker's position on one arrival, up to a constant, with its standard deviation. */
export interface Reading {
  position: number;
  error: number;
  quality: number;
}

/** Null where a picker finds nothing on an arrival. */
export type Readings = (Reading | null)[];

/** The shift of a sinusoid of the arrival's period and amplitude that noise of its level causes: σ / (A·ω). */
export function noiseShift({ noise, amplitude, period }: Arrival): number {
  return (noise / amplitude) * (period / (2 * Math.PI));
}

/** The correlation with the neighbours, marked down by noise: a signal-to-noise ratio of 3 halves it. */
export function qualityOf({ noise, amplitude, ambiguous }: Arrival, correlation: number): number {
  return (Math.max(0, correlation) * (ambiguous ? 0.5 : 1)) / (1 + ((3 * noise) / amplitude) ** 2);
}
