import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { deepestOf, velocityFrame } from '../../../study-kit/profile/profile-figure.ts';
import { axisFromZero, PROFILE_HEIGHT, staircase } from '../../../study-kit/profile/steps.ts';
import type { CrossholeHole, CrossholePick, CrossholeWave } from '../result.ts';

const RECEIVER_COLOURS = [COLOURS.blue, COLOURS.orange];
const HOLLOW = 'A hollow mark is a refracted arrival.';

interface Point {
  value: number;
  depth: number;
  refracted: boolean;
}

function dots(points: readonly Point[], colour: string, units: Units): Plot.Markish {
  return Plot.dot(points, {
    x: 'value',
    y: ({ depth }: Point) => units.value('length', depth),
    fill: ({ refracted }: Point) => (refracted ? 'white' : colour),
    stroke: colour,
    strokeWidth: 1.2,
    r: 2.6,
    clip: true,
  });
}

export function plainFigure(wave: Wave, own: CrossholeWave, { receivers }: CrossholeHole, units: Units): Figure {
  const series = [
    ...receivers.map((name, index) => ({
      label: `Direct, ${name}`,
      colour: RECEIVER_COLOURS[index],
      rows: own.rows.map(({ depth, direct }) => ({
        depth,
        velocity: direct[index],
        refracted: own.recommended.some((pick) => pick.depth === depth && pick.receiver === index && pick.refracted),
      })),
    })),
    { label: 'Interval', colour: COLOURS.purple, rows: own.rows.map((row) => ({ ...row, velocity: row.interval })) },
  ].filter(({ rows }) => rows.some(({ velocity }) => velocity !== null));
  const shown = series.flatMap(({ rows }) => rows.map(({ velocity }) => velocity));
  return {
    id: `${wave}-plain-velocities`,
    title: `Plain ${VELOCITY_TITLES[wave]}`,
    caption: HOLLOW,
    legend: [
      { label: 'Recommended layers', colour: COLOURS.grey, symbol: 'area' },
      ...series.map(({ label, colour }): LegendEntry => ({ label, colour, symbol: 'dot' })),
    ],
    plot: (width) => ({
      ...velocityFrame(wave, own, shown, units, width),
      marks: [
        staircase(own.layers, units, { stroke: COLOURS.grey, strokeWidth: 7, strokeOpacity: 0.35 }),
        ...series.map(({ rows, colour }) =>
          dots(
            rows.map((row) => ({ ...row, value: units.value('velocity', row.velocity ?? NaN) })),
            colour,
            units,
          ),
        ),
      ],
    }),
  };
}

export function timesFigure(wave: Wave, own: CrossholeWave, { receivers }: CrossholeHole, units: Units): Figure {
  const { recommended } = own;
  const pointOf = (pick: CrossholePick): Point => ({ ...pick, value: units.value('time', pick.time) });
  const leftOut = recommended.filter((pick) => !isUsed(pick)).map(pointOf);
  const [, latest] = extent(recommended.flatMap(({ time, fitted }) => [time, fitted]));
  return {
    id: `${wave}-times`,
    title: `${WAVE_TITLES[wave]} travel times`,
    caption: HOLLOW,
    legend: [
      ...receivers.map((label, index): LegendEntry => ({ label, colour: RECEIVER_COLOURS[index], symbol: 'dot' })),
      ...(leftOut.length > 0 ? [{ label: 'Left out (×)', colour: COLOURS.vermilion, symbol: 'dot' } as const] : []),
      { label: 'Through the layers', colour: COLOURS.ink, symbol: 'line' },
    ],
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: axisFromZero(units, 'Time', 'time', latest, width),
      y: depthAxis(units, 0, deepestOf(own)),
      marks: [
        ...receivers.flatMap((_, index) => {
          const picks = recommended.filter(({ receiver }) => receiver === index);
          const curve = picks.map(({ fitted, depth }) => [units.value('time', fitted), units.value('length', depth)]);
          return [
            Plot.line(curve, { stroke: COLOURS.ink, strokeWidth: 1 }),
            dots(picks.filter(isUsed).map(pointOf), RECEIVER_COLOURS[index], units),
          ];
        }),
        Plot.dot(leftOut, {
          x: 'value',
          y: ({ depth }: Point) => units.value('length', depth),
          stroke: COLOURS.vermilion,
          symbol: 'times',
          r: 4,
        }),
      ],
    }),
  };
}

export function isUsed({ status }: CrossholePick): boolean {
  return status === 'used' || status === 'moved';
}
