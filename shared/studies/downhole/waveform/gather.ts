import type { Layout } from './response/response.ts';

/** One component at one receiver, as a spectrum at the layout's frequencies. */
export interface RecordedTrace {
  /** TRANSVERSE, VERTICAL or RADIAL. */
  component: number;
  spectrum: Float64Array;
}

/** The stacked shear blows at one receiver, with their transverse trace, or its vertical blows with one or two. */
export interface Blow {
  wave: 's' | 'p';
  /** Its place among the layout's depths. */
  receiver: number;
  traces: RecordedTrace[];
}

/** All that the fit sees of the records. Blows run down the hole, shear before vertical. */
export interface Gather extends Layout {
  /** The spectra are of this span, in seconds after the trigger. */
  window: { start: number; end: number };
  blows: Blow[];
}
