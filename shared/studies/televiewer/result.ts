import type { Calibration } from '../../study-kit/strength/calibration.ts';
import type { StudyResult } from '../../study-kit/study.ts';
import type { Plane } from './fractures/trace.ts';
import type { ImageIndex } from './presentation/tiles.ts';

export interface TeleviewerRow {
  depth: number;
  /** The mean over the window's sound wall, in the image's own numbers. Null where the window is fractured or caved. */
  amplitude: number | null;
  rer: number | null;
  ucs: number | null;
  ucsLow: number | null;
  ucsHigh: number | null;
  /** Whether the strength is an extrapolation. Null without a strength. */
  outsideCalibration: boolean | null;
  radius: number | null;
  /** The tool's distance from the hole's centre, and from the nearest wall. */
  eccentricity: number | null;
  wallDistance: number | null;
  /** Of the nearest wall, or of the brightest where there is no radius. */
  windowAzimuth: number | null;
  /** Only in a survey that gives Vp and density. */
  impedance?: number | null;
  reflectionCoefficient?: number | null;
}

export interface Fracture extends Plane {
  origin: 'found' | 'added';
  /** The hole radius that turned the trace into a dip. */
  radius: number;
  /** The share of the wall that shows it, and its apparent width across the plane. Null for an added one. */
  coverage: number | null;
  width: number | null;
}

/** The medians of a stretch of hole. */
export interface Medians {
  amplitude: number | null;
  rer: number | null;
  ucs: number | null;
  ucsLow: number | null;
  ucsHigh: number | null;
  radius: number | null;
  eccentricity: number | null;
}

export interface Interval extends Medians {
  top: number;
  bottom: number;
  /** Less any gaps. */
  loggedLength: number;
  fractureCount: number;
  /** Per metre logged. Null where under a quarter of the interval is logged. */
  fractureFrequency: number | null;
  /** With each fracture weighted by 1/cos(dip), since a hole meets steep ones less often. */
  correctedFrequency: number | null;
}

/** How travel times became distances: r = offset + fluidVelocity·t/2. */
export interface Ranging {
  /** Seconds in one of the image's numbers. */
  timeUnit: number;
  offset: number;
  basis: 'tool-constants' | 'hole-diameter' | 'assumed';
}

export interface TeleviewerResult extends StudyResult {
  /** An overview has the medians of runs of rows. */
  rows: TeleviewerRow[];
  fractures: Fracture[];
  /** Found, and struck out by the user. */
  removedFractures: Fracture[];
  intervals: Interval[];
  /** The shares are of the strengths that are extrapolated, and of the rows where the hole is oval. */
  summary: Medians & { rowCount: number; loggedLength: number; outsideShare: number; ovalShare: number };
  ranging: Ranging | null;
  /** The radius behind a dip where no travel time measures one. */
  nominalRadius: number;
  /** Null where the published fit gives the strength. */
  calibration: Calibration | null;
  image: ImageIndex;
}
