import { contour, dot, line, text, type Markish } from '@observablehq/plot';
import { extent, sum } from '../../../core/statistics.ts';
import { evenly } from '../../../core/subsample.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { poleKernel } from '../fractures/sets.ts';
import { DEGREE } from '../image.ts';
import { terzaghiWeight } from '../intervals.ts';
import { normalOf, type Attitude } from '../orientation.ts';
import type { Fracture, FractureSet } from '../result.ts';
import { arc, polar, squareFrame } from './section.ts';

const SET_COLOURS = [COLOURS.vermilion, COLOURS.blue, COLOURS.purple, COLOURS.orange, COLOURS.sky];
const FEWEST_CONTOURED = 5;
const MOST_CONTOURED = 1500;
const GRID = 71;
const REACH = 1.15;

type Pole = Pick<Fracture, 'dip' | 'dipDirection' | 'apparentDip' | 'origin' | 'set'>;

/** A plane's pole on a lower-hemisphere, equal-area net of radius 1: at √2·sin(dip/2), opposite the dip direction. */
export function poleOf({ dip, dipDirection }: Attitude): [east: number, north: number] {
  return polar(Math.SQRT2 * Math.sin((dip * DEGREE) / 2), dipDirection + 180);
}

/** By its set, or else by its origin. */
export function keyOf({ set, origin }: Pole): LegendEntry {
  if (set) return { label: `Set ${set}`, colour: SET_COLOURS[(set - 1) % SET_COLOURS.length], symbol: 'dot' };
  const [label, colour] = origin === 'found' ? ['Found, in no set', COLOURS.ink] : ['Added', COLOURS.green];
  return { label, colour, symbol: 'dot' };
}

export function legendOf(poles: readonly Pole[]): LegendEntry[] {
  const ordered = poles.toSorted((a, b) => (a.set ?? 1e9) - (b.set ?? 1e9)).map(keyOf);
  return [...new Map(ordered.map((entry) => [entry.label, entry])).values()];
}

/** A circle of radius 1 with spokes and the compass points, and `marks` between the two. */
export function compassPlot(
  width: number,
  rings: number[],
  marks: Markish,
  under?: Markish,
): ReturnType<Figure['plot']> {
  const faint = { stroke: '#c5ced8' };
  return {
    ...squareFrame(width, 300, 8),
    axis: null,
    x: { domain: [-REACH, REACH] },
    y: { domain: [-REACH, REACH] },
    marks: [
      under,
      rings.map((radius) => line(arc(radius), faint)),
      [0, 30, 60, 90, 120, 150].map((azimuth) => line([polar(1, azimuth), polar(-1, azimuth)], faint)),
      line(arc(1), { stroke: COLOURS.ink }),
      text(
        [0, 90, 180, 270].map((azimuth) => polar(1.09, azimuth)),
        { text: (_, i) => 'NESW'[i] },
      ),
      marks,
    ],
  };
}

export function stereonetFigure(fractures: readonly Pole[], sets: readonly FractureSet[] = []): Figure {
  const contours = fractures.length >= FEWEST_CONTOURED ? densityContours(fractures) : undefined;
  const shading = contours
    ? ` The shading steps every ${contours.step} times a uniform density, corrected for the hole’s bias.`
    : '';
  const rings = [30, 60].map((dip) => poleOf({ dip, dipDirection: 180 })[1]);
  const means = sets.map(poleOf);
  const halo = { fill: COLOURS.ink, stroke: '#fff', strokeWidth: 3, fontWeight: 700 };
  return {
    id: 'stereonet',
    title: `Poles to ${fractures.length} fracture${fractures.length === 1 ? '' : 's'}`,
    caption: `Lower hemisphere, equal area. The rings are dips of 30° and 60°.${shading}${sets.length ? ' A cross is a set’s mean.' : ''}`,
    legend: legendOf(fractures),
    plot: (width) =>
      compassPlot(
        width,
        rings,
        [
          dot(fractures.map(poleOf), {
            fill: (_, i: number) => keyOf(fractures[i]).colour,
            fillOpacity: 0.85,
            r: fractures.length > 150 ? 1.5 : 3,
          }),
          dot(means, { symbol: 'plus', stroke: COLOURS.ink, strokeWidth: 2, r: 6 }),
          text(means, { text: (_, i) => String(sets[i].id), dx: 12, dy: -10, ...halo }),
        ],
        contours?.marks,
      ),
  };
}

function densityContours(fractures: readonly Pole[]): { marks: Markish; step: number } {
  const poles = evenly(fractures, MOST_CONTOURED).map((each) => ({
    normal: normalOf(each),
    weight: terzaghiWeight(each),
  }));
  const total = sum(poles.map(({ weight }) => weight));
  const place = (i: number): number => (2 * (i + 0.5)) / GRID - 1;
  const densities = Array.from({ length: GRID * GRID }, (_, i) => {
    const [east, north] = [place(i % GRID), place(Math.floor(i / GRID))];
    const dip = (2 * Math.asin(Math.hypot(east, north) / Math.SQRT2)) / DEGREE;
    const normal = normalOf({ dip, dipDirection: Math.atan2(-east, -north) / DEGREE });
    return poles.reduce((density, pole) => density + pole.weight * poleKernel(pole.normal, normal), 0) / total;
  });
  const greatest = extent(densities)[1];
  const step = Math.max(2, Math.ceil(greatest / 6));
  const thresholds = Array.from({ length: Math.max(1, Math.floor(greatest / step)) }, (_, i) => (i + 1) * step);
  const frame = { width: GRID, height: GRID, x1: -1, y1: -1, x2: 1, y2: 1 };
  const look = { fill: COLOURS.grey, fillOpacity: 0.16, stroke: COLOURS.grey, strokeWidth: 0.5 };
  // The contours run on past the net's edge, where a white ring covers them.
  const ring = line(
    [...arc(1), ...arc(1.5, 360, 0)].map(([x, y]) => [x, y].map((at) => Math.max(-1.05, Math.min(1.05, at)))),
    { fill: '#fff' },
  );
  return { marks: [contour(densities, { ...frame, ...look, thresholds }), ring], step };
}
