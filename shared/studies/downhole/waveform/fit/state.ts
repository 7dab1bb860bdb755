import type { Wave } from '../../../../science/picking/types.ts';
import type { Gather } from '../gather.ts';
import type { Ground } from '../response/ground.ts';

/**
 * What sets one blow apart. The first terms make a filter exp(Σ term·shape(f)): its force, its trigger's delay, and how
 * its spectrum and the tool's coupling differ from the usual. The rest mix the vertical blow's motions: a tilted tool
 * leaks each component into the other, and the tube wave's share of each varies.
 */
export const [GAIN, DELAY] = [0, 1];
const [SLOPE, CURVATURE] = [2, 4];
export const FILTER_TERMS = 6;
export const [VERTICAL_LEAK, VERTICAL_TUBE, RADIAL_GAIN, RADIAL_LEAK, RADIAL_TUBE] = [6, 7, 8, 9, 10];
/** The horizontal geophones are coupled otherwise than the vertical. Each of these adds to a filter term on the radial. */
export const RADIAL_COUPLING = [
  { term: 11, filter: DELAY },
  { term: 12, filter: SLOPE },
  { term: 13, filter: CURVATURE },
];
export const TERM_COUNTS: Record<Wave, number> = { s: FILTER_TERMS, p: 14 };

/** One standard deviation of each term before the records have been asked. A delay is in radians at the reference. */
export const USUAL_SCATTER = [0.25, 0.06, 0.05, 0.02, 0.02, 0.02, 0.05, 0.1, 0.1, 0.05, 0.1, 0.05, 0.05, 0.02];

/** The sources are the shear blow's, the vertical blow's and the tube wave's. */
export const SOURCE_OF: Record<Wave, number> = { s: 0, p: 1 };
export const TUBE_SOURCE = 2;

/** It goes down the hole as exp(−(fading + iω·slowness)·depth), in s/m and 1/m. */
export interface TubeWave {
  slowness: number;
  fading: number;
}

/** The unknowns. */
export interface State {
  ground: Ground;
  /** The ground's, as LayeredResponse gives it. */
  response: Float64Array;
  tube?: TubeWave;
  /** Spectra, which include the geophone's response. */
  sources: Float64Array[];
  /** Of each blow. */
  terms: Float64Array[];
  /** Of each trace of each blow, since the tool may face either way. */
  signs: number[][];
}

/** The records, and how far each is believed. */
export interface Evidence {
  gather: Gather;
  /** The blows that are being fitted. */
  active: number[];
  /** By blow, trace and frequency: the inverse variance of the real or the imaginary part. */
  weights: Float64Array[][];
  /** The inverse covariance of a blow's terms, by rows. */
  precision: Record<Wave, Float64Array>;
}

export function copyOf(state: State): State {
  return {
    ...state,
    sources: state.sources.map((source) => source.slice()),
    terms: state.terms.map((terms) => terms.slice()),
    signs: state.signs.map((signs) => [...signs]),
  };
}
