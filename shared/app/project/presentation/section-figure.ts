import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { measuredLayers } from '../design.ts';
import { someOf } from '../project-warnings.ts';
import type { ProjectHole } from '../result.ts';
import { chainages, shortName } from './places.ts';
import { velocityColours } from './velocity-colours.ts';

const HEIGHT = 400;
const INSET = 48;
/** The pixels that a velocity needs beside its layer. */
const LABEL = { width: 56, height: 13 };

const hasLevel = ({ details }: ProjectHole): boolean => details.groundLevel !== undefined;

/** Each hole as a column of its Vs layers. Nothing is drawn between holes, where nothing was measured. */
export function sectionFigure(chosen: readonly ProjectHole[], units: Units): Figure | undefined {
  const byElevation = chosen.some(hasLevel);
  const holes = byElevation ? chosen.filter(hasLevel) : chosen;
  const distances = chainages(holes);
  const columns = holes.map((hole, i) => {
    const x = distances ? units.value('length', distances[i]) : i;
    const level = (depth: number): number =>
      units.value('length', byElevation ? (hole.details.groundLevel ?? 0) - depth : depth);
    return { hole, x, level, y: level(0) };
  });
  const layers = columns.flatMap(({ hole, x, level }) =>
    measuredLayers(hole.s).map(({ top, bottom, velocity }) => ({ x, y1: level(top), y2: level(bottom), velocity })),
  );
  if (layers.length === 0) return undefined;
  const water = columns.flatMap(({ hole: { details }, x, level }) =>
    details.waterTable === undefined ? [] : [{ x, y: level(details.waterTable) }],
  );
  const contacts = columns.flatMap(({ hole, x, level }) => {
    const deepest = measuredLayers(hole.s).at(-1)?.bottom ?? 0;
    return (hole.details.strata ?? []).filter(({ bottom }) => bottom < deepest).map(({ bottom }) => [x, level(bottom)]);
  });
  const velocities = layers.map(({ velocity }) => velocity);
  const { colourBar, colourOf } = velocityColours('Vs', velocities, units);
  const [low, high] = extent([...columns, ...water].map(({ y }) => y).concat(layers.map(({ y2 }) => y2)));
  const legend: (LegendEntry | false)[] = [
    { label: 'Ground level', colour: COLOURS.grey },
    water.length > 0 && { label: 'Water table', colour: COLOURS.sky, symbol: 'dashed' },
    contacts.length > 0 && { label: 'Boundary in the soil log', colour: COLOURS.vermilion, symbol: 'dot' },
  ];
  return {
    id: 'section',
    title: 'Section',
    span: 'full',
    caption: captionOf(chosen, byElevation, distances !== undefined),
    colourBar,
    legend: legend.filter((entry) => entry !== false),
    plot(width) {
      const [x, y, last] = ['x', 'y', columns[columns.length - 1].x];
      const gaps = columns.slice(1).map((column, i) => ((column.x - columns[i].x) / last) * (width - 80 - 2 * INSET));
      const room = Math.min(width, ...gaps);
      const thickness = Math.max(5, Math.min(18, room / 2));
      const labelled = layers.filter(
        ({ y1, y2 }) => room > LABEL.width && (Math.abs(y2 - y1) / (high - low)) * (HEIGHT - 100) > LABEL.height,
      );
      return {
        height: HEIGHT,
        color: { type: 'identity' },
        x: {
          label: distances ? units.label('Distance along the section', 'length') : null,
          inset: INSET,
          ...(!distances && { ticks: [] }),
        },
        y: {
          label: units.label(byElevation ? 'Elevation' : 'Depth', 'length'),
          domain: byElevation ? [low, high] : [high, low],
          insetTop: 36,
          insetBottom: 8,
          grid: true,
        },
        marks: [
          Plot.line(columns, { x, y, stroke: COLOURS.grey, strokeWidth: 2 }),
          Plot.line(water, { x, y, stroke: COLOURS.sky, strokeWidth: 2, strokeDasharray: '5 3' }),
          Plot.ruleX(layers, { x, y1: 'y1', y2: 'y2', strokeWidth: thickness, stroke: (d) => colourOf(d.velocity) }),
          Plot.dot(water, { x, y, r: 3, fill: COLOURS.sky, stroke: '#fff', strokeWidth: 1 }),
          Plot.dot(contacts, { r: 2.2, dx: -thickness / 2 - 3, fill: COLOURS.vermilion }),
          Plot.text(labelled, {
            x,
            y: ({ y1, y2 }) => (y1 + y2) / 2,
            text: ({ velocity }) => units.number('velocity', velocity, 0),
            dx: thickness / 2 + 3,
            textAnchor: 'start',
          }),
          // Names take turns at two heights where the holes are close.
          [0, 1].map((turn) =>
            Plot.text(
              columns.filter((_, i) => i % 2 === turn),
              { x, y, text: ({ hole }) => shortName(hole), dy: turn && room < 70 ? -24 : -11, fontWeight: 600 },
            ),
          ),
        ],
      };
    },
  };
}

function captionOf(chosen: readonly ProjectHole[], byElevation: boolean, toScale: boolean): string {
  const leftOut = byElevation ? chosen.filter((hole) => !hasLevel(hole)).map(({ id }) => id) : [];
  return [
    toScale ? 'The vertical and horizontal scales differ.' : 'The holes are evenly spaced, not placed by coordinates.',
    !byElevation && 'No ground level is given, so the section is by depth.',
    leftOut.length > 0 && `Without a ground level, and not shown: ${someOf(leftOut)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
