import type { Calibration } from '../../study-kit/strength/calibration.ts';
import type { StudyResult } from '../../study-kit/study.ts';
import type { Plane } from './fractures/trace.ts';
import type { ImageIndex } from './presentation/tiles.ts';

export interface TeleviewerRow {
  depth: number;
  /** The mean over the window's sound wall, in the image's own numbers. Null where the window is fractured or caved. */
  amplitude: number | null;
  /** The amplitude over that of the hole's sound rock, which needs no full scale. */
  relativeAmplitude?: number | null;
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

/** `dip` and `dipDirection` are true: from the horizontal and from north. */
export interface Fracture extends Plane {
  /** As on the image: from a plane square to the hole, and from the image's zero. */
  apparentDip?: number;
  apparentDipDirection?: number;
  /** The `id` of its set. */
  set?: number | null;
  origin: 'found' | 'added';
  /** The hole radius that turned the trace into a dip. */
  radius: number;
  /** The share of the wall that shows it, and its apparent width across the plane. Null for an added one. */
  coverage: number | null;
  width: number | null;
}

export interface FractureSet {
  id: number;
  count: number;
  dip: number;
  dipDirection: number;
  /** The RMS angle of the members' poles from the mean. */
  scatter: number;
  /** Null where the members are parallel. */
  fisherK: number | null;
  /** The mean and the median distance between neighbours, square to the set. */
  spacing: number;
  medianSpacing: number;
}

/** One wall of a breakout, or of a drilling-induced fracture. */
export interface Breakout {
  top: number;
  bottom: number;
  /** Of its middle, round the hole from true north. */
  azimuth: number;
  /** In degrees of wall. */
  width: number;
  /** Where the image shows it. */
  imageAzimuth: number;
  origin: 'found' | 'added';
  /** The image that shows it. Null for an added one. */
  evidence: 'amplitude' | 'travel-time' | 'both' | null;
}

export interface StressIndicator {
  source: 'breakouts' | 'induced-fractures';
  /** From 0 to 180. */
  maxHorizontalAzimuth: number;
  standardDeviation: number;
  /** The World Stress Map's rank. */
  quality: 'A' | 'B' | 'C' | 'D' | 'E';
  zoneCount: number;
  totalLength: number;
}

/** The better ranked of its indicators. */
export interface Stress extends StressIndicator {
  indicators: StressIndicator[];
}

export interface WallFailures {
  breakouts: Breakout[];
  removedBreakouts: Breakout[];
  inducedFractures: Breakout[];
  removedInducedFractures: Breakout[];
  stress: Stress | null;
}

/** The hole's direction at a depth along it: from the vertical, and from true north. */
export interface Station {
  depth: number;
  inclination: number;
  azimuth: number;
}

export interface HoleOrientation {
  /** `assumed` has no stations: the hole is taken as vertical. */
  basis: 'assumed' | 'angles' | 'table' | 'curves';
  /** What the images' zero is. */
  reference: 'north' | 'high-side';
  declination: number;
  stations: Station[];
}

export interface WeakZone {
  top: number;
  bottom: number;
  relativeAmplitude: number;
}

/** The medians of a stretch of hole. */
export interface Medians {
  amplitude: number | null;
  relativeAmplitude?: number | null;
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
  /** With each fracture weighted by 1/cos(apparent dip), since a hole meets those along it less often. */
  correctedFrequency: number | null;
  /** Estimated from the picks, from 0 to 1. Null where little is logged, or no fracture was sought. */
  rqd?: number | null;
}

/** How travel times became distances: r = offset + fluidVelocity·t/2. */
export interface Ranging {
  /** Seconds in one of the image's numbers. */
  timeUnit: number;
  offset: number;
  basis: 'tool-constants' | 'hole-diameter' | 'assumed';
}

/** The optional fields are missing only from results that an earlier version stored. */
export interface TeleviewerResult extends StudyResult, Partial<WallFailures> {
  /** An overview has the medians of runs of rows. */
  rows: TeleviewerRow[];
  fractures: Fracture[];
  /** Found, and struck out by the user. */
  removedFractures: Fracture[];
  sets?: FractureSet[];
  weakZones?: WeakZone[];
  orientation?: HoleOrientation;
  intervals: Interval[];
  /** The shares are of the strengths that are extrapolated, and of the rows where the hole is oval. */
  summary: Medians & {
    rowCount: number;
    loggedLength: number;
    outsideShare: number;
    ovalShare: number;
    rqd?: number | null;
  };
  ranging: Ranging | null;
  /** The radius behind a dip where no travel time measures one. */
  nominalRadius: number;
  /** Null where the published fit gives the strength. */
  calibration: Calibration | null;
  image: ImageIndex;
}
