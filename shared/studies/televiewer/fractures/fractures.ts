import type { Warning } from '../../../core/errors.ts';
import { nearestIndex } from '../../../core/running-median.ts';
import type { HoleShape } from '../hole-shape.ts';
import { compassOf, DEGREE, rowSpacing, type WallImage } from '../image.ts';
import { withTrueDip } from '../orientation.ts';
import type { Fracture, HoleOrientation } from '../result.ts';
import type { TeleviewerSurvey } from '../survey.ts';
import { isBed } from './beds.ts';
import { isSamePlane } from './edits.ts';
import { findTraces, type FoundTrace } from './search.ts';
import { planeOf, roundedPlane, traceDepth, traceOf } from './trace.ts';

type Settings = Pick<TeleviewerSurvey, 'findFractures' | 'leastCoverage' | 'addedFractures' | 'removedFractures'> & {
  orientation: HoleOrientation;
};

export interface Fractures {
  fractures: Fracture[];
  removedFractures: Fracture[];
  warnings: Warning[];
}

/** Finds the fractures, applies the user's edits, and marks the wall along each as a defect. */
export function surveyFractures(
  defects: WallImage,
  shape: HoleShape | undefined,
  nominalRadius: number,
  settings: Settings,
  amplitude?: WallImage,
): Fractures {
  const { depths } = defects;
  const radiusAt = (depth: number): number => shape?.gauge[nearestIndex(depths, depth)] || nominalRadius;
  const holeAt = (depth: number): HoleShape['circles'][number] => shape?.circles[nearestIndex(depths, depth)] ?? null;
  const isLogged = ({ depth }: { depth: number }): boolean => depth >= depths[0] && depth <= depths[depths.length - 1];
  const traces = settings.findFractures
    ? findTraces(defects, { radius: nominalRadius, leastCoverage: settings.leastCoverage, holeAt })
    : [];
  const beds = traces.filter((each) => isBed(each, radiusAt(each.trace.depth), { defects, amplitude, shape }));
  const found = traces
    .filter((each) => !beds.includes(each))
    .map((each) => ({ ...each, fracture: describe(each, radiusAt(each.trace.depth)) }))
    .filter(({ fracture }) => isLogged(fracture));
  const corrected = (fracture: Fracture): Fracture => withTrueDip(fracture, settings.orientation);
  const struck = (settings.removedFractures ?? []).map((plane) => {
    const asSeen = found.filter(({ fracture }) => isSamePlane(fracture, plane));
    // A removal may be copied from the result, with its true dip.
    return (asSeen.length ? asSeen : found.filter(({ fracture }) => isSamePlane(corrected(fracture), plane)))
      .sort((a, b) => Math.abs(a.fracture.depth - plane.depth) - Math.abs(b.fracture.depth - plane.depth))
      .at(0);
  });
  const kept = found.filter((each) => !struck.includes(each));
  const added = (settings.addedFractures ?? []).filter(isLogged).map((plane): Fracture => {
    return {
      ...plane,
      dipDirection: plane.dipDirection % 360,
      origin: 'added',
      radius: radiusAt(plane.depth),
      coverage: null,
      width: null,
    };
  });
  markAlong(defects, 0, beds);
  markAlong(defects, 1, [
    ...kept,
    ...added.map((fracture) => ({ trace: traceOf(fracture, fracture.radius), thickness: 0 })),
  ]);
  const lost = [
    ...(settings.removedFractures ?? []).filter((_, i) => !struck[i]),
    ...(settings.addedFractures ?? []).filter((plane) => !isLogged(plane)),
  ];
  const message = `The edits to fractures at ${lost.map(({ depth }) => depth.toFixed(2)).join(', ')} m had no effect: nothing like them was found to remove, or they lie outside the log.`;
  return {
    fractures: [...kept.map(({ fracture }) => fracture), ...added].map(corrected).sort((a, b) => a.depth - b.depth),
    removedFractures: found.filter((each) => struck.includes(each)).map(({ fracture }) => corrected(fracture)),
    warnings: lost.length
      ? [{ code: 'fracture-edit-unmatched', message, severity: 'caution', depth: lost[0].depth }]
      : [],
  };
}

function describe({ trace, coverage, thickness }: FoundTrace, radius: number): Fracture {
  const plane = roundedPlane(planeOf(trace, radius));
  const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
  return {
    ...plane,
    origin: 'found',
    radius: rounded(radius, 6),
    coverage: rounded(coverage, 2),
    width: rounded(thickness * Math.cos(plane.dip * DEGREE), 4),
  };
}

/** This also takes out a fracture's flanks, which are dimmed too little to stand out on their own. */
function markAlong(defects: WallImage, mark: 0 | 1, traces: readonly Pick<FoundTrace, 'trace' | 'thickness'>[]): void {
  const { depths, columns, values } = defects;
  const { east, north } = compassOf(defects);
  const spacing = rowSpacing(depths);
  for (const { trace, thickness } of traces) {
    for (let column = 0; column < columns; column++) {
      const depth = traceDepth(trace, east[column], north[column]);
      const reach = 1.2 * thickness + 0.6 * spacing[nearestIndex(depths, depth)];
      for (let row = nearestIndex(depths, depth - reach); depths[row] <= depth + reach; row++) {
        if (depths[row] >= depth - reach) values[row * columns + column] = mark;
      }
    }
  }
}
