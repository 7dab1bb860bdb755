import { dot, line, text } from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { azimuthOf, DEGREE, rowAt } from '../image.ts';
import { WINDOW_HALF_ANGLE } from '../reflected-energy.ts';
import { TRACKS, type ImageIndex, type Tile, type Track } from './tiles.ts';

/** One row of the images. NaN is a gap. */
export interface Slice extends Record<Track, number> {
  depth: number;
  distances: number[];
  /** The amplitudes, clipped to the colour scale. */
  echoes: number[];
}

export function sliceAt(tiles: readonly Tile[], index: ImageIndex, depth: number): Slice | undefined {
  const covering = tiles
    .map((tile) => ({ tile, row: rowAt(tile.depths, tile.spacing, depth) }))
    .filter(({ row }) => row >= 0);
  const offset = ({ tile, row }: (typeof covering)[number]): number => Math.abs(tile.depths[row] - depth);
  const nearest = covering.sort((a, b) => offset(a) - offset(b)).at(0);
  if (!nearest) return undefined;
  const { tile, row } = nearest;
  const counts = (image: Uint8Array | Uint16Array | null): number[] =>
    Array.from(image?.subarray(row * index.columns, (row + 1) * index.columns) ?? [], (count) => count || NaN);
  const [dim, bright] = index.ranges.amplitude ?? [0, 0];
  return {
    ...(Object.fromEntries(TRACKS.map((name) => [name, tile.tracks[name][row]])) as Record<Track, number>),
    depth: tile.depths[row],
    distances: counts(tile.distance).map((count) => count * index.distanceUnit),
    echoes: counts(tile.amplitude).map((level) => dim + ((level - 1) * (bright - dim)) / 254),
  };
}

type Point = [east: number, north: number];

export function polar(radius: number, azimuth: number, [east, north]: Point = [0, 0]): Point {
  return [east + radius * Math.sin(azimuth * DEGREE), north + radius * Math.cos(azimuth * DEGREE)];
}

export function arc(radius: number, from = 0, to = 360): Point[] {
  return Array.from({ length: 73 }, (_, i) => polar(radius, from + ((to - from) * i) / 72));
}

/** Margins that leave a square, in the middle of the width. */
export function squareFrame(
  width: number,
  greatest: number,
  margin: number,
): Record<'height' | 'marginTop' | 'marginBottom' | 'marginLeft' | 'marginRight', number> {
  const side = Math.min(greatest, width - 2 * margin);
  const spare = (width - side) / 2;
  return { height: side + 8 + margin, marginTop: 8, marginBottom: margin, marginLeft: spare, marginRight: spare };
}

/** The hole seen from above, north up. Without travel times it is the amplitude round the hole instead. */
export function sectionFigure(slice: Slice, index: ImageIndex, units: Units): Figure {
  const measured = slice.distances.length > 0;
  const scale = measured ? units.value('smallLength', 1) : 1;
  const tool = polar(scale * slice.eccentricity || 0, slice.windowAzimuth || 0);
  const wall = (measured ? slice.distances : slice.echoes).map((value, column) =>
    polar(scale * value, azimuthOf(index, column), tool),
  );
  const usual = scale * ((measured ? index.ranges.wall : index.ranges.amplitude)?.[1] ?? 1);
  const reach = Math.max(1.2 * usual, 1.05 * extent(wall.flat().map(Math.abs))[1] || 0);
  const beam = measured ? scale * (slice.radius - slice.eccentricity) : slice.amplitude;
  const edges = [-1, -0.5, 0, 0.5, 1].map((side) => polar(beam, slice.windowAzimuth + side * WINDOW_HALF_ANGLE, tool));
  const axis = (label: string): object => ({
    domain: [-reach, reach],
    ticks: 4,
    grid: true,
    label: measured ? units.label(label, 'smallLength') : 'Amplitude',
    tickFormat: measured ? undefined : (value: number) => String(Math.abs(value)),
  });
  return {
    id: 'cross-section',
    title: `${measured ? 'Cross-section' : 'Amplitude round the hole'} at ${units.format('length', slice.depth, 3)}`,
    legend: [
      { label: measured ? 'Wall' : 'Amplitude', colour: COLOURS.blue },
      ...(measured ? [{ label: 'Fitted circle', colour: COLOURS.grey, symbol: 'dashed' as const }] : []),
      { label: 'Tool and RER window', colour: COLOURS.vermilion, symbol: 'area' },
    ],
    plot: (width) => ({
      ...squareFrame(width, 260, measured ? 44 : 56),
      x: axis('East'),
      y: axis('North'),
      marks: [
        line(Number.isNaN(beam) ? [] : [tool, ...edges], { fill: COLOURS.vermilion, fillOpacity: 0.25 }),
        line(arc(scale * slice.radius), { stroke: COLOURS.grey, strokeDasharray: '4 3' }),
        line([...wall, wall[0]], { stroke: COLOURS.blue, strokeWidth: 1.6 }),
        dot([tool], { fill: COLOURS.vermilion, r: 3.5 }),
        text(['N'], { frameAnchor: 'top', dy: 4, fontWeight: 600 }),
      ],
    }),
  };
}
