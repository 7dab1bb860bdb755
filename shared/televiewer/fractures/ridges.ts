import { nearestIndex } from '../../numerics/running-median.ts';
import { readColumn, type WallImage } from '../image.ts';

/** Where thin defects cross one column of the image, from the top down. */
export interface Crossings {
  depths: Float64Array;
  /** Along the hole, at half the defect's height. */
  thicknesses: Float64Array;
  /** Set once a crossing belongs to a fracture. */
  taken: Uint8Array;
}

/** A run of defect lasts while it stays above this, and counts if it reaches 1. */
const FRINGE = 0.5;
/** Two peaks in one run are two fractures if the saddle between them falls this share, and 1, below the lower. */
const SADDLE = 0.25;
/** A run with more peaks than this is rubble or a cavity. */
const MOST_PEAKS = 3;

export function findCrossings(defects: WallImage, spacing: Float64Array): Crossings[] {
  const strip = new Float64Array(defects.depths.length);
  return Array.from({ length: defects.columns }, (_, column) => {
    readColumn(defects, column, strip);
    const found = peakSpans(strip).map((span) => centreOf(strip, span, defects.depths, spacing));
    return {
      depths: Float64Array.from(found, ({ depth }) => depth),
      thicknesses: Float64Array.from(found, ({ thickness }) => thickness),
      taken: new Uint8Array(found.length),
    };
  });
}

/** The untaken crossing that lies on a trace at `depth`, or −1. A thick one may be further off. */
export function crossingAt(crossings: Crossings, depth: number, tolerance: number): number {
  const index = nearestIndex(crossings.depths, depth);
  if (index < 0 || crossings.taken[index]) return -1;
  const reach = tolerance + Math.min(0.3 * crossings.thicknesses[index], 2 * tolerance);
  return Math.abs(crossings.depths[index] - depth) <= reach ? index : -1;
}

interface Span {
  first: number;
  end: number;
  peak: number;
}

function peakSpans(strip: Float64Array): Span[] {
  const spans: Span[] = [];
  for (let row = 0; row < strip.length; row++) {
    if (!(strip[row] > FRINGE)) continue;
    const before = spans.length;
    let [first, peak, saddle] = [row, strip[row], row];
    for (; row < strip.length && strip[row] > FRINGE; row++) {
      const lowerPeak = Math.min(peak, strip[row]);
      if (lowerPeak - strip[saddle] > Math.max(1, SADDLE * lowerPeak)) {
        spans.push({ first, end: saddle, peak });
        [first, peak, saddle] = [saddle + 1, strip[row], row];
      } else if (strip[row] >= peak) [peak, saddle] = [strip[row], row];
      else if (strip[row] < strip[saddle]) saddle = row;
    }
    if (peak >= 1) spans.push({ first, end: row, peak });
    if (spans.length - before > MOST_PEAKS) spans.length = before;
  }
  return spans;
}

function centreOf(
  strip: Float64Array,
  { first, end, peak }: Span,
  depths: Float64Array,
  spacing: Float64Array,
): { depth: number; thickness: number } {
  let [weight, moment, thickness] = [0, 0, 0];
  for (let row = first; row < end; row++) {
    const above = Math.max(0, strip[row] - 0.3 * peak);
    weight += above;
    moment += above * depths[row];
    if (strip[row] >= peak / 2) thickness += spacing[row];
  }
  return { depth: moment / weight, thickness };
}
