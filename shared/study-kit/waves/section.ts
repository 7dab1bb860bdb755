// Drawings of a vertical section at true proportions, shared by the movies and the printed figures.
import * as Plot from '@observablehq/plot';
import type { Raster } from '../../core/raster.ts';
import { clamp } from '../../core/statistics.ts';
import { COLOURS, SCALES, type ColourScale } from '../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../presentation/content.ts';
import { depthAxis, rasterMark } from '../../presentation/marks.ts';
import type { Units } from '../../presentation/units.ts';
import type { Point, SnapshotField } from '../../science/waves/model.ts';
import { frameOf, type Movie } from '../../science/waves/movie.ts';

export interface Extent {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Overlay {
  /** Closed polygons. */
  outlines?: readonly (readonly Point[])[];
  /** The depths of level boundaries. */
  boundaries?: readonly number[];
  source?: Point;
  receivers?: readonly Point[];
}

export interface MoviePanel extends Overlay {
  title: string;
  movie: Movie;
}

/** How values are coloured. `domain` is in SI, and `factor` turns SI into the unit that `label` names. */
export interface Colouring {
  label: string;
  domain: [number, number];
  factor: number;
  colour: ColourScale;
}

const FIELDS: Record<SnapshotField, [title: string, unit: string]> = {
  vx: ['Horizontal velocity', 'm/s'],
  vz: ['Vertical velocity', 'm/s'],
  vy: ['Transverse velocity', 'm/s'],
  speed: ['Particle speed', 'm/s'],
  pressure: ['Pressure', 'Pa'],
  szz: ['Vertical stress σzz', 'Pa'],
};
const PREFIXES = ['k', '', 'm', 'µ', 'n', 'p', 'f'];

/** The field's name and a unit in which values of this size read well. */
export function fieldUnit(field: SnapshotField, size: number): { title: string; unit: string; factor: number } {
  const [title, unit] = FIELDS[field];
  const thousands = size > 0 ? clamp(-Math.floor(Math.log10(size) / 3), -1, PREFIXES.length - 2) : 0;
  return { title, unit: PREFIXES[thousands + 1] + unit, factor: 1000 ** thousands };
}

const paleToDark: ColourScale = (fraction) => SCALES.amplitude(1 - fraction);

export function fieldColouring(field: SnapshotField, limit: number): Colouring {
  const { title, unit, factor } = fieldUnit(field, limit);
  const rounded = Number(limit.toPrecision(2));
  const label = `${title} (${unit})`;
  if (field === 'speed') return { label, factor, domain: [0, rounded], colour: paleToDark };
  return { label, factor, domain: [-rounded, rounded], colour: SCALES.diverging };
}

const MARGINS = { left: 52, right: 14, top: 12, bottom: 40 };
const TALLEST = 520;
/** A section is drawn at true proportions unless a side would be shorter than this many pixels. */
const SHORTEST = 90;

/** Where the section lies in a figure of this width, in pixels. */
export function pictureIn(extent: Extent, figureWidth: number): Extent {
  const room = figureWidth - MARGINS.left - MARGINS.right;
  const scale = Math.min(room / extent.width, TALLEST / extent.height);
  const width = Math.round(Math.min(room, Math.max(SHORTEST, scale * extent.width)));
  const height = Math.round(Math.max(SHORTEST, scale * extent.height));
  return { left: MARGINS.left + Math.floor((room - width) / 2), top: MARGINS.top, width, height };
}

function overlayMarks(
  { outlines = [], boundaries = [], source, receivers = [] }: Overlay,
  units: Units,
): Plot.Markish[] {
  const place = {
    x: (point: Point) => units.value('length', point.x),
    y: (point: Point) => units.value('length', point.depth),
  };
  const levels = boundaries.map((depth) => units.value('length', depth));
  const line = { stroke: COLOURS.ink, strokeWidth: 1, clip: 'frame' } as const;
  return [
    Plot.ruleY(levels, { ...line, strokeDasharray: '4 3' }),
    ...outlines.map((outline) => Plot.line([...outline, outline[0]], { ...place, ...line })),
    Plot.dot([...receivers], {
      ...place,
      r: receivers.length > 30 ? 2 : 3.5,
      fill: COLOURS.ink,
      stroke: '#fff',
      strokeWidth: 0.7,
    }),
    Plot.dot(source ? [source] : [], { ...place, r: 5, fill: COLOURS.green, stroke: '#fff', strokeWidth: 0.7 }),
  ];
}

export interface SectionDrawing extends Pick<Figure, 'id' | 'title' | 'caption' | 'span'> {
  extent: Extent;
  overlay: Overlay;
  colouring: Colouring;
  /** Left out where a canvas shows the values. */
  raster?: Raster;
}

export function sectionFigure({ extent, overlay, colouring, raster, ...text }: SectionDrawing, units: Units): Figure {
  const { label, domain, factor, colour } = colouring;
  const span = (from: number, length: number): [number, number] => [
    units.value('length', from),
    units.value('length', from + length),
  ];
  const [x, y] = [span(extent.left, extent.width), span(extent.top, extent.height)];
  const legend: LegendEntry[] = [];
  if (overlay.source) legend.push({ label: 'Source', colour: COLOURS.green, symbol: 'dot' });
  if (overlay.receivers?.length) legend.push({ label: 'Receivers', colour: COLOURS.ink, symbol: 'dot' });
  return {
    ...text,
    legend,
    colourBar: { label, domain: [domain[0] * factor, domain[1] * factor], colour },
    plot(width) {
      const picture = pictureIn(extent, width);
      return {
        height: picture.top + picture.height + MARGINS.bottom,
        marginLeft: picture.left,
        marginRight: width - picture.left - picture.width,
        marginTop: picture.top,
        marginBottom: MARGINS.bottom,
        x: { label: units.label('x', 'length'), domain: x },
        y: { ...depthAxis(units, extent.top, extent.top + extent.height), grid: false },
        marks: [raster && rasterMark(raster, { x, y, domain, colour }), ...overlayMarks(overlay, units)],
      };
    },
  };
}

/** One frame of a movie as a figure that can be printed. */
export function frameFigure(id: string, panel: MoviePanel, frame: number, units: Units, limit?: number): Figure {
  const { movie } = panel;
  const title = `${panel.title} at ${units.format('time', movie.times[frame])}`;
  const colouring = fieldColouring(movie.field, limit ?? movie.limit);
  return sectionFigure({ id, title, extent: movie, overlay: panel, colouring, raster: frameOf(movie, frame) }, units);
}
