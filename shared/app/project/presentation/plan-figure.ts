import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { someOf } from '../project-warnings.ts';
import type { ProjectHole } from '../result.ts';
import { isPlaced, shortName, type PlacedHole } from './places.ts';
import { velocityColours } from './velocity-colours.ts';

const HEIGHT = 420;
const MARGINS = { marginLeft: 74, marginRight: 20, marginTop: 14, marginBottom: 42 };
const MOST_LABELLED = 30;
const LEAST_SPAN = 10;

/** The holes to scale, with north up. Undefined where none has coordinates. */
export function planFigure(all: readonly ProjectHole[], section: ProjectHole[], units: Units): Figure | undefined {
  const [holes, line] = [all.filter(isPlaced), section.filter(isPlaced)];
  if (holes.length === 0) return undefined;
  const x = ({ details }: PlacedHole): number => units.value('length', details.east);
  const y = ({ details }: PlacedHole): number => units.value('length', details.north);
  const vs30s = holes.map(({ vs30 }) => vs30.value);
  const { colourBar, colourOf } = velocityColours('Vs30', vs30s, units);
  const unplaced = all.filter((hole) => !isPlaced(hole)).map(({ id }) => id);
  const many = holes.length > MOST_LABELLED;
  return {
    id: 'plan',
    title: 'Plan',
    caption: `North is up.${unplaced.length > 0 ? ` Without coordinates, and not shown: ${someOf(unplaced)}.` : ''}`,
    colourBar,
    legend: line.length > 1 ? [{ label: 'Line of section', colour: COLOURS.vermilion, symbol: 'dashed' }] : [],
    plot(width) {
      const { marginLeft, marginRight, marginTop, marginBottom } = MARGINS;
      const pixels = [width - marginLeft - marginRight, HEIGHT - marginTop - marginBottom];
      const ranges = [extent(holes.map(x)), extent(holes.map(y))];
      const perPixel = 1.25 * Math.max(...ranges.map(([from, to], i) => Math.max(to - from, LEAST_SPAN) / pixels[i]));
      const [east, north] = ranges.map(([from, to], i) => ({
        domain: [-1, 1].map((side) => (from + to + side * perPixel * pixels[i]) / 2),
        ticks: Math.max(2, Math.floor(pixels[i] / 100)),
        tickFormat: (value: number) => String(value),
        grid: true,
      }));
      const fill = ({ vs30 }: PlacedHole): string => colourOf(vs30.value);
      return {
        ...MARGINS,
        height: HEIGHT,
        color: { type: 'identity' },
        x: { ...east, label: units.label('Easting', 'length') },
        y: { ...north, label: units.label('Northing', 'length'), labelOffset: marginLeft - 3 },
        marks: [
          Plot.line(line, { x, y, stroke: COLOURS.vermilion, strokeDasharray: '5 3' }),
          Plot.dot(holes, { x, y, r: many ? 4 : 6, fill, stroke: COLOURS.ink, strokeWidth: 0.7 }),
          Plot.text(many ? line : holes, { x, y, text: shortName, dy: -13 }),
        ],
      };
    },
  };
}
