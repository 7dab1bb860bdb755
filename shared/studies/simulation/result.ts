import type { Warning } from '../../core/errors.ts';
import type { Component, Point } from '../../science/waves/model.ts';
import type { Movie } from '../../science/waves/movie.ts';
import type { StudyResult } from '../../study-kit/study.ts';

/** In m/s from time 0. `vy` comes with a transverse force, and `pressure` (Pa) on request. */
export interface SimulatedTrace extends Point {
  vx: number[];
  vz: number[];
  vy?: number[];
  pressure?: number[];
}

export interface SimulationResult extends StudyResult {
  solver: 'fd' | 'fem';
  grid: { columns: number; rows: number; cell: number };
  /** Cells to the shortest wavelength that the source excites. */
  cellsPerWavelength: number;
  timeStep: number;
  sampleInterval: number;
  /** Empty until the run has finished, and in the overview. */
  traces: SimulatedTrace[];
  /** The greatest length of each receiver's velocity vector, and when it came. */
  peaks: (Point & { velocity: number; time: number })[];
  /** The number of frames in the `movie` part. */
  frameCount: number;
}

/** The `seismograms` part: the components that the source excites, each with a trace for every receiver. */
export type Seismograms = { component: Component; traces: Float32Array[] }[];

export interface SimulationSample {
  seismograms: Seismograms;
  movie?: Movie;
  warnings: Warning[];
}
