import * as Plot from '@observablehq/plot';
import type { Spread } from '../../../core/spread.ts';
import { seriesColour } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Quantity, Units } from '../../../presentation/units.ts';

export interface Series {
  label: string;
  /** `at` is already in display units. */
  points: { at: number; spread: Spread }[];
}

export interface Trend extends Pick<Figure, 'id' | 'title' | 'caption' | 'span'> {
  xLabel: string;
  logarithmic?: boolean;
  measure: { title: string; quantity: Quantity; uniform: number };
  series: Series[];
  /** In SI, so that neighbouring figures can share it. */
  range?: [number, number];
}

const DODGE_PIXELS = 5;

/** Means joined by a line, with the 16th to 84th percentile as a bar and the whole range as a hairline. */
export function trendFigure({ xLabel, logarithmic, measure, series, range, ...text }: Trend, units: Units): Figure {
  const shown = (key: keyof Spread) => (point: Series['points'][number]) => {
    const value = point.spread[key];
    return value === null ? null : units.value(measure.quantity, value);
  };
  const dodge = Math.min(DODGE_PIXELS, 24 / series.length);
  const marks = series.flatMap(({ points }, i) => {
    const sorted = points.toSorted((a, b) => a.at - b.at);
    const common = { x: 'at', stroke: seriesColour(i), dx: (i - (series.length - 1) / 2) * dodge };
    return [
      Plot.ruleX(sorted, { ...common, y1: shown('min'), y2: shown('max'), strokeWidth: 0.7 }),
      Plot.ruleX(sorted, { ...common, y1: shown('p16'), y2: shown('p84'), strokeWidth: 4, strokeOpacity: 0.55 }),
      Plot.line(sorted, { ...common, y: shown('mean') }),
      Plot.dot(sorted, { ...common, y: shown('mean'), r: 2.8, fill: '#fff' }),
    ];
  });
  const places = [...new Set(series.flatMap(({ points }) => points.map(({ at }) => at)))];
  const ticks =
    places.length <= 6 ? { ticks: places, tickFormat: (at: number) => String(Number(at.toPrecision(3))) } : {};
  return {
    ...text,
    legend: series.map(({ label }, i) => ({ label, colour: seriesColour(i) })),
    plot: () => ({
      height: 320,
      x: { label: xLabel, type: logarithmic ? 'log' : 'linear', inset: 18, ...ticks },
      y: {
        label: units.label(measure.title, measure.quantity),
        domain: range?.map((value) => units.value(measure.quantity, value)),
        grid: true,
        nice: true,
      },
      marks: [Plot.ruleY([measure.uniform], { strokeDasharray: '3 3' }), ...marks],
    }),
  };
}
