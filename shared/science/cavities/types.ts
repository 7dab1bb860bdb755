/** A place in the section. `x` runs from the source hole's collar toward the receiver hole; depth is positive down. */
export interface Point {
  x: number;
  depth: number;
}

export interface Circle extends Point {
  radius: number;
}

/** A 90% interval. */
export interface Interval {
  low: number;
  high: number;
}

export interface Region {
  x: Interval;
  depth: Interval;
  radius: Interval;
  /** The outline of the 90% region of the centre. */
  outline: Point[];
}

export interface Cavity extends Circle {
  method: 'shadow' | 'refined';
  /** Null for the shadow method, whose bias is larger than its scatter. */
  region: Region | null;
}

/** Velocities along the flattest clear rays whose midpoints lie near `depth`. */
export interface VelocityRow {
  depth: number;
  /** The depths that those rays cross, and so average over. */
  top: number;
  bottom: number;
  vp: number | null;
  vpLow: number | null;
  vpHigh: number | null;
  vs: number | null;
  vsLow: number | null;
  vsHigh: number | null;
}

/** `open` runs off the receiver string, `steep` breaks the 32° rule, and `stray` misses where the other rays meet. */
export type ShadowStatus = 'used' | 'none' | 'open' | 'steep' | 'stray';

export interface Shadow {
  source: Point;
  /** The outer 50% crossings in the receiver hole. */
  upper: Point | null;
  lower: Point | null;
  status: ShadowStatus;
}

/** One source's peak amplitudes down the receiver hole, over those of the cavity-free reference. */
export interface AmplitudeCurve {
  source: Point;
  receivers: (Point & { measured: number; simulated: number | null })[];
}

export type SourceDirection = 'vertical' | 'horizontal' | 'crossline' | 'explosive';
export type Sensor = 'vertical' | 'inline' | 'crossline' | 'pressure';
export type Origin = 'stated' | 'measured' | 'assumed';

export interface DelayEstimate {
  method: 'onset' | 'wavelet' | `${'p' | 's'}-${'moveout' | 'velocity'}`;
  delay: number;
}

/** What the analysis took the ground and the source to be. */
export interface Conditions {
  wave: 'p' | 's';
  sensor: Sensor;
  direction: SourceDirection;
  vp: number;
  vs: number;
  /** The centre of the recorded pulse's spectrum. */
  frequency: number;
  origins: Record<'vp' | 'vs' | 'direction', Origin>;
  /** The time from the trigger to the peak of the source pulse: the median of the estimates. */
  pulseDelay: number;
  delayEstimates: DelayEstimate[];
  /** Amplitude falls as distance to this power, beyond 2-D spreading: 0.5 for a point source, more with damping. */
  extraDecay: number;
  /** Absent where the amplitudes were compared with those of uniform ground. */
  layering?: Layering;
}

export interface Layer {
  top: number;
  bottom: number;
  /** Of the wave that was measured. */
  velocity: number;
}

/** The level layers of the cavity-free reference, over the depths surveyed. The outer two carry on beyond them. */
export interface Layering {
  layers: Layer[];
  /** The share of the smooth amplitude misfit of uniform ground that they remove, having been fitted to times alone. */
  explained: number;
  /** The root mean square of what they leave, in the logarithm of amplitude. */
  misfit: number;
}

export interface Refinement {
  /** The candidate that fits best, whether or not it was accepted as a cavity. */
  best: Cavity;
  /** The share of the cavity-free misfit that it removes. */
  explained: number;
  /** Root-mean-square misfit of the amplitude ratios. */
  misfit: number;
  /** Root-mean-square misfit of the arrival times, which the fit does not use. */
  timeError: number;
  /** The thickness of loose rock on its wall that fits best. */
  looseRock: number;
  simulations: number;
  /** The best candidate of each search. */
  candidates: (Circle & { explained: number })[];
}
