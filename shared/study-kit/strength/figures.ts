import { areaY, dot, line } from '@observablehq/plot';
import { formatNumber } from '../../core/number-text.ts';
import { extent } from '../../core/statistics.ts';
import { COLOURS, seriesColour } from '../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { predictStrength, type Fit } from '../../science/strength/fit.ts';
import { PUBLISHED_RANGE, publishedStrength, type Strength } from '../../science/strength/published-fit.ts';
import { pointsOf } from './calibrate.ts';
import { PREDICTORS, type Calibration, type Core, type Predictor } from './calibration.ts';
import type { StrengthQuantity } from './wording.ts';

export interface Display {
  units: Units;
  strength: StrengthQuantity;
}

interface Chart {
  predictor: Predictor;
  cores: readonly Core[];
  fit: Fit;
  /** Drawn dashed. */
  withPublished: boolean;
  colourOf(core: Core): string;
  height: number;
}

const SYMBOLS = { fit: 'circle', check: 'diamond', excluded: 'times' } as const;

/** Every core, with the overall fit and its band. */
export function overallFigure(calibration: Calibration, display: Display): Figure {
  const { predictor, fit, cores } = calibration;
  const rockTypes = rockTypesOf(cores);
  const withPublished = predictor === 'rer';
  const legend: LegendEntry[] = [
    { label: 'Fit', colour: COLOURS.ink },
    { label: '90% of new cores', colour: COLOURS.grey, symbol: 'area' },
    ...(withPublished ? [{ label: 'Published fit and bounds', colour: COLOURS.grey, symbol: 'dashed' as const }] : []),
    ...rockTypes.map((label, i) => ({ label, colour: seriesColour(i), symbol: 'dot' as const })),
  ];
  return {
    id: 'strength-fit',
    title: `Strength against ${PREDICTORS[predictor].title}`,
    caption: 'Dots are fitted, diamonds only check the fit, and crosses are left out.',
    span: 'full',
    legend,
    plot: plotOf({ predictor, fit, cores, withPublished, colourOf: colouring(cores), height: 400 }, display),
  };
}

export function rockTypeFigures({ predictor, cores, rockTypes }: Calibration, display: Display): Figure[] {
  return rockTypes.flatMap(({ rockType, fit }, i) => {
    const members = cores.filter((core) => core.rockType === rockType);
    return fit
      ? smallFigure(
          `rock-type-${i + 1}`,
          rockType,
          { predictor, fit, cores: members, colourOf: colouring(cores) },
          display,
        )
      : [];
  });
}

export function predictorFigures({ predictor: chosen, predictors, cores }: Calibration, display: Display): Figure[] {
  return (Object.entries(predictors) as [Predictor, Fit | null][]).flatMap(([predictor, fit]) => {
    if (!fit || predictor === chosen) return [];
    const { title } = PREDICTORS[predictor];
    const id = `against-${title.toLowerCase().replace(' ', '-')}`;
    return { ...smallFigure(id, title, { predictor, fit, cores, colourOf: colouring(cores) }, display), span: 'half' };
  });
}

function smallFigure(
  id: string,
  name: string,
  chart: Omit<Chart, 'withPublished' | 'height'>,
  display: Display,
): Figure {
  const title = `${name}: R² ${chart.fit.rSquared.toFixed(2)}, ${chart.fit.count} cores`;
  return { id, title, span: 'third', plot: plotOf({ ...chart, withPublished: false, height: 250 }, display) };
}

function rockTypesOf(cores: readonly Core[]): string[] {
  return [...new Set(cores.flatMap((core) => core.rockType ?? []))];
}

function colouring(cores: readonly Core[]): (core: Core) => string {
  const rockTypes = rockTypesOf(cores);
  return ({ rockType }) => (rockType === null ? COLOURS.ink : seriesColour(rockTypes.indexOf(rockType)));
}

function plotOf(chart: Chart, { units, strength }: Display): Figure['plot'] {
  const { title, quantity } = PREDICTORS[chart.predictor];
  const points = pointsOf(chart.cores, chart.predictor);
  const x = (point: { x: number }): number => units.value(quantity, point.x);
  const y = (key: keyof Strength) => (point: Partial<Strength>) => units.value(strength, point[key] ?? NaN);
  const fitted = curve(chart.fit.range, (at) => predictStrength(chart.fit, at));
  const published = chart.withPublished ? curve(PUBLISHED_RANGE, publishedStrength) : [];
  const [weakest, strongest] = extent(points.map(y('ucs')));
  return (width) => ({
    height: chart.height,
    clip: true,
    x: { label: units.label(title, quantity), grid: true, nice: true, inset: 8, ticks: width / 90 },
    y: {
      label: units.label('UCS', strength),
      type: 'log',
      domain: [weakest / 2, strongest * 2],
      grid: true,
      ticks: roundValues(weakest / 2, strongest * 2),
      tickFormat: (value: number) => formatNumber(value),
    },
    symbol: { type: 'identity' },
    marks: [
      areaY(fitted, { x, y1: y('low'), y2: y('high'), fill: COLOURS.grey, fillOpacity: 0.18 }),
      line(fitted, { x, y: y('ucs'), stroke: COLOURS.ink, strokeWidth: 2 }),
      (['low', 'ucs', 'high'] as const).map((key) =>
        line(published, { x, y: y(key), stroke: COLOURS.grey, strokeDasharray: '5 4' }),
      ),
      dot(points, {
        x,
        y: y('ucs'),
        r: 4,
        symbol: ({ core }: { core: Core }) => SYMBOLS[core.use],
        stroke: ({ core }: { core: Core }) => chart.colourOf(core),
        fill: ({ core }: { core: Core }) => (core.use === 'fit' ? chart.colourOf(core) : 'none'),
      }),
    ],
  });
}

function curve([from, to]: readonly [number, number], predict: (x: number) => Strength): (Strength & { x: number })[] {
  return Array.from({ length: 25 }, (_, i) => from + ((to - from) * i) / 24).map((x) => ({ x, ...predict(x) }));
}

/** 1, 2, 5, 10 and so on. */
function roundValues(low: number, high: number): number[] {
  const decades = Array.from(
    { length: Math.ceil(Math.log10(high / low)) + 1 },
    (_, i) => 10 ** (Math.floor(Math.log10(low)) + i),
  );
  return decades.flatMap((decade) => [decade, 2 * decade, 5 * decade]).filter((value) => value >= low && value <= high);
}
