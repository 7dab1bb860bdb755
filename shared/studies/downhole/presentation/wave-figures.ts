import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS, seriesColour } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import { PICKER_NAMES, PICKER_TITLES, type Wave } from '../../../science/picking/types.ts';
import {
  REDUCTION_NAMES,
  REDUCTION_TITLES,
  type FittedPick,
  type Interval,
} from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { deepestOf, velocityFrame, WAVE_COLOURS } from '../../../study-kit/profile/profile-figure.ts';
import { axisFromZero, PROFILE_HEIGHT, staircase, tickCount } from '../../../study-kit/profile/steps.ts';
import { isUsed } from '../analyse-wave.ts';
import { PICKER_COLOURS } from '../../../study-kit/profile/appearance.ts';
import type { WaveResult } from '../result.ts';

function pickMarks(
  wave: Wave,
  picks: readonly FittedPick[],
  timeOf: (pick: FittedPick) => number,
  units: Units,
): Plot.Markish[] {
  const x = (pick: FittedPick): number => units.value('time', timeOf(pick));
  const y = ({ depth }: FittedPick): number => units.value('length', depth);
  const fill = ({ status }: FittedPick): string => (status === 'moved' ? COLOURS.orange : WAVE_COLOURS[wave]);
  return [
    Plot.dot(picks.filter(isUsed), { x, y, fill, r: 2.6 }),
    Plot.dot(
      picks.filter((pick) => !isUsed(pick)),
      { x, y, stroke: COLOURS.vermilion, symbol: 'times', r: 4 },
    ),
  ];
}

function pickLegend(wave: Wave, picks: readonly FittedPick[]): LegendEntry[] {
  const entries: (LegendEntry | false)[] = [
    { label: 'Picks', colour: WAVE_COLOURS[wave], symbol: 'dot' },
    picks.some(({ status }) => status === 'moved') && {
      label: 'Moved in review',
      colour: COLOURS.orange,
      symbol: 'dot',
    },
    !picks.every(isUsed) && { label: 'Left out (×)', colour: COLOURS.vermilion, symbol: 'dot' },
  ];
  return entries.filter((entry) => entry !== false);
}

export function timesFigure(wave: Wave, result: WaveResult, units: Units): Figure {
  const { recommended, layers } = result;
  const latest = extent(recommended.flatMap(({ time, fitted }) => [time, fitted]))[1];
  const curve = recommended.map(({ fitted, depth }) => [units.value('time', fitted), units.value('length', depth)]);
  return {
    id: `${wave}-times`,
    title: `${WAVE_TITLES[wave]} travel times`,
    caption: 'Slant times as picked. The dashed lines are the boundaries.',
    legend: [...pickLegend(wave, recommended), { label: 'Through the layers', colour: COLOURS.ink, symbol: 'line' }],
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: axisFromZero(units, 'Time', 'time', latest, width),
      y: depthAxis(units, 0, deepestOf(result)),
      marks: [
        Plot.ruleY(
          layers.slice(1).map(({ top }) => units.value('length', top)),
          { stroke: COLOURS.grey, strokeDasharray: '4 3' },
        ),
        Plot.line(curve, { stroke: COLOURS.ink, strokeWidth: 1 }),
        ...pickMarks(wave, recommended, ({ time }) => time, units),
      ],
    }),
  };
}

export function residualsFigure(wave: Wave, result: WaveResult, units: Units): Figure {
  const { recommended } = result;
  const residual = ({ time, fitted }: FittedPick): number => time - fitted;
  const reach = units.value(
    'time',
    1.1 * extent([1e-5, ...recommended.map((pick) => Math.abs(residual(pick)) + pick.error)])[1],
  );
  return {
    id: `${wave}-residuals`,
    title: `${WAVE_TITLES[wave]} residuals`,
    caption: 'Picked less fitted time, with one standard deviation. A run on one side points to a missed layer.',
    legend: pickLegend(wave, recommended),
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: { label: units.label('Residual', 'time'), domain: [-reach, reach], ticks: tickCount(width), grid: true },
      y: depthAxis(units, 0, deepestOf(result)),
      marks: [
        Plot.ruleX([0], { stroke: COLOURS.ink }),
        Plot.ruleY(recommended, {
          x1: (pick) => units.value('time', residual(pick) - pick.error),
          x2: (pick) => units.value('time', residual(pick) + pick.error),
          y: ({ depth }) => units.value('length', depth),
          stroke: COLOURS.grey,
        }),
        ...pickMarks(wave, recommended, residual, units),
      ],
    }),
  };
}

interface Curve {
  label: string;
  colour: string;
  intervals: readonly Interval[];
}

function comparison(
  wave: Wave,
  result: WaveResult,
  curves: readonly Curve[],
  units: Units,
): Pick<Figure, 'legend' | 'plot'> {
  const velocities = curves.flatMap(({ intervals }) => intervals.map(({ velocity }) => velocity));
  return {
    legend: [
      { label: 'Recommended layers', colour: COLOURS.grey, symbol: 'area' },
      ...curves.map(({ label, colour }): LegendEntry => ({ label, colour, symbol: 'line' })),
    ],
    plot: (width) => ({
      ...velocityFrame(wave, result, velocities, units, width),
      marks: [
        staircase(result.layers, units, { stroke: COLOURS.grey, strokeWidth: 7, strokeOpacity: 0.35 }),
        ...curves.map(({ colour, intervals }) => staircase(intervals, units, { stroke: colour, strokeWidth: 1.2 })),
      ],
    }),
  };
}

export function reductionsFigure(wave: Wave, result: WaveResult, units: Units): Figure {
  const curves = REDUCTION_NAMES.map((name, i) => ({
    label: REDUCTION_TITLES[name],
    colour: seriesColour(i),
    intervals: result.profiles[name],
  }));
  return {
    id: `${wave}-reductions`,
    title: `${VELOCITY_TITLES[wave]} by the five reductions`,
    caption: 'A gap is an interval with no possible velocity. Values past the axis are in the table.',
    ...comparison(wave, result, curves, units),
  };
}

export function pickersFigure(wave: Wave, result: WaveResult, units: Units): Figure | undefined {
  const curves = PICKER_NAMES.flatMap((name) => {
    const intervals = result.profilesByPicker[name]?.meanRefractedRay;
    return intervals ? [{ label: PICKER_TITLES[name], colour: PICKER_COLOURS[name], intervals }] : [];
  });
  if (curves.length === 0) return undefined;
  return {
    id: `${wave}-pickers`,
    title: `${VELOCITY_TITLES[wave]} by picker`,
    caption: 'The mean refracted ray method on each picker’s own times.',
    ...comparison(wave, result, curves, units),
  };
}
