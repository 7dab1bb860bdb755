import * as Plot from '@observablehq/plot';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure, LegendEntry } from '../../../presentation/content.ts';
import { depthAxis } from '../../../presentation/marks.ts';
import type { Units } from '../../../presentation/units.ts';
import { middleRay } from '../../../science/cavities/shadows/estimate.ts';
import type { Circle, Point, Shadow } from '../../../science/cavities/types.ts';
import { pictureIn, type Extent } from '../../../study-kit/waves/section.ts';
import type { CrossholeResult } from '../result.ts';

export function circleOutline({ x, depth, radius }: Circle): Point[] {
  return Array.from({ length: 73 }, (_, at) => ({
    x: x + radius * Math.cos((at * Math.PI) / 36),
    depth: depth + radius * Math.sin((at * Math.PI) / 36),
  }));
}

/** The whole section. With `chosen`, only that source's shadow is shaded. */
export function sectionFigure(result: CrossholeResult, units: Units, chosen?: number): Figure {
  const receivers = [
    ...new Map(result.curves.flatMap((curve) => curve.receivers).map((at) => [at.depth, at])).values(),
  ];
  const sources = result.shadows.map(({ source }) => source);
  const edges = result.shadows.flatMap(({ upper, lower }) => [upper ?? [], lower ?? []].flat());
  const points = [...sources, ...receivers, ...edges];
  const frame = frameAround([...points, { x: result.holeSpacing, depth: sources[0].depth }], 0.04 * result.holeSpacing);
  const shaded = chosen === undefined ? result.shadows : [result.shadows[chosen]];
  const place = placing(units);
  const rays = (used: boolean): Plot.Markish[] =>
    result.shadows
      .filter(({ status }) => (status === 'used') === used)
      .map((shadow) =>
        Plot.line(rayOf(shadow), {
          ...place,
          stroke: used ? COLOURS.blue : COLOURS.grey,
          strokeWidth: 1,
          strokeDasharray: used ? undefined : '2 3',
        }),
      );
  const dropped = result.shadows.some(({ status }) => status === 'steep' || status === 'stray');
  const shadowLegend: LegendEntry[] = [
    { label: 'Shadow', colour: COLOURS.grey, symbol: 'area' },
    { label: 'Middle ray', colour: COLOURS.blue, symbol: 'line' },
    ...(dropped ? [{ label: 'Ray left out', colour: COLOURS.grey, symbol: 'dashed' } as const] : []),
  ];
  const boundaries = (result.conditions?.layering?.layers ?? []).slice(1).map(({ top }) => units.value('length', top));
  const layerLegend: LegendEntry = { label: 'Fitted layer boundary', colour: COLOURS.green, symbol: 'dashed' };
  return {
    id: 'section',
    title: 'Between the holes',
    legend: [
      { label: 'Source', colour: COLOURS.green, symbol: 'dot' },
      ...(boundaries.length > 0 ? [layerLegend] : []),
      ...(edges.length > 0 ? shadowLegend : []),
      ...estimateLegend(result),
    ],
    plot: (width) => ({
      ...trueScale(frame, width, units),
      marks: [
        Plot.ruleY(boundaries, { stroke: COLOURS.green, strokeDasharray: '5 4', clip: 'frame' }),
        ...shaded.map((shadow) =>
          Plot.line(wedgeOf(shadow, result), { ...place, fill: COLOURS.ink, fillOpacity: 0.04 + 0.14 / shaded.length }),
        ),
        ...[sources, receivers.length > 0 ? receivers : edges].map((hole) =>
          Plot.line(hole, { ...place, sort: 'depth', stroke: COLOURS.ink, strokeWidth: 1 }),
        ),
        ...rays(false),
        ...rays(true),
        ...estimateMarks(result, units),
        Plot.dot(receivers, { ...place, r: 1.6, fill: COLOURS.ink }),
        Plot.dot(sources, { ...place, r: (_, at) => (at === chosen ? 6 : 3.5), fill: COLOURS.green }),
      ],
      r: { type: 'identity' },
    }),
  };
}

/** The estimates close up, where the region can be seen. */
export function closeUpFigure(result: CrossholeResult, circle: Circle, units: Units): Figure {
  const outline = result.refinement?.best.region?.outline ?? [];
  const points = [
    ...circleOutline(circle),
    ...outline,
    ...(result.shadowEstimate ? circleOutline(result.shadowEstimate) : []),
  ];
  const frame = frameAround(points, 0.25 * circle.radius);
  return {
    id: 'close-up',
    title: 'The estimate, close up',
    caption: 'Dotted circles are the ends of the radius’s 90% interval.',
    legend: estimateLegend(result),
    plot: (width) => {
      const radii = Object.values(result.cavities[0]?.region?.radius ?? {});
      const dotted = {
        ...placing(units),
        stroke: COLOURS.vermilion,
        strokeWidth: 1,
        strokeDasharray: '1 3',
        clip: 'frame',
      } as const;
      const marks = [
        ...radii.map((radius) => Plot.line(circleOutline({ ...circle, radius }), dotted)),
        ...estimateMarks(result, units),
      ];
      return { ...trueScale(frame, width, units), marks };
    },
  };
}

function frameAround(points: readonly Point[], margin: number): Extent {
  const [left, right] = extent(points.map(({ x }) => x));
  const [top, bottom] = extent(points.map(({ depth }) => depth));
  return {
    left: left - margin,
    top: top - margin,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}

function placing(units: Units): Record<'x' | 'y', (point: Point) => number> {
  return { x: ({ x }) => units.value('length', x), y: ({ depth }) => units.value('length', depth) };
}

function trueScale(frame: Extent, width: number, units: Units): Plot.PlotOptions {
  const picture = pictureIn(frame, width);
  const across = [frame.left, frame.left + frame.width].map((x) => units.value('length', x));
  return {
    height: picture.top + picture.height + 40,
    marginLeft: picture.left,
    marginRight: width - picture.left - picture.width,
    marginTop: picture.top,
    marginBottom: 40,
    x: { label: units.label('From the source hole', 'length'), domain: across, grid: true },
    y: depthAxis(units, frame.top, frame.top + frame.height),
  };
}

/** A shadow that runs off the string is shaded as far as its end. */
function wedgeOf({ source, upper, lower, status }: Shadow, { curves }: CrossholeResult): Point[] {
  const string = curves.find((curve) => curve.source.depth === source.depth)?.receivers ?? [];
  const [from, to] = [upper ?? string.at(0), lower ?? string.at(-1)];
  return status !== 'none' && from && to ? [source, from, to] : [];
}

function rayOf(shadow: Shadow): Point[] {
  const ray = middleRay(shadow);
  if (!ray || !shadow.upper) return [];
  const { source, upper } = shadow;
  return [source, { x: upper.x, depth: source.depth + (upper.x - source.x) * Math.tan(ray.dip) }];
}

function estimateMarks({ shadowEstimate, refinement, verdict }: CrossholeResult, units: Units): Plot.Markish[] {
  const place = { ...placing(units), clip: 'frame' } as const;
  const marks: Plot.Markish[] = [];
  if (shadowEstimate) {
    marks.push(Plot.line(circleOutline(shadowEstimate), { ...place, stroke: COLOURS.ink, strokeDasharray: '5 4' }));
  }
  if (refinement && verdict === 'inconclusive') {
    marks.push(Plot.line(circleOutline(refinement.best), { ...place, stroke: COLOURS.purple, strokeDasharray: '5 4' }));
  }
  if (refinement && verdict === 'cavity') {
    marks.push(
      Plot.line(circleOutline(refinement.best), {
        ...place,
        stroke: COLOURS.vermilion,
        strokeWidth: 2,
        fill: '#fff',
        fillOpacity: 0.35,
      }),
      Plot.line(refinement.best.region?.outline ?? [], {
        ...place,
        stroke: COLOURS.orange,
        strokeWidth: 1,
        fill: COLOURS.orange,
      }),
    );
  }
  return marks;
}

function estimateLegend({ shadowEstimate, refinement, verdict }: CrossholeResult): LegendEntry[] {
  const legend: LegendEntry[] = [];
  if (shadowEstimate) legend.push({ label: 'Shadow estimate', colour: COLOURS.ink, symbol: 'dashed' });
  if (refinement && verdict === 'inconclusive')
    legend.push({ label: 'Best candidate, not accepted', colour: COLOURS.purple, symbol: 'dashed' });
  if (refinement && verdict === 'cavity') {
    legend.push(
      { label: 'Refined cavity', colour: COLOURS.vermilion, symbol: 'line' },
      { label: '90% region of its centre', colour: COLOURS.orange, symbol: 'block' },
    );
  }
  return legend;
}
