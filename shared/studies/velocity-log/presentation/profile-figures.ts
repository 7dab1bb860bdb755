import { areaX, dot, line, rect, ruleY, type Markish } from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS, seriesColour } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Quantity, Units } from '../../../presentation/units.ts';
import { METHODS } from '../equations.ts';
import { METHOD_TITLES, type LogRow, type VelocityLogResult, type Zone } from '../result.ts';

const FEW_ROWS = 60;
const PROFILE_HEIGHT = 460;

interface Series {
  label: string;
  colour: string;
  value(row: LogRow): number | null;
  ofZone?(zone: Zone): number | null;
}

export interface Profile {
  rows: readonly LogRow[];
  units: Units;
  waterTable?: number;
  /** Drawn as steps over a long log. */
  zones?: readonly Zone[];
}

export function voidRatioFigure({ method, laboratory }: VelocityLogResult, profile: Profile): Figure {
  const { rows, units } = profile;
  const series = METHODS.map((each, i) => ({
    label: METHOD_TITLES[each],
    colour: seriesColour(i),
    value: (row: LogRow) => row.voidRatio[each],
  }));
  const colour = seriesColour(METHODS.indexOf(method));
  const specimens = laboratory?.samples ?? [];
  const y = (depth: number): number => units.value('length', depth);
  // An open band runs to the edge of the plot.
  const widest =
    1.1 *
    extent([
      ...rows
        .flatMap((row) => [...Object.values(row.voidRatio), row.band?.[method]?.high ?? null])
        .map((e) => e ?? NaN),
      ...specimens.map((each) => each.voidRatio),
    ])[1];
  const shade = {
    x1: (row: LogRow) => row.band?.[method]?.low ?? NaN,
    x2: (row: LogRow) => (row.band?.[method] ? (row.band[method].high ?? widest) : NaN),
  };
  const faint = { fill: colour, fillOpacity: 0.18 };
  const band = isLayered(rows)
    ? rect(rows, { ...shade, ...faint, y1: (row) => y(row.top), y2: (row) => y(row.bottom) })
    : rows.length > FEW_ROWS
      ? areaX(rows, { ...shade, ...faint, y: (row) => y(row.depth) })
      : ruleY(rows, { ...shade, y: (row) => y(row.depth), stroke: colour, strokeOpacity: 0.25, strokeWidth: 7 });
  const tested = dot(specimens, {
    x: 'voidRatio',
    y: ({ depth }) => y(depth),
    symbol: 'square',
    fill: COLOURS.ink,
    r: 4,
  });
  const legend: LegendEntry[] = [
    ...(rows.some((row) => row.band)
      ? [{ label: `90% band, ${METHOD_TITLES[method]}`, colour, symbol: 'area' as const }]
      : []),
    ...(specimens.length ? [{ label: 'Laboratory', colour: COLOURS.ink, symbol: 'dot' as const }] : []),
  ];
  const figure = profileFigure('void-ratio', 'Void ratio', 'ratio', series, profile, [band, tested]);
  const plot: Figure['plot'] = (width) => {
    const options = figure.plot(width);
    return { ...options, x: { ...options.x, domain: [0, widest], nice: false } };
  };
  return { ...figure, plot, legend: [...(figure.legend ?? []), ...legend] };
}

export function elasticFigures(profile: Profile): Figure[] {
  const of = (
    label: string,
    colour: string,
    key: 'vp' | 'vs' | 'density' | 'impliedDensity' | 'poissonRatio' | 'shearModulus' | 'youngModulus' | 'bulkModulus',
  ): Series => ({
    label,
    colour,
    value: (row) => row[key],
    ofZone: (zone) => (key === 'impliedDensity' ? null : zone[key]),
  });
  const { blue, vermilion, green } = COLOURS;
  return [
    profileFigure('velocities', 'Velocity', 'velocity', [of('Vp', vermilion, 'vp'), of('Vs', blue, 'vs')], profile),
    profileFigure(
      'moduli',
      'Modulus',
      'modulus',
      [of('Shear', blue, 'shearModulus'), of('Young’s', green, 'youngModulus'), of('Bulk', vermilion, 'bulkModulus')],
      profile,
    ),
    profileFigure('poisson-ratio', 'Poisson’s ratio', 'ratio', [of('Poisson’s ratio', blue, 'poissonRatio')], profile),
    profileFigure(
      'density',
      'Density',
      'density',
      [of('Measured', blue, 'density'), of('Implied by the void ratio', vermilion, 'impliedDensity')],
      profile,
    ),
  ].filter(({ legend }) => legend?.some(({ symbol }) => symbol !== 'dashed'));
}

function isLayered(rows: readonly LogRow[]): boolean {
  return rows.some((row) => row.top !== undefined);
}

function profileFigure(
  id: string,
  title: string,
  quantity: Quantity,
  all: Series[],
  { rows, units, waterTable, zones = [] }: Profile,
  [under, over]: Markish[] = [],
): Figure {
  const series = all.filter(({ value }) => rows.some((row) => value(row) !== null));
  const [top, bottom] = extent(rows.flatMap((row) => [row.top ?? row.depth, row.bottom ?? row.depth]));
  const margin = isLayered(rows) ? 0 : 0.02 * (bottom - top) || 1;
  const water =
    waterTable !== undefined && waterTable >= top && waterTable <= bottom ? [units.value('length', waterTable)] : [];
  const zoned = rows.length > FEW_ROWS && zones.length > 0;
  const steps = series.map(({ ofZone, colour }) => {
    const points = zones.flatMap((zone) =>
      [zone.top, zone.bottom].map((depth) => [
        units.value(quantity, ofZone?.(zone) ?? NaN),
        units.value('length', depth),
      ]),
    );
    return zoned ? line(points, { stroke: colour, strokeWidth: 2.2 }) : null;
  });
  const curves = series.map(({ value, colour }) => {
    const points = rows.flatMap((row) => {
      const depths = row.top === undefined ? [row.depth] : [row.top, row.bottom ?? row.top];
      return depths.map((depth) => [units.value(quantity, value(row) ?? NaN), units.value('length', depth)]);
    });
    const few = rows.length <= FEW_ROWS;
    return [
      line(points, { stroke: colour, strokeWidth: few ? 1.8 : 1, strokeOpacity: zoned ? 0.35 : 1 }),
      few && !isLayered(rows) ? dot(points, { fill: colour, r: 3 }) : null,
    ];
  });
  return {
    id,
    title,
    ...(zoned && { caption: 'The bold steps are the zones’ medians.' }),
    legend: [
      ...series.map(({ label, colour }) => ({ label, colour })),
      ...water.map(() => ({ label: 'Water table', colour: COLOURS.grey, symbol: 'dashed' as const })),
    ],
    plot: (width) => ({
      height: rows.length > 1 ? PROFILE_HEIGHT : PROFILE_HEIGHT / 2,
      clip: true,
      x: {
        label: units.label(title, quantity),
        axis: 'top',
        grid: true,
        nice: true,
        zero: id !== 'density',
        ticks: width / 90,
      },
      y: depthAxis(units, top - margin, bottom + margin),
      marks: [under, ruleY(water, { stroke: COLOURS.grey, strokeDasharray: '5 4' }), curves, steps, over],
    }),
  };
}
