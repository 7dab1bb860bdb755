import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS, SCALES } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import { rasterMark } from '../../../presentation/marks.ts';
import type { Quantity, Units } from '../../../presentation/units.ts';
import type { Estimate, EstimateResult, MeasurementResult } from '../result.ts';
import { COV_STEPS, covAt, LENGTH_STEPS } from '../search-space.ts';

const paleToDark = (fraction: number): string => SCALES.amplitude(1 - fraction);

const boundsOf = ({ low, high }: Estimate): number[] => [low, high].filter((bound) => bound !== null);

export function jointFigure(result: EstimateResult, posterior: number[][], units: Units): Figure {
  const percent = (value: number): number => units.value('percent', value);
  const length = (value: number): number => units.value('length', value);
  const [low, high] = result.searched.cov.map(percent);
  const [shortest, longest] = result.searched.correlationLength.map(length);
  const raster = { values: posterior.flat(), columns: COV_STEPS, rows: LENGTH_STEPS };
  const bound = { stroke: COLOURS.ink, strokeDasharray: '5 3' };
  return {
    id: 'posterior',
    title: 'How probable each ground is',
    caption: 'A long or slanting patch means that the data cannot tell COV and length apart.',
    legend: [{ label: '90% credible intervals', colour: COLOURS.ink, symbol: 'dashed' }],
    colourBar: { label: 'Probability over its greatest', domain: [0, 1], colour: paleToDark },
    plot: () => ({
      height: 320,
      x: { label: units.label('COV', 'percent'), domain: [low, high] },
      y: {
        label: units.label('Correlation length', 'length'),
        type: 'log',
        domain: [shortest, longest],
        ticks: 6,
        tickFormat: '~r',
      },
      marks: [
        rasterMark(raster, {
          x: [low, high],
          y: [shortest, longest],
          domain: [0, extent(raster.values)[1]],
          colour: paleToDark,
        }),
        Plot.ruleX(boundsOf(result.cov).map(percent), bound),
        Plot.ruleY(boundsOf(result.correlationLength).map(length), bound),
      ],
    }),
  };
}

export function covFigure({ searched, cov }: EstimateResult, posterior: number[][], units: Units): Figure {
  const pointsAStep = units.value('percent', searched.cov[1] - searched.cov[0]) / COV_STEPS;
  const curve = posterior[0].map((_, step) => [
    units.value('percent', covAt(searched, (step + 0.5) / COV_STEPS)),
    posterior.reduce((total, row) => total + row[step], 0) / pointsAStep,
  ]);
  return {
    id: 'cov',
    title: 'COV, whatever the length',
    legend: [{ label: '90% credible interval', colour: COLOURS.ink, symbol: 'dashed' }],
    plot: () => ({
      height: 320,
      x: { label: units.label('COV', 'percent'), domain: searched.cov.map((value) => units.value('percent', value)) },
      y: { label: 'Probability per percentage point', zero: true, nice: true },
      marks: [
        Plot.areaY(curve, { x: '0', y: '1', fill: COLOURS.blue, fillOpacity: 0.25 }),
        Plot.line(curve, { stroke: COLOURS.blue }),
        Plot.ruleX(
          boundsOf(cov).map((value) => units.value('percent', value)),
          { stroke: COLOURS.ink, strokeDasharray: '5 3' },
        ),
      ],
    }),
  };
}

export interface Measure {
  name: 'shift' | 'amplitudeRatio';
  id: string;
  title: string;
  quantity: Quantity;
}

export function dataFigure(
  rows: readonly MeasurementResult[],
  { name, id, title, quantity }: Measure,
  units: Units,
): Figure {
  const x = (row: MeasurementResult): number => units.value('length', row.distance);
  const shown = (value: number | null | undefined): number | null =>
    typeof value === 'number' ? units.value(quantity, value) : null;
  const bound = (end: 'low' | 'high') => (row: MeasurementResult) => shown(row.expected?.[name][end]);
  return {
    id,
    title: `${title}s against distance`,
    legend: [
      { label: 'Measured', colour: COLOURS.ink, symbol: 'dot' },
      { label: '90% of grounds like the estimate', colour: COLOURS.blue, symbol: 'area' },
    ],
    plot: () => ({
      height: 270,
      x: { label: units.label('Distance', 'length'), inset: 12 },
      y: { label: units.label(title, quantity), grid: true, nice: true },
      marks: [
        Plot.ruleX(rows, {
          x,
          y1: bound('low'),
          y2: bound('high'),
          stroke: COLOURS.blue,
          strokeWidth: 6,
          strokeOpacity: 0.2,
        }),
        Plot.dot(rows, { x, y: (row: MeasurementResult) => shown(row[name]), r: 2.5, fill: COLOURS.ink }),
      ],
    }),
  };
}
