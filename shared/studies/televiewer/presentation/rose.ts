import { line } from '@observablehq/plot';
import { sum } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import type { Breakout, Stress } from '../result.ts';
import { arc, polar } from './section.ts';
import { compassPlot } from './stereonet.ts';

const PETAL = 10;

export function roseFigure(
  breakouts: readonly Breakout[],
  inducedFractures: readonly Breakout[],
  stress: Stress | null,
): Figure {
  const series = [
    { label: 'Breakouts', colour: COLOURS.blue, walls: breakouts },
    { label: 'Induced fractures', colour: COLOURS.orange, walls: inducedFractures },
  ].filter(({ walls }) => walls.length);
  const lengths = series.map(({ walls }) =>
    Array.from({ length: 360 / PETAL }, (_, petal) =>
      sum(walls.map(({ top, bottom, azimuth }) => (Math.floor(azimuth / PETAL) === petal ? bottom - top : 0))),
    ),
  );
  const longest = Math.max(...lengths.flat());
  const petals = series.map(({ colour }, i) =>
    lengths[i].map((length, petal) => {
      const edge = arc(Math.sqrt(length / longest), PETAL * petal, PETAL * (petal + 1)).filter(
        (_, at) => at % 18 === 0,
      );
      return length ? line([[0, 0], ...edge, [0, 0]], { fill: colour, fillOpacity: 0.7, stroke: colour }) : null;
    }),
  );
  const axis = stress ? [1, -1].map((end) => polar(end, stress.maxHorizontalAzimuth)) : [];
  const legend: LegendEntry[] = series.map(({ label, colour }) => ({ label, colour, symbol: 'block' }));
  if (stress) {
    const label = `Greatest horizontal stress, ${stress.maxHorizontalAzimuth.toFixed(0)}°`;
    legend.push({ label, colour: COLOURS.vermilion });
  }
  return {
    id: 'stress-rose',
    title: 'Azimuths of wall failure',
    caption: `A petal’s area is in proportion to the length of failed wall in its ${PETAL}°.`,
    legend,
    plot: (width) => compassPlot(width, [0.5], [petals, line(axis, { stroke: COLOURS.vermilion, strokeWidth: 2.5 })]),
  };
}
