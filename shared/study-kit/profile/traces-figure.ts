import * as Plot from '@observablehq/plot';
import { clamp } from '../../core/statistics.ts';
import { COLOURS } from '../../presentation/colours.ts';
import type { DataTable, Figure, LegendEntry } from '../../presentation/content.ts';
import { depthAxis } from '../../presentation/marks.ts';
import type { Units } from '../../presentation/units.ts';
import {
  PICKER_NAMES,
  PICKER_TITLES,
  type DisplayGather,
  type PickerName,
  type RecordFlag,
  type Wave,
} from '../../science/picking/types.ts';
import { BLOW_COLOURS, markOffset, PICKER_COLOURS, rowSpacing, sideTitle as plankSide, SWING } from './appearance.ts';

type Timed = readonly { depth: number; time: number; status?: string }[];

export interface TracesWithPicks {
  wave: Wave;
  gather: DisplayGather;
  picks: Partial<Record<PickerName, Timed>>;
  recommended: Timed;
  units: Units;
  /** Names the two polarities, where they are not a plank's. */
  sideTitle?: typeof plankSide;
}

/** The stacked traces down the hole, left and right blows overlaid, with every picker's times. */
export function tracesFigure({
  wave,
  gather,
  picks,
  recommended,
  units,
  sideTitle = plankSide,
}: TracesWithPicks): Figure {
  const depths = gather.rows.map(({ depth }) => depth);
  const spacing = rowSpacing(depths);
  const pickers = PICKER_NAMES.filter((name) => picks[name]?.length);
  const sides = (['left', 'right'] as const).filter((side) => gather.rows.some((row) => row[side]));
  const x = ({ time }: { time: number }): number => units.value('time', time);
  const y =
    (spacings: number) =>
    ({ depth }: { depth: number }) =>
      units.value('length', depth + spacings * spacing);
  const used = recommended.filter(({ status }) => status !== 'rejected' && status !== 'outlier');
  return {
    id: `${wave}-traces`,
    title: `${wave.toUpperCase()}-wave traces and picks`,
    caption:
      'Each depth is scaled on its own wave. Every picker’s times are tied to the onset, so their marks should line up.',
    span: 'full',
    legend: [
      ...sides.map((side): LegendEntry => ({
        label: sideTitle(wave, side),
        colour: BLOW_COLOURS[side],
        symbol: 'line',
      })),
      { label: 'Recommended', colour: COLOURS.ink, symbol: 'line' },
      ...pickers.map((name): LegendEntry => ({
        label: PICKER_TITLES[name],
        colour: PICKER_COLOURS[name],
        symbol: 'dot',
      })),
    ],
    plot: (width) => ({
      height: clamp(60 + 20 * depths.length, 360, 760),
      x: { label: units.label('Time', 'time'), grid: true },
      y: {
        ...depthAxis(units, Math.max(-spacing, depths[0] - spacing), depths[depths.length - 1] + spacing),
        grid: false,
      },
      marks: [
        ...sides.map((side) =>
          Plot.line(wiggles(gather, side, spacing, width), {
            x,
            y: y(0),
            z: 'row',
            stroke: BLOW_COLOURS[side],
            strokeWidth: 0.8,
          }),
        ),
        Plot.ruleX(used, { x, y1: y(-0.48), y2: y(0.48), stroke: COLOURS.ink, strokeWidth: 1.2 }),
        ...pickers.map((name, i) =>
          Plot.dot(picks[name], { x, y: y(markOffset(i, pickers.length)), r: 1.7, fill: PICKER_COLOURS[name] }),
        ),
      ],
    }),
  };
}

/** About a point a pixel, and none along flat stretches, which keeps the drawing small. */
function wiggles(
  { rows, startTime, sampleInterval }: DisplayGather,
  side: 'left' | 'right',
  spacing: number,
  width: number,
): { row: number; time: number; depth: number }[] {
  return rows.flatMap((own, row) => {
    const samples = own[side] ?? new Int8Array();
    const stride = Math.max(1, Math.floor(samples.length / width));
    const points = [];
    for (let i = 0; i < samples.length; i += stride) {
      if (samples[i] === samples[i - stride] && samples[i] === samples[i + stride]) continue;
      points.push({ row, time: startTime + i * sampleInterval, depth: own.depth - SWING * spacing * samples[i] });
    }
    return points;
  });
}

export function flagsTable(flags: readonly RecordFlag[]): DataTable {
  return {
    id: 'flagged-records',
    title: 'Flagged records',
    columns: [
      { title: 'Depth', quantity: 'length' },
      { title: 'Wave' },
      { title: 'Record' },
      { title: 'Flag' },
      { title: 'What was found and done' },
    ],
    rows: flags.map(({ depth, wave, record, code, message }) => [
      depth,
      wave.toUpperCase(),
      record ?? null,
      code,
      message,
    ]),
  };
}
