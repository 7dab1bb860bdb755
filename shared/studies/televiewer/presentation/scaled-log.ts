import { dot, line, rect, ruleX, text, vector, type Markish } from '@observablehq/plot';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import { depthAxis, rasterMark } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import type { PresentationContext } from '../../../study-kit/presenter.ts';
import { condense } from '../intervals.ts';
import type { TeleviewerResult } from '../result.ts';
import { fromNorth } from './log-figures.ts';
import { overlayLegend, overlayMarks, overlaysOf, type Stretch } from './overlays.ts';
import { CHANNELS, channelsOf, compassTicks, LEVELS, rasterBetween } from './raster.ts';
import { keyOf, legendOf } from './stereonet.ts';
import { tileName, tilesBetween, type Tile } from './tiles.ts';

const PIXELS_PER_METRE = 96 / 0.0254;
const MARGINS = { marginTop: 40, marginBottom: 6, marginLeft: 58, marginRight: 12 };
/** Metres of paper that a page's log covers. With the margins and three rows of key, it fills `OWN_PAGE`. */
const PAPER = 0.2;
const SCALES = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];
const MOST_PAGES = 30;
const MOST_COLUMNS = 180;
const GAP = 0.03;

/** A strip of the page. The marks get a function from a share of its width to x. */
interface Track {
  title: string;
  ticks: string[];
  weight: number;
  marks(xOf: (share: number) => number): Markish;
}

/** The images with their picks and tadpoles, a figure to a page, at the largest usual scale that keeps the report short. */
export async function scaledLog(result: TeleviewerResult, context: PresentationContext): Promise<Figure[]> {
  const { image } = result;
  const pagesAt = (scale: number): Stretch[] => {
    const length = scale * PAPER;
    const start = Math.floor(image.top / (length / 4) + 1e-9) * (length / 4);
    return Array.from({ length: Math.ceil((image.bottom - start) / length) }, (_, i) => ({
      top: start + i * length,
      bottom: start + (i + 1) * length,
    }));
  };
  const mostPages = (scale: number): number => (scale === SCALES[0] ? 2 : MOST_PAGES);
  const scale = SCALES.find((each) => pagesAt(each).length <= mostPages(each)) ?? SCALES[SCALES.length - 1];
  const figures: Figure[] = [];
  for (const [i, stretch] of pagesAt(scale).entries()) {
    const names = tilesBetween(image, stretch.top, stretch.bottom).map(tileName);
    const tiles = await Promise.all(names.map((name) => context.loadPart<Tile>(name)));
    if (tiles.length) figures.push(page(`image-log-${i + 1}`, result, stretch, scale, tiles, context.units));
  }
  return figures;
}

function page(
  id: string,
  result: TeleviewerResult,
  stretch: Stretch,
  scale: number,
  tiles: Tile[],
  units: Units,
): Figure {
  const { image } = result;
  const { top, bottom } = stretch;
  const overlays = overlaysOf(result, stretch);
  const fractures = result.fractures.filter(({ depth }) => depth >= top && depth < bottom);
  const y = ({ depth }: { depth: number }): number => units.value('length', depth);
  const height = PAPER * PIXELS_PER_METRE;
  const rows = Math.round(Math.min(1.4 * height, Math.max(200, (bottom - top) / image.spacing)));
  const images = channelsOf(image).map((channel): Track => {
    const raster = fromNorth(
      rasterBetween(tiles, channel, { ...stretch, rows, columns: image.columns }),
      image.firstAzimuth,
      MOST_COLUMNS,
    );
    const { title, colour } = CHANNELS[channel];
    return {
      title,
      ticks: compassTicks(result),
      weight: 3,
      marks: (xOf) => [
        rasterMark(raster, {
          x: [xOf(0), xOf(1)],
          y: [y({ depth: top }), y({ depth: bottom })],
          domain: LEVELS,
          colour,
        }),
        overlayMarks(overlays, units, (azimuth) => xOf(azimuth / 360)),
      ],
    };
  });
  const tadpoles: Track = {
    title: 'True dip and direction',
    ticks: ['0°', '30°', '60°', '90°'],
    weight: 2.6,
    marks: (xOf) => {
      const at = { x: ({ dip }: { dip: number }) => xOf(dip / 90), y };
      const colour = (fracture: (typeof fractures)[number]): string => keyOf(fracture).colour;
      return [
        ruleX([1 / 3, 2 / 3].map(xOf), { stroke: '#d5dce3' }),
        vector(fractures, {
          ...at,
          rotate: 'dipDirection',
          length: 14,
          shape: 'spike',
          r: 0.3,
          anchor: 'start',
          stroke: colour,
        }),
        dot(fractures, { ...at, fill: colour, r: 3 }),
      ];
    },
  };
  const tracks = [...images, tadpoles, ...curveTracks(result, stretch, units)];
  const zones = result.weakZones?.some((zone) => zone.bottom > top && zone.top < bottom);
  return {
    id,
    title: `Image log, ${units.number('length', top, 1)} to ${units.format('length', bottom, 1)}, at 1:${scale}`,
    span: 'full',
    ownPage: true,
    legend: [
      ...overlayLegend(overlays),
      ...legendOf(fractures).slice(0, 8),
      ...(zones ? [{ label: 'Weak zone', colour: COLOURS.vermilion, symbol: 'area' as const }] : []),
    ],
    plot: () => ({
      ...MARGINS,
      height: height + MARGINS.marginTop + MARGINS.marginBottom,
      x: { domain: [0, 1], axis: null },
      y: { ...depthAxis(units, top, bottom), ticks: 20 },
      marks: layOut(tracks),
    }),
  };
}

function curveTracks(
  { rows, intervals, summary, weakZones = [] }: TeleviewerResult,
  { top, bottom }: Stretch,
  units: Units,
): Track[] {
  const y = (depth: number): number => units.value('length', Math.min(bottom, Math.max(top, depth)));
  const reaches = (each: Stretch): boolean => each.bottom > top && each.top < bottom;
  const span = { y1: (each: Stretch) => y(each.top), y2: (each: Stretch) => y(each.bottom) };
  const shown = condense(
    rows.filter(({ depth }) => depth >= top && depth <= bottom),
    400,
  );
  const rqd: Track = {
    title: 'Est. RQD',
    ticks: ['0', '100%'],
    weight: 1,
    marks: (xOf) =>
      rect(intervals.filter(reaches), {
        ...span,
        x1: xOf(0),
        x2: ({ rqd }) => xOf(rqd ?? NaN),
        fill: COLOURS.sky,
        fillOpacity: 0.45,
      }),
  };
  const echo: Track = {
    title: 'Rel. echo',
    ticks: ['0', '1.5'],
    weight: 1.3,
    marks: (xOf) => [
      rect(weakZones.filter(reaches), { ...span, x1: xOf(0), x2: xOf(1), fill: COLOURS.vermilion, fillOpacity: 0.2 }),
      line(shown, {
        x: ({ relativeAmplitude }) => xOf(Math.min(1, (relativeAmplitude ?? NaN) / 1.5)),
        y: ({ depth }) => y(depth),
        stroke: COLOURS.blue,
        strokeWidth: 1,
      }),
    ],
  };
  return [...(typeof summary.rqd === 'number' ? [rqd] : []), ...(summary.relativeAmplitude ? [echo] : [])];
}

function layOut(tracks: readonly Track[]): Markish[] {
  const unit = (1 - GAP * (tracks.length - 1)) / tracks.reduce((total, { weight }) => total + weight, 0);
  let next = 0;
  return tracks.map(({ title, ticks, weight, marks }) => {
    const left = next;
    const xOf = (share: number): number => left + share * weight * unit;
    next = xOf(1) + GAP;
    const above = { frameAnchor: 'top', lineAnchor: 'bottom' } as const;
    const tick = (label: string, i: number): Markish => {
      const textAnchor = i === 0 ? 'start' : i === ticks.length - 1 ? 'end' : 'middle';
      return text([label], { ...above, x: xOf(i / (ticks.length - 1)), dy: -4, textAnchor });
    };
    return [
      marks(xOf),
      ruleX([xOf(0), xOf(1)], { stroke: '#b9c2cc' }),
      text([title], { ...above, x: xOf(0.5), dy: -20, fontWeight: 600 }),
      ticks.map(tick),
    ];
  });
}
