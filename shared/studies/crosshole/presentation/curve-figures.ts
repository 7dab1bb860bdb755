import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS, SCALES } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import { EDGE_LEVEL } from '../../../science/cavities/shadows/edges.ts';
import type { AmplitudeCurve, Point, VelocityRow } from '../../../science/cavities/types.ts';
import type { CrossholeResult } from '../result.ts';
import { groundName } from './wording.ts';

const HEIGHT = 440;
const RATIO = 'Amplitude over cavity-free';

function ratioAxes(curves: readonly AmplitudeCurve[], units: Units): Plot.PlotOptions {
  const receivers = curves.flatMap((curve) => curve.receivers);
  const [top, bottom] = extent(receivers.map(({ depth }) => depth));
  const highest = extent(receivers.map(({ measured }) => measured))[1];
  return {
    height: HEIGHT,
    x: { label: RATIO, domain: [0, Math.max(1.2, 1.05 * highest)], grid: true },
    y: { ...depthAxis(units, top, bottom), label: units.label('Receiver depth', 'length') },
  };
}

const levels = (): Plot.Markish[] => [
  Plot.ruleX([1], { stroke: COLOURS.grey }),
  Plot.ruleX([EDGE_LEVEL], { stroke: COLOURS.grey, strokeDasharray: '4 3' }),
];

/** Every source's curve on one axis. */
export function shadowCurvesFigure({ curves, conditions }: CrossholeResult, units: Units): Figure {
  const [top, bottom] = extent(curves.map(({ source }) => source.depth));
  // The palest end of the scale is lost on white.
  const colour = (fraction: number): string => SCALES.sequential(0.85 * fraction);
  const colourOf = ({ source }: AmplitudeCurve): string => colour((source.depth - top) / (bottom - top || 1));
  const y = ({ depth }: Point): number => units.value('length', depth);
  const key =
    curves.length <= 7
      ? {
          legend: curves.map((curve): LegendEntry => ({
            label: units.format('length', curve.source.depth),
            colour: colourOf(curve),
            symbol: 'line',
          })),
        }
      : {
          colourBar: {
            label: units.label('Source depth', 'length'),
            domain: [units.value('length', top), units.value('length', bottom)] as const,
            colour,
          },
        };
  return {
    id: 'shadow-curves',
    title: 'Shadow curves, by source depth',
    caption: `The cavity-free reference takes the ground as ${groundName(conditions)}. A cavity makes a W that moves the opposite way to the source. The dashed line is the 50% level.`,
    ...key,
    plot: () => ({
      ...ratioAxes(curves, units),
      marks: [
        ...levels(),
        ...curves.map((curve) => Plot.line(curve.receivers, { x: 'measured', y, stroke: colourOf(curve) })),
      ],
    }),
  };
}

/** One source's measured amplitudes against the simulated ones. */
export function sourceFigure({ curves, shadows }: CrossholeResult, index: number, units: Units): Figure {
  const { source, receivers } = curves[index];
  const simulated = receivers.filter((receiver) => receiver.simulated !== null);
  const edges = [shadows[index].upper ?? [], shadows[index].lower ?? []].flat();
  const y = ({ depth }: Point): number => units.value('length', depth);
  const legend: LegendEntry[] = [{ label: 'Measured', colour: COLOURS.ink, symbol: 'dot' }];
  if (simulated.length > 0) legend.push({ label: 'Simulated', colour: COLOURS.vermilion, symbol: 'line' });
  if (edges.length > 0) legend.push({ label: '50% edges', colour: COLOURS.blue, symbol: 'line' });
  return {
    id: `amplitudes-${index + 1}`,
    title: `Source at ${units.format('length', source.depth)}`,
    span: 'third',
    legend,
    plot: () => ({
      ...ratioAxes(curves, units),
      marks: [
        ...levels(),
        Plot.ruleY(edges, { y, stroke: COLOURS.blue }),
        Plot.line(simulated, { x: 'simulated', y, stroke: COLOURS.vermilion, clip: 'frame' }),
        Plot.dot(receivers, { x: 'measured', y, r: 2, fill: COLOURS.ink }),
      ],
    }),
  };
}

export function velocityFigure({ velocities: rows, conditions }: CrossholeResult, units: Units): Figure {
  const steps = (conditions?.layering?.layers ?? []).flatMap(({ top, bottom, velocity }) =>
    [top, bottom].map((depth) => ({ depth, velocity })),
  );
  const [top, bottom] = extent([...rows, ...steps].map(({ depth }) => depth));
  const margin = Math.max(0.5, 0.04 * (bottom - top));
  const waves = [
    { key: 'vs', label: 'Vs', colour: COLOURS.blue },
    { key: 'vp', label: 'Vp', colour: COLOURS.vermilion },
  ] as const;
  const seen = waves.filter(({ key }) => rows.some((row) => row[key] !== null));
  const y = ({ depth }: { depth: number }): number => units.value('length', depth);
  const legend = seen.map(({ label, colour }): LegendEntry => ({ label, colour, symbol: 'dot' }));
  if (conditions?.layering)
    legend.push({ label: `V${conditions.wave} of the fitted layers`, colour: COLOURS.ink, symbol: 'line' });
  const averaged = steps.length > 0 ? ' Dots average the ground along straight rays, so they smooth the layers.' : '';
  return {
    id: 'velocities',
    title: 'Velocity with depth',
    caption: `Bars are 90% intervals. Rays through a shadow are left out.${averaged}`,
    legend,
    plot: () => ({
      height: HEIGHT,
      x: { label: units.label('Velocity', 'velocity'), zero: true, nice: true, grid: true },
      y: depthAxis(units, top - margin, bottom + margin),
      marks: [
        Plot.line(steps, { x: ({ velocity }) => units.value('velocity', velocity), y, stroke: COLOURS.ink }),
        ...seen.flatMap(({ key, colour }) => {
          const timed = rows.filter((row) => row[key] !== null);
          const [x, x1, x2] = ([key, `${key}Low`, `${key}High`] as const).map(
            (field) => (row: VelocityRow) => units.value('velocity', row[field] ?? 0),
          );
          return [Plot.ruleY(timed, { y, x1, x2, stroke: colour }), Plot.dot(timed, { x, y, r: 3, fill: colour })];
        }),
      ],
    }),
  };
}
