import { line, type Markish } from '@observablehq/plot';
import type { LegendEntry } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { traceAmplitude, traceDepth, traceOf } from '../fractures/trace.ts';
import { DEGREE } from '../image.ts';
import { apparentPlane } from '../orientation.ts';
import type { Breakout, Fracture, TeleviewerResult } from '../result.ts';

/** These stand out on both images' scales, the brown and the blue. */
const TRACE_COLOURS = { found: '#00c8ff', added: '#00d27a' } as const;
const BREAKOUT_COLOUR = '#ff2d55';
const INDUCED_COLOUR = '#a64dff';

export type Picks = Pick<TeleviewerResult, 'fractures' | 'breakouts' | 'inducedFractures'>;

export interface Stretch {
  top: number;
  bottom: number;
}

/** A line to draw on an unrolled image. */
export interface Overlay extends LegendEntry {
  points: [azimuth: number, depth: number][];
}

/** The traces and the outlines of wall failure that reach into a stretch of hole. */
export function overlaysOf(
  { fractures, breakouts = [], inducedFractures = [] }: Picks,
  { top, bottom }: Stretch,
): Overlay[] {
  const outlines = (walls: readonly Breakout[], label: string, colour: string): Overlay[] =>
    walls
      .filter((wall) => wall.bottom >= top && wall.top <= bottom)
      .flatMap((wall) => boxesOf(wall).map((points) => ({ label, colour, points })));
  return [
    ...fractures.flatMap((fracture) => traceWithin(fracture, { top, bottom })),
    ...outlines(breakouts, 'Breakout', BREAKOUT_COLOUR),
    ...outlines(inducedFractures, 'Induced fracture', INDUCED_COLOUR),
  ];
}

function traceWithin(fracture: Fracture, { top, bottom }: Stretch): Overlay[] {
  const trace = traceOf(apparentPlane(fracture), fracture.radius);
  if (trace.depth + traceAmplitude(trace) < top || trace.depth - traceAmplitude(trace) > bottom) return [];
  const points: Overlay['points'] = Array.from({ length: 37 }, (_, i) => [
    10 * i,
    traceDepth(trace, Math.sin(10 * i * DEGREE), Math.cos(10 * i * DEGREE)),
  ]);
  return [{ label: `Fracture, ${fracture.origin}`, colour: TRACE_COLOURS[fracture.origin], symbol: 'dashed', points }];
}

/** Two, where it spans the image's edge. */
function boxesOf({ top, bottom, imageAzimuth, width }: Breakout): Overlay['points'][] {
  return [-360, 0, 360].flatMap((turn) => {
    const [left, right] = [
      Math.max(0, imageAzimuth + turn - width / 2),
      Math.min(360, imageAzimuth + turn + width / 2),
    ];
    const box: Overlay['points'] = [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
      [left, top],
    ];
    return left <= right ? [box] : [];
  });
}

export function overlayLegend(overlays: readonly Overlay[]): LegendEntry[] {
  return [...new Map(overlays.map(({ label, colour, symbol }) => [label, { label, colour, symbol }])).values()];
}

/** `xOf` places an azimuth. */
export function overlayMarks(overlays: readonly Overlay[], units: Units, xOf: (azimuth: number) => number): Markish {
  return overlayLegend(overlays).map(({ label, colour, symbol }) => {
    const points = overlays.flatMap((overlay, z) =>
      overlay.label === label
        ? overlay.points.map(([azimuth, depth]) => ({ x: xOf(azimuth), y: units.value('length', depth), z }))
        : [],
    );
    const strokeDasharray = symbol === 'dashed' ? '4 4' : undefined;
    return line(points, { x: 'x', y: 'y', z: 'z', stroke: colour, strokeWidth: 1.2, strokeDasharray, clip: true });
  });
}
