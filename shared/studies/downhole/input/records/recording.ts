import type { Warning } from '../../../../core/errors.ts';
import type { Trace } from '../../../../core/trace.ts';
import type { Axis, Blow } from './labels.ts';

/** The traces of one blow with the tool at one place, before it is known which is which component. */
export interface Shot {
  /** The file, or the heading of a text trace. */
  name: string;
  file: string;
  depth: number;
  /** `shear` is a horizontal blow whose direction has to be told from its waveform. */
  blow: Blow | 'shear';
  traces: Trace[];
  /** The depth of the tool's top receiver, where one blow was recorded at several depths. */
  setup?: number;
}

export interface Shots {
  shots: Shot[];
  warnings: Warning[];
}

/** One blow at one receiver. */
export interface Recording<Series = Trace> extends Omit<Shot, 'traces' | 'setup'> {
  /** The depth of the tool, which is the same for receivers that record the same blows. */
  setup: number;
  /** The components that carry the blow's wave: the vertical for a vertical blow, and otherwise the horizontals. */
  along: Series[];
  /** The two horizontals under a vertical blow, as they were read. */
  across?: Trace[];
}

export type Components = Partial<Record<Axis, Trace>>;

/** Depths that differ by rounding alone are one depth. */
export function roundDepth(depth: number): number {
  return Math.round(depth * 1e4) / 1e4;
}
