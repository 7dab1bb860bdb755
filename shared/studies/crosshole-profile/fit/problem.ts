import type { Wave } from '../../../science/picking/types.ts';
import type { LayeredGround } from '../../../science/travel-times/rays.ts';

/** One time from the source to one receiver at the same level. */
export interface Observation {
  /** Below the surface, measured vertically. */
  level: number;
  distance: number;
  time: number;
  /** 0 for the nearer receiver hole, 1 for the farther. */
  receiver: number;
  /** One standard deviation, in seconds. */
  error: number;
  /** It is fitted by least squares however far off it is. */
  trusted: boolean;
}

/** One wave's times, down the holes. */
export interface Problem {
  wave: Wave;
  observations: Observation[];
  /** False where the times are those of the direct wave, even behind a head wave. */
  headWaves: boolean;
  /** Whether the trigger's delay is an unknown, which takes two receivers. */
  fitsDelay: boolean;
  /** Whether a correction to the farther hole's distance is an unknown, to test the spacing. */
  fitsSpacing: boolean;
  /** The boundaries were given, and stay where they are. */
  pinned: boolean;
}

export interface Model extends LayeredGround {
  /** What every time holds beside the travel time, in seconds. */
  delay: number;
  /** Metres added to the farther hole's distance. */
  spacing: number;
}

export interface FittedModel extends Model {
  /** −2·ln(likelihood), less the part that the errors alone set. */
  cost: number;
}

export const MOST_LAYERS = 60;
/** In metres. */
export const THINNEST = 0.1;
