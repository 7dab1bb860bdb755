import { line } from '@observablehq/plot';
import { extent, rms } from '../../../shared/core/statistics.ts';
import type { Waveforms } from '../../../shared/formats/types.ts';
import { COLOURS } from '../../../shared/presentation/colours.ts';
import type { Figure } from '../../../shared/presentation/content.ts';
import { depthAxis } from '../../../shared/presentation/marks.ts';
import type { Units } from '../../../shared/presentation/units.ts';
import { peakOf } from '../../../shared/science/signal/filters.ts';
import { BLOWS, type SheetRow } from './sheet-rows.ts';

const MOST_POINTS = 400;
const BLOW_COLOURS = { left: COLOURS.blue, right: COLOURS.vermilion, vertical: COLOURS.grey };

/** One record's strongest trace, thinned and scaled to a peak of 1. */
export type Wiggle = { time: number; value: number }[];

export function wiggleOf({ traces }: Waveforms): Wiggle {
  const centred = traces
    .filter(({ auxiliary }) => !auxiliary)
    .map((trace) => {
      const values = Float64Array.from(trace.samples, (sample) => sample * trace.scale);
      const level = values.reduce((total, value) => total + value / values.length, 0);
      return { trace, values: values.map((value) => value - level) };
    });
  const [strongest] = centred.toSorted((a, b) => rms(b.values) - rms(a.values));
  if (!strongest) return [];
  const { trace, values } = strongest;
  const [stride, peak] = [Math.ceil(values.length / MOST_POINTS), peakOf(values) || 1];
  return Array.from({ length: Math.floor(values.length / stride) }, (_, i) => ({
    time: trace.startTime + i * stride * trace.sampleInterval,
    value: values[i * stride] / peak,
  }));
}

export function sheetFigure(rows: readonly SheetRow[], wiggles: ReadonlyMap<string, Wiggle>, units: Units): Figure {
  const used = rows.flatMap((row) => (row.blow && Number.isFinite(row.depth) ? [{ ...row, blow: row.blow }] : []));
  const [top, bottom] = used.length ? extent(used.map(({ depth }) => depth)) : [0, 1];
  const spacing = (bottom - top) / (new Set(used.map(({ depth }) => depth)).size - 1) || 1;
  return {
    id: 'sheet',
    title: 'The records, as the sheet places them',
    caption:
      'Each record’s strongest channel. Arrivals should come later with depth, and left and right blows should mirror each other.',
    legend: BLOWS.filter((blow) => used.some((row) => row.blow === blow)).map((blow) => ({
      label: `${blow} blow`,
      colour: BLOW_COLOURS[blow],
    })),
    plot: () => ({
      height: 520,
      x: { label: units.label('Time', 'time') },
      y: depthAxis(units, top - spacing, bottom + spacing),
      marks: used.map(({ file, depth, blow }) =>
        line(wiggles.get(file) ?? [], {
          x: ({ time }: Wiggle[number]) => units.value('time', time),
          y: ({ value }: Wiggle[number]) => units.value('length', depth - 0.6 * spacing * value),
          stroke: BLOW_COLOURS[blow],
          strokeWidth: 0.8,
        }),
      ),
    }),
  };
}
