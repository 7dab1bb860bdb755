import { median } from '../../core/statistics.ts';
import { COLOURS } from '../../presentation/colours.ts';
import type { PickerName, Wave } from '../../science/picking/types.ts';

export const BLOW_COLOURS = { left: COLOURS.blue, right: COLOURS.vermilion } as const;

export function sideTitle(wave: Wave, side: 'left' | 'right'): string {
  if (wave === 'p') return 'Vertical blow';
  return side === 'left' ? 'Left blow' : 'Right blow';
}

export const PICKER_COLOURS: Record<PickerName, string> = {
  firstArrival: COLOURS.green,
  peak: COLOURS.orange,
  crossover: COLOURS.purple,
  correlation: COLOURS.grey,
  windowedCorrelation: COLOURS.sky,
  crossSpectrum: '#882255',
  hwaw: '#999933',
};

/** The usual step between depths, in metres, which sets how tall a trace is drawn. */
export function rowSpacing(depths: readonly number[]): number {
  const steps = depths.slice(1).flatMap((depth, i) => (depth > depths[i] ? depth - depths[i] : []));
  return steps.length > 0 ? median(steps) : 1;
}

/** The swing, in row spacings, of one unit of a display trace. */
export const SWING = 0.55 / 100;

/** Each picker's mark has its own height on a trace, in row spacings, so that marks which agree do not hide each other. */
export function markOffset(index: number, count: number): number {
  return 0.7 * ((index + 0.5) / count - 0.5);
}
