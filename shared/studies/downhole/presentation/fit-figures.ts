import * as Plot from '@observablehq/plot';
import { clamp, extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { profileFigure, WAVE_COLOURS } from '../../../study-kit/profile/profile-figure.ts';
import { axisFromZero, PROFILE_HEIGHT, staircase, tickCount } from '../../../study-kit/profile/steps.ts';
import { rowSpacing } from '../../../study-kit/profile/appearance.ts';
import type { DepthMisfit, FittedComponent, FittedTraces, Layer, WaveResult } from '../result.ts';

export const COMPONENTS: { name: FittedComponent; title: string; colour: string }[] = [
  { name: 'transverse', title: 'Shear blows, transverse', colour: COLOURS.blue },
  { name: 'vertical', title: 'Vertical blows, vertical', colour: COLOURS.green },
  { name: 'radial', title: 'Vertical blows, radial', colour: COLOURS.orange },
];

/** The fit's profile, with the picks' own drawn over it. */
export function bothProfilesFigure(wave: Wave, result: WaveResult, units: Units): Figure {
  const figure = profileFigure(
    wave,
    { ...result, recommended: result.layers.map(({ bottom }) => ({ depth: bottom })) },
    units,
  );
  const { pickProfile } = result;
  if (!pickProfile) return figure;
  return {
    ...figure,
    legend: [...(figure.legend ?? []), { label: 'From the picks', colour: COLOURS.ink, symbol: 'dashed' }],
    plot(width) {
      const plot = figure.plot(width);
      const picked = staircase(pickProfile.layers, units, {
        stroke: COLOURS.ink,
        strokeWidth: 1,
        strokeDasharray: '4 3',
      });
      return { ...plot, marks: [...(plot.marks ?? []), picked] };
    },
  };
}

export function dampingFigure(layers: readonly Layer[], units: Units): Figure {
  const resolved = layers.filter(({ damping }) => typeof damping === 'number');
  const x = (value: number | null | undefined): number => units.value('percent', value ?? NaN);
  const y = (depth: number): number => units.value('length', depth);
  const greatest = extent([0.01, ...resolved.map(({ dampingHigh }) => dampingHigh ?? 0)])[1];
  const colour = WAVE_COLOURS.s;
  return {
    id: 'damping-profile',
    title: 'Damping ratio',
    caption: 'At very small strain. A gap is a layer whose damping the records do not fix.',
    legend: [
      { label: 'Damping', colour, symbol: 'line' },
      { label: '90% interval', colour, symbol: 'area' },
    ],
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: axisFromZero(units, 'Damping', 'percent', greatest, width),
      y: depthAxis(units, 0, layers[layers.length - 1].bottom),
      marks: [
        Plot.rect(resolved, {
          x1: ({ dampingLow }) => x(dampingLow),
          x2: ({ dampingHigh }) => x(dampingHigh),
          y1: ({ top }) => y(top),
          y2: ({ bottom }) => y(bottom),
          fill: colour,
          fillOpacity: 0.22,
        }),
        Plot.line(
          layers.flatMap(({ top, bottom, damping }) => [top, bottom].map((depth) => [x(damping), y(depth)])),
          { stroke: colour, strokeWidth: 2 },
        ),
      ],
    }),
  };
}

export function misfitFigure(misfit: readonly DepthMisfit[], units: Units): Figure {
  const shown = COMPONENTS.filter(({ name }) => misfit.some((row) => row[name] !== null));
  return {
    id: 'waveform-misfit',
    title: 'Misfit by depth',
    caption: 'The RMS of each residual over that of its trace. Noise counts as misfit, so it grows down the hole.',
    legend: shown.map(({ title, colour }): LegendEntry => ({ label: title, colour, symbol: 'dot' })),
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: {
        label: units.label('Misfit', 'percent'),
        domain: [0, 100],
        clamp: true,
        ticks: tickCount(width),
        grid: true,
      },
      y: depthAxis(units, 0, misfit[misfit.length - 1].depth),
      marks: shown.map(({ name, colour }) =>
        Plot.dot(misfit, {
          x: (row: DepthMisfit) => units.value('percent', row[name] ?? NaN),
          y: ({ depth }) => units.value('length', depth),
          fill: colour,
          r: 2.6,
        }),
      ),
    }),
  };
}

export function fittedTracesFigures(traces: FittedTraces, units: Units): Figure[] {
  return COMPONENTS.filter(({ name }) => traces[name].length > 0).map(({ name, title }) => {
    const depths = traces[name].map(({ depth }) => depth);
    const spacing = rowSpacing(depths);
    const wiggles = (which: 'recorded' | 'fitted'): [number, number, number][] =>
      traces[name].flatMap((row, r) =>
        Array.from(row[which], (value, i): [number, number, number] => [
          units.value('time', traces.startTime + i * traces.sampleInterval),
          units.value('length', row.depth - (0.9 * spacing * value) / 127),
          r,
        ]).filter((_, i) => row[which][i] !== row[which][i - 1] || row[which][i] !== row[which][i + 1]),
      );
    return {
      id: `fitted-${name}`,
      title: `${title}: recorded and fitted`,
      caption: 'In the fitted band. Each pair of traces is scaled together.',
      legend: [
        { label: 'Recorded', colour: COLOURS.ink, symbol: 'line' },
        { label: 'Fitted', colour: COLOURS.vermilion, symbol: 'line' },
      ],
      plot: (width) => ({
        height: clamp(60 + 16 * depths.length, PROFILE_HEIGHT, 760),
        x: { label: units.label('Time', 'time'), ticks: tickCount(width), grid: true },
        y: { ...depthAxis(units, depths[0] - spacing, depths[depths.length - 1] + spacing), grid: false },
        marks: [
          Plot.line(wiggles('recorded'), { x: '0', y: '1', z: '2', stroke: COLOURS.ink, strokeWidth: 1.3 }),
          Plot.line(wiggles('fitted'), { x: '0', y: '1', z: '2', stroke: COLOURS.vermilion, strokeWidth: 0.8 }),
        ],
      }),
    };
  });
}
