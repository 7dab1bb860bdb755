import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS, SCALES } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import { sectionFigure } from '../../../study-kit/waves/section.ts';
import type { ExampleGround, VariabilityResult } from '../result.ts';

type Layer = VariabilityResult['layers'][number];

export function profileFigure({ layers }: VariabilityResult, units: Units): Figure {
  const speed = (value: number | null): number | null => (value === null ? null : units.value('velocity', value));
  const steps = (of: (layer: Layer) => number | null): (number | null)[][] =>
    layers.flatMap((layer) =>
      [layer.top, layer.bottom].map((depth) => [speed(of(layer)), units.value('length', depth)]),
    );
  return {
    id: 'profile',
    title: 'Vs that a survey would find',
    legend: [
      { label: 'Mean ground', colour: COLOURS.ink },
      { label: 'Mean of the surveys', colour: COLOURS.blue, symbol: 'dashed' },
      { label: '90% of them', colour: COLOURS.blue, symbol: 'area' },
    ],
    plot: () => ({
      height: 440,
      x: { label: units.label('Vs', 'velocity'), zero: true, nice: true, grid: true },
      y: depthAxis(units, 0, layers[layers.length - 1].bottom),
      marks: [
        Plot.rect(layers, {
          x1: (layer: Layer) => speed(layer.low),
          x2: (layer: Layer) => speed(layer.high),
          y1: (layer: Layer) => units.value('length', layer.top),
          y2: (layer: Layer) => units.value('length', layer.bottom),
          fill: COLOURS.blue,
          fillOpacity: 0.25,
        }),
        Plot.line(
          steps((layer) => layer.value),
          { stroke: COLOURS.ink },
        ),
        Plot.line(
          steps(({ value, bias }) => (bias === null ? null : value * (1 + bias))),
          { stroke: COLOURS.blue, strokeDasharray: '5 3' },
        ),
      ],
    }),
  };
}

export function vs30Figure({ realizations, vs30 }: VariabilityResult, units: Units): Figure {
  const points = realizations
    .slice(0, 2000)
    .map(({ alongHole, found }) => [alongHole, found].map((value) => units.value('velocity', value)));
  const centre = units.value('velocity', vs30.value);
  const domain = extent([0.99 * centre, 1.01 * centre, ...points.flat()]);
  return {
    id: 'vs30',
    title: 'Vs30 found against Vs30 along the hole',
    caption:
      'One dot a realization. Scatter along the diagonal is real change from hole to hole, and scatter off it is the survey’s error.',
    legend: [{ label: 'Mean ground', colour: COLOURS.ink, symbol: 'dashed' }],
    plot: () => ({
      height: 340,
      inset: 8,
      x: { label: units.label('Vs30 along the hole', 'velocity'), domain },
      y: { label: units.label('Vs30 found', 'velocity'), domain },
      marks: [
        Plot.line(
          domain.map((value) => [value, value]),
          { stroke: COLOURS.grey, strokeWidth: 1 },
        ),
        Plot.ruleY([centre], { stroke: COLOURS.ink, strokeDasharray: '5 3' }),
        Plot.dot(points, { r: 2.5, fill: COLOURS.blue, fillOpacity: 0.7 }),
      ],
    }),
  };
}

export function groundFigure(example: ExampleGround, units: Units): Figure {
  const colouring = {
    label: units.label('Vs', 'velocity'),
    domain: extent(example.raster.values),
    factor: units.value('velocity', 1),
    colour: SCALES.sequential,
  };
  return sectionFigure({ id: 'ground', title: 'The first realization', ...example, colouring }, units);
}
