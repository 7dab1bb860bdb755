import { areaX, dot, line, rect, type Markish } from '@observablehq/plot';
import type { Raster } from '../../../core/raster.ts';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { depthAxis, rasterMark } from '../../../presentation/marks.ts';
import type { Quantity, Units } from '../../../presentation/units.ts';
import type { StrengthQuantity } from '../../../study-kit/strength/wording.ts';
import { condense, PLOTTED_ROWS } from '../intervals.ts';
import type { TeleviewerResult, TeleviewerRow } from '../result.ts';
import { overlayLegend, overlayMarks, overlaysOf, type Stretch } from './overlays.ts';
import { CHANNELS, LEVELS, type Channel } from './raster.ts';

const HEIGHT = 560;

export function imageFigure(
  id: string,
  channel: Channel,
  raster: Raster,
  { top, bottom }: Stretch,
  result: TeleviewerResult,
  units: Units,
): Figure {
  const { title, colour } = CHANNELS[channel];
  const quantity = channel === 'wall' ? 'smallLength' : 'ratio';
  const [low, high] = (result.image.ranges[channel] ?? [0, 1]).map((value) => units.value(quantity, value));
  const overlays = overlaysOf(result, { top, bottom });
  const label = result.orientation?.reference === 'high-side' ? 'From the high side (°)' : 'Azimuth (°)';
  return {
    id,
    title,
    colourBar: { label: units.label(title, quantity), domain: [low, high], colour },
    legend: overlayLegend(overlays),
    plot: () => ({
      height: HEIGHT,
      clip: true,
      x: { label, axis: 'top', domain: [0, 360], ticks: [0, 90, 180, 270, 360] },
      y: { ...depthAxis(units, top, bottom), grid: false },
      marks: [
        rasterMark(fromNorth(raster, result.image.firstAzimuth), {
          x: [0, 360],
          y: [units.value('length', top), units.value('length', bottom)],
          domain: LEVELS,
          colour,
        }),
        overlayMarks(overlays, units, (azimuth) => azimuth),
      ],
    }),
  };
}

/** Resampled at half columns, or to `most`, to run from north to north wherever the first column lies. */
export function fromNorth({ values, columns, rows }: Raster, firstAzimuth: number, most = Infinity): Raster {
  const wide = Math.min(2 * columns, Math.max(most, columns));
  const sources = Array.from(
    { length: wide },
    (_, i) => Math.round(((i + 0.5) / wide - firstAzimuth / 360 + 1) * columns) % columns,
  );
  const at = (i: number): number => values[Math.floor(i / wide) * columns + sources[i % wide]];
  return { values: new Float32Array(rows * wide).map((_, i) => at(i)), columns: wide, rows };
}

type Key = Exclude<keyof TeleviewerRow, 'outsideCalibration'>;

export function trackFigures(result: TeleviewerResult, units: Units, strength: StrengthQuantity): Figure[] {
  const rows = withBreaks(condense(result.rows, PLOTTED_ROWS));
  const y = ({ depth }: { depth: number }): number => units.value('length', depth);
  const at = (key: Key, quantity: Quantity) => (row: Partial<TeleviewerRow>) => units.value(quantity, row[key] ?? NaN);
  const curve = (key: Key, quantity: Quantity, stroke: string = COLOURS.blue): Markish =>
    line(rows, { x: at(key, quantity), y, stroke, strokeWidth: 1 });
  const track = (
    key: Key,
    title: string,
    quantity: Quantity,
    marks: Markish = curve(key, quantity),
    legend?: LegendEntry[],
  ): Figure[] =>
    rows.some((row) => typeof row[key] === 'number')
      ? [trackFigure(title, units.label(title, quantity), marks, result.image, units, legend)]
      : [];
  const outside = rows.filter((row) => row.outsideCalibration);
  const band = areaX(rows, {
    x1: at('ucsLow', strength),
    x2: at('ucsHigh', strength),
    y,
    fill: COLOURS.blue,
    fillOpacity: 0.18,
  });
  const zones = result.weakZones ?? [];
  const weak = rect(zones, {
    y1: ({ top }) => y({ depth: top }),
    y2: ({ bottom }) => y({ depth: bottom }),
    fill: COLOURS.vermilion,
    fillOpacity: 0.2,
  });
  const weakKey: LegendEntry[] = zones.length
    ? [{ label: 'Weak zone', colour: COLOURS.vermilion, symbol: 'area' }]
    : [];
  const flags = dot(outside, { x: at('ucs', strength), y, fill: COLOURS.vermilion, r: 1.5 });
  return [
    ...track(
      'radius',
      'Radius',
      'smallLength',
      [curve('radius', 'smallLength'), curve('eccentricity', 'smallLength', COLOURS.orange)],
      [
        { label: 'Hole', colour: COLOURS.blue },
        { label: 'Tool off centre', colour: COLOURS.orange },
      ],
    ),
    ...(result.summary.rer !== null
      ? track('rer', 'RER', 'ratio')
      : result.weakZones
        ? track(
            'relativeAmplitude',
            'Relative amplitude',
            'ratio',
            [weak, curve('relativeAmplitude', 'ratio')],
            weakKey,
          )
        : track('amplitude', 'Window amplitude', 'ratio')),
    ...track(
      'ucs',
      'UCS',
      strength,
      [band, curve('ucs', strength), flags],
      [
        { label: result.calibration ? '90% of cores' : 'Published bounds', colour: COLOURS.blue, symbol: 'area' },
        ...(outside.length
          ? [{ label: 'Outside the calibration', colour: COLOURS.vermilion, symbol: 'dot' as const }]
          : []),
      ],
    ),
    ...track('impedance', 'Impedance', 'impedance'),
    ...track('reflectionCoefficient', 'Reflection coefficient', 'ratio'),
  ];
}

export function frequencyFigure({ intervals, image }: TeleviewerResult, units: Units): Figure {
  const bars = intervals.map(({ top, bottom, fractureFrequency }) => ({
    y1: units.value('length', top),
    y2: units.value('length', bottom),
    x2: units.value('perLength', fractureFrequency ?? NaN),
  }));
  const marks = rect(bars, { x1: 0, x2: 'x2', y1: 'y1', y2: 'y2', fill: COLOURS.blue, fillOpacity: 0.7 });
  const figure = trackFigure('Fracture frequency', units.label('Fractures', 'perLength'), marks, image, units);
  const greatest = extent(bars.map(({ x2 }) => x2))[1] || 1;
  return {
    ...figure,
    span: 'half',
    plot: (width) => ({ ...figure.plot(width), height: 340, x: { ...figure.plot(width).x, domain: [0, greatest] } }),
  };
}

function trackFigure(
  title: string,
  label: string,
  marks: Markish,
  { top, bottom }: Stretch,
  units: Units,
  legend?: LegendEntry[],
): Figure {
  return {
    id: title.toLowerCase().replaceAll(' ', '-'),
    title,
    span: 'third',
    legend,
    plot: (width) => ({
      height: HEIGHT,
      clip: true,
      x: { label, axis: 'top', grid: true, zero: true, nice: true, ticks: width / 80 },
      y: depthAxis(units, top, bottom),
      marks: [marks],
    }),
  };
}

/** An empty row in each gap of the log, so that no line is drawn across it. */
function withBreaks(rows: readonly TeleviewerRow[]): (Partial<TeleviewerRow> & { depth: number })[] {
  const step = (i: number): number => rows[i]?.depth - rows[i - 1]?.depth || 0;
  return rows.flatMap((row, i) =>
    i > 1 && step(i) > 3 * Math.max(step(i - 1), step(i + 1)) ? [{ depth: row.depth }, row] : [row],
  );
}
