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

/** All that the fit sees of the records, at evenly spaced frequencies. Blows run down the hole, shear before vertical. */
export interface Gather extends Layout {
  /** The spectra are of this span, in seconds after the trigger. */
  window: { start: number; end: number };
  blows: Blow[];
}

export function deepestOf({ blows, depths }: Gather, wave: Blow['wave']): number {
  return depths[blows.findLast((blow) => blow.wave === wave)?.receiver ?? 0];
}

/** The same records at their lowest `count` frequencies. */
export function lowBand(gather: Gather, count: number): Gather {
  const blows = gather.blows.map((blow) => ({
    ...blow,
    traces: blow.traces.map(({ component, spectrum }) => ({ component, spectrum: spectrum.slice(0, 2 * count) })),
  }));
  return { ...gather, frequencies: gather.frequencies.slice(0, count), blows };
}
