import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import { axisFromZero, PROFILE_HEIGHT, staircase } from '../../../study-kit/profile/steps.ts';
import { measuredLayers } from '../design.ts';
import type { ProjectResult } from '../result.ts';

export function designFigure({ holes, design: { layers } }: ProjectResult, units: Units): Figure {
  const profiles = holes.filter(({ inDesign }) => inDesign).map(({ s }) => measuredLayers(s));
  const banded = layers.filter(({ low }) => low !== null);
  const [, fastest] = extent([
    ...profiles.flat().map((layer) => layer.velocity),
    ...banded.map(({ high }) => high ?? 0),
  ]);
  const speed = (value: number | null): number => units.value('velocity', value ?? NaN);
  // One line with gaps, since a mark for each of hundreds of holes is slow to draw.
  const gap = { top: 0, bottom: 0, velocity: null };
  return {
    id: 'design-profile',
    title: 'Design profile',
    legend: [
      { label: 'Design Vs', colour: COLOURS.blue },
      ...(banded.length > 0 ? [{ label: '90% range', colour: COLOURS.blue, symbol: 'area' as const }] : []),
      { label: 'Each hole', colour: COLOURS.grey },
    ],
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: { ...axisFromZero(units, 'Vs', 'velocity', fastest, width), axis: 'top' },
      y: depthAxis(units, 0, layers[layers.length - 1].bottom),
      marks: [
        Plot.rect(banded, {
          x1: ({ low }) => speed(low),
          x2: ({ high }) => speed(high),
          y1: ({ top }) => units.value('length', top),
          y2: ({ bottom }) => units.value('length', bottom),
          fill: COLOURS.blue,
          fillOpacity: 0.18,
        }),
        staircase(
          profiles.flatMap((profile) => [...profile, gap]),
          units,
          { stroke: COLOURS.grey, strokeWidth: profiles.length > 30 ? 0.3 : 0.9 },
        ),
        staircase(layers, units, { stroke: COLOURS.blue, strokeWidth: 2.5 }),
      ],
    }),
  };
}
