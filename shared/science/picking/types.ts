import type { Warning } from '../../core/errors.ts';

export type Wave = 's' | 'p';

export const PICKER_TITLES = {
  firstArrival: 'First arrival',
  peak: 'Peak',
  crossover: 'Cross-over',
  correlation: 'Correlation',
  windowedCorrelation: 'Windowed correlation',
  crossSpectrum: 'Cross spectrum',
  hwaw: 'HWAW',
} as const;

export type PickerName = keyof typeof PICKER_TITLES;

export const PICKER_NAMES = Object.keys(PICKER_TITLES) as PickerName[];

/** A travel time from the source to one depth. Every picker's times are tied to the onset, so all are comparable. */
export interface ArrivalPick {
  depth: number;
  time: number;
  /** One standard deviation in seconds, apart from the error that all depths share. */
  error: number;
  /** From 0, worthless, to 1. */
  quality: number;
  /** In a deviated hole, the horizontal distance from the source. */
  offset?: number;
}

/** The delay between two receivers that recorded the same blows, which no trigger error touches. */
export interface TrueInterval {
  top: number;
  bottom: number;
  time: number;
  error: number;
}

/** Picks run down the hole, one a depth. A depth with no usable arrival has none. */
export interface WavePicks {
  picks: Partial<Record<PickerName, ArrivalPick[]>>;
  recommended: ArrivalPick[];
  /** One standard deviation, in seconds, of the shift that all the times share. */
  onsetError: number;
  /** Of the wave, in seconds. */
  period?: number;
  /** Empty with a single receiver. */
  trueIntervals: TrueInterval[];
}

/** Something wrong with a record, and what was done about it. */
export interface RecordFlag {
  code:
    | 'dead'
    | 'clipped'
    | 'noisy'
    | 'swapped'
    | 'trigger'
    | 'rejected'
    | 'unpaired'
    | 'unpicked'
    | 'cycle-skip'
    | 'tube-wave';
  wave: Wave;
  depth: number;
  /** The file, or the heading of a text trace. Absent where the flag is about the depth as a whole. */
  record?: string;
  message: string;
}

/** The prepared traces at one depth, scaled together to ±127. Vertical blows and lone directions fill `left` or `right` alone. */
export interface DisplayRow {
  depth: number;
  left?: Int8Array;
  right?: Int8Array;
}

export interface DisplayGather {
  startTime: number;
  sampleInterval: number;
  rows: DisplayRow[];
}

/** The name of the part that holds a survey's `DisplayTraces`. */
export const TRACES_PART = 'traces';

export type DisplayTraces = Partial<Record<Wave, DisplayGather>>;

export interface PickedRecords {
  s: WavePicks | null;
  p: WavePicks | null;
  flags: RecordFlag[];
  /** They sum up the flags too. */
  warnings: Warning[];
  /** What was done to the records, in sentences for the report's methods. */
  preparation: string[];
  traces: DisplayTraces;
  /** The survey's, or else the one in the record headers. */
  sourceOffset: number;
}
