import * as Plot from '@observablehq/plot';
import { clamp, extent, median } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { DataTable, Figure } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import { timeQuantity, type Quantity, type Units } from '../../../presentation/units.ts';
import type { Point } from '../../../science/tomography/grid.ts';
import { ENDS } from '../input/arrivals.ts';
import type { FittedRay } from '../result.ts';
import { bySensor } from '../warnings.ts';

const MOST_DOTS = 1500;

export const timeUnitOf = (rays: readonly FittedRay[]): Quantity =>
  timeQuantity(extent(rays.map(({ time }) => time))[1]);

/** Against depth for sensors in a hole, and against x for those along the surface. */
export function residualFigure(rays: readonly FittedRay[], end: (typeof ENDS)[number], units: Units): Figure {
  const [xs, depths] = (['x', 'depth'] as const).map((axis) => extent(rays.map((ray) => ray[end][axis])));
  const inHole = depths[1] - depths[0] >= (xs[1] - xs[0]) / 2;
  const quantity = timeUnitOf(rays);
  const limit = 8 * median(rays.map(({ error }) => error));
  const dot = (place: Point, residual: number): [number, number] => {
    const [along, off] = [
      units.value('length', inHole ? place.depth : place.x),
      units.value(quantity, clamp(residual, -limit, limit)),
    ];
    return inHole ? [off, along] : [along, off];
  };
  const dots = (outliers: boolean): [number, number][] => {
    const chosen = rays.filter(({ outlier }) => outlier === outliers);
    return chosen
      .filter((_, at) => at % Math.ceil(chosen.length / MOST_DOTS) === 0)
      .map((ray) => dot(ray[end], ray.time - ray.predicted));
  };
  const residualAxis = {
    label: units.label('Picked less predicted', quantity),
    domain: [-limit, limit].map((value) => units.value(quantity, value)),
    inset: 6,
  };
  return {
    id: `residuals-by-${end}`,
    title: `Residuals by ${end}`,
    caption: `A median away from zero points to a fault in that ${end}'s timing or position. Far outliers are drawn at the edge.`,
    legend: [
      { label: 'Pick', colour: COLOURS.grey, symbol: 'dot' },
      { label: 'Outlier', colour: COLOURS.vermilion, symbol: 'dot' },
      { label: 'Median', colour: COLOURS.blue, symbol: 'dot' },
    ],
    plot: () => ({
      height: 380,
      x: inHole ? residualAxis : { label: units.label('x', 'length'), inset: 6 },
      y: inHole ? { ...depthAxis(units, ...depths), inset: 6 } : residualAxis,
      marks: [
        (inHole ? Plot.ruleX : Plot.ruleY)([0], { stroke: COLOURS.grey }),
        Plot.dot(dots(false), { r: 1.5, fill: COLOURS.grey, fillOpacity: 0.5 }),
        Plot.dot(dots(true), { r: 2.5, fill: COLOURS.vermilion }),
        Plot.dot(
          bySensor(rays, end)
            .slice(0, MOST_DOTS)
            .map((sensor) => dot(sensor, sensor.residual)),
          { r: 3.5, fill: COLOURS.blue },
        ),
      ],
    }),
  };
}

export function residualTables(rays: readonly FittedRay[]): DataTable[] {
  const time = (title: string): DataTable['columns'][number] => ({ title, quantity: timeUnitOf(rays), decimals: 3 });
  const length = (title: string): DataTable['columns'][number] => ({ title, quantity: 'length', decimals: 2 });
  return [
    {
      id: 'sensor-residuals',
      title: 'Residuals by sensor',
      columns: [
        { title: 'Sensor' },
        length('x'),
        length('Depth'),
        { title: 'Picks' },
        { title: 'Outliers' },
        time('Median residual'),
      ],
      rows: ENDS.flatMap((end) =>
        bySensor(rays, end).map(({ x, depth, count, outliers, residual }) => [
          end,
          x,
          depth,
          count,
          outliers,
          residual,
        ]),
      ),
      exportOnly: true,
    },
    {
      id: 'rays',
      title: 'Rays',
      columns: [
        ...['Source x', 'Source depth', 'Receiver x', 'Receiver depth'].map(length),
        ...['Time', 'Error', 'Predicted', 'Residual'].map(time),
        { title: 'Outlier' },
      ],
      rows: rays.map(({ source, receiver, time: picked, error, predicted, outlier }) => [
        ...[source.x, source.depth, receiver.x, receiver.depth, picked, error, predicted, picked - predicted],
        outlier ? 'yes' : 'no',
      ]),
      exportOnly: true,
    },
  ];
}
