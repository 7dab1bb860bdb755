/** Metres. Depth is positive down. */
export interface Position {
  x: number;
  y: number;
  depth: number;
}

export type Component = 'vertical' | 'inline' | 'crossline' | 'pressure';

export type RawSamples =
  Float32Array | Float64Array | Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array;

export interface Trace {
  /** As in the file: multiply by `scale`. */
  samples: RawSamples;
  scale: number;
  sampleInterval: number;
  /** The first sample's time after the trigger, in seconds. Negative with a pre-trigger. */
  startTime: number;
  /** Counted from 1. */
  channel: number;
  /** The column or row heading of a text trace. */
  label?: string;
  shot?: number;
  component?: Component;
  /** The header marks it as dead, or as a time break or other signal that is no ground motion. */
  auxiliary?: boolean;
  source?: Position;
  receiver?: Position;
}
