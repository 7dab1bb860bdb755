import type { Point } from '../../science/tomography/grid.ts';
import type { SlowZone } from '../../science/tomography/slow-zones.ts';
import type { StudyResult } from '../../study-kit/study.ts';

/** Indexed [depth][x]. Null above the ground's surface. */
export type Cells = (number | null)[][];

export interface Tomogram {
  /** The centres of the cells, which are square. Slowness is bilinear between them. */
  x: number[];
  depth: number[];
  velocity: Cells;
  /** Null until the realizations are in. */
  low: Cells;
  high: Cells;
  /** Metres of ray in each cell. */
  coverage: number[][];
}

export interface FittedRay {
  source: Point;
  receiver: Point;
  time: number;
  predicted: number;
  /** The standard error that it was weighted by. */
  error: number;
  outlier: boolean;
}

export interface TomographyResult extends StudyResult {
  tomogram: Tomogram;
  cellSize: number;
  /** Of the picks that are not outliers. */
  rmsResidual: number;
  rmsResidualWithOutliers: number;
  /** The root mean square of residual over stated error, where errors are stated. */
  normalisedResidual: number | null;
  regularisation: { kind: 'sharp' | 'smooth'; strength: number; degreesOfFreedom: number };
  slowZones: SlowZone[];
  rays: FittedRay[];
  /** The patterns are changes in ln v. */
  checkerboard: { size: number; correlation: number; pattern: Cells; recovered: Cells };
  realizations: number;
}

/** The part `paths`: an even sample of the rays. */
export type RayPaths = Point[][];
