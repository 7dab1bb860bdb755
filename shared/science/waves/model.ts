// Axes: x runs right and depth (z) runs down, in metres. y is out of the plane. Everything is SI.
import type { Warning } from '../../core/errors.ts';

export interface Point {
  x: number;
  depth: number;
}

/** An outline in the section. `x` and `depth` are the middle of its bounding box. */
export type Shape =
  | ({ shape: 'circle'; radius: number } & Point)
  /** An arch has a flat floor, upright walls and a round roof. */
  | ({ shape: 'ellipse' | 'rectangle' | 'arch'; width: number; height: number } & Point)
  | { shape: 'polygon'; points: readonly Point[] };

export interface Material {
  vp: number;
  vs: number;
  density: number;
  /** Fraction of critical, 1/(2Q). */
  damping?: number;
}

/** Square cells by rows, the top row first. Cell (row, column) is centred half a cell in from its corner. */
export interface Grid {
  columns: number;
  rows: number;
  cell: number;
  /** The x of the left edge and the depth of the top edge. */
  left: number;
  top: number;
}

/** To scale Young's modulus at a fixed Poisson's ratio, scale both moduli. The edge cells carry on outward. */
export interface Ground extends Grid {
  /** λ + 2μ = ρ·Vp² */
  pModulus: Float32Array;
  /** μ = ρ·Vs² */
  shearModulus: Float32Array;
  density: Float32Array;
  /** Fraction of critical. The moduli are those at the source's frequency. */
  damping?: Float32Array;
  /** Kept as outlines, so that their effect varies smoothly with position and size. Do not clear their cells. */
  voids?: readonly Shape[];
}

/** A measured source signature that starts at time 0. */
export interface SampledWavelet {
  sampleInterval: number;
  samples: ArrayLike<number>;
}

export interface Pulse {
  wavelet: 'ricker' | 'half-sine' | SampledWavelet;
  /** For a sampled wavelet, its dominant frequency. */
  frequency: number;
}

/**
 * A line force that peaks at 1 N/m: down, toward +x, at `angle`, or along y (`transverse`, which makes SH waves).
 * An `explosive` source is an isotropic moment that peaks at 1 N·m/m.
 */
export interface Source extends Point, Pulse {
  direction: 'vertical' | 'horizontal' | 'inclined' | 'transverse' | 'explosive';
  /** Of an inclined force, in degrees from straight down toward +x. */
  angle?: number;
}

export type Component = 'vx' | 'vz' | 'vy' | 'pressure';

/** Particle velocity in m/s, and −(σxx + σzz)/2 in Pa, from time 0. What the source cannot excite is zero. */
export interface ReceiverTrace extends Point, Record<Component, Float32Array> {}

/** `speed` is the length of the velocity vector; `szz` is vertical normal stress, tension positive. */
export type SnapshotField = Component | 'speed' | 'szz';

export interface SnapshotRequest {
  field: SnapshotField;
  /** Each is taken at the nearest time step. */
  times: readonly number[];
  /** Cells are skipped evenly to keep within this many pixels a side. 160 by default. */
  maxPixels?: number;
}

/** Frames cover the whole ground, by rows, the top row first. Voids are NaN. */
export interface Snapshots {
  field: SnapshotField;
  columns: number;
  rows: number;
  left: number;
  top: number;
  width: number;
  height: number;
  times: number[];
  frames: Float32Array[];
}

export interface WaveModel {
  ground: Ground;
  source: Source;
  /** Anywhere in the ground or on its edge, but not inside a void. */
  receivers: readonly Point[];
  duration: number;
  /** The traces' sample interval. Where it is not stable the solver takes several equal steps to each sample. */
  timeStep?: number;
  /** Takes steps no longer than this, where a stable step would be too long to be accurate. */
  longestStep?: number;
  /** Free by default. The other sides always absorb, outside the ground. */
  top?: 'free' | 'absorbing';
  /** Doubles the absorbing frame of the finite differences, which is otherwise kept thin for speed. */
  thickFrame?: boolean;
  solver?: 'fd' | 'fem';
  /** For finite elements. Central differences by default. */
  stepping?: 'central' | 'runge-kutta';
  /** Pressure traces are empty unless this is set. */
  pressure?: boolean;
  snapshots?: SnapshotRequest;
  /**
   * For each receiver, the time after which its trace does not matter. Finite differences then skip the cells that can no
   * longer reach any receiver in time. Traces are good enough to time, but not to rounding, and are wrong past that time.
   */
  neededUntil?: readonly number[];
  /** Asked every few dozen steps, with the traces so far. True ends the run there. A run may start again from 0. */
  stop?(time: number, traces: readonly ReceiverTrace[]): boolean;
}

export interface Recording {
  sampleInterval: number;
  /** The step taken: the sample interval or a whole fraction of it. */
  timeStep: number;
  traces: ReceiverTrace[];
  snapshots?: Snapshots;
  warnings: Warning[];
}
