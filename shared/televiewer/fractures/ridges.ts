import { firstAtLeast } from '../../numerics/running-median.ts';
import { clamp } from '../../numerics/statistics.ts';
import { eachColumn, type WallImage } from '../image.ts';

/** Where thin defects cross one column of the image, from the top down. */
export interface Crossings {
  depths: Float64Array;
  /** Along the hole, at half the defect's height. */
  thicknesses: Float64Array;
  /** Set once a crossing belongs to a fracture. */
  taken: Uint8Array;
  /** The first crossing in each of some equal stretches of hole. It spares the search most of its time. */
  lookup: { top: number; perMetre: number; starts: Uint32Array };
}

/** A run of defect lasts while it stays above this, and counts if it reaches 1. */
const FRINGE = 0.5;
/** Two peaks in one run are two fractures if the saddle between them falls this share, and 1, below the lower. */
const SADDLE = 0.25;
/** A run with more peaks than this is rubble or a cavity. */
const MOST_PEAKS = 3;
const ROWS_IN_BUCKET = 32;

export function findCrossings(defects: WallImage, spacing: Float64Array): Crossings[] {
  const { depths: rows } = defects;
  const buckets = Math.ceil(rows.length / ROWS_IN_BUCKET);
  const perMetre = buckets / (rows[rows.length - 1] - rows[0]);
  const all: Crossings[] = [];
  eachColumn(defects, (strip) => {
    const found = peakSpans(strip).map((span) => centreOf(strip, span, rows, spacing));
    const depths = Float64Array.from(found, ({ depth }) => depth);
    const starts = new Uint32Array(buckets).map((_, bucket) => firstAtLeast(depths, rows[0] + bucket / perMetre));
    const thicknesses = Float64Array.from(found, ({ thickness }) => thickness);
    all.push({ depths, thicknesses, taken: new Uint8Array(found.length), lookup: { top: rows[0], perMetre, starts } });
  });
  return all;
}

/** The untaken crossing that lies on a trace at `depth`, or −1. A thick one may be further off. */
export function crossingAt(
  { depths, thicknesses, taken, lookup }: Crossings,
  depth: number,
  tolerance: number,
): number {
  let index = lookup.starts[clamp(Math.floor((depth - lookup.top) * lookup.perMetre), 0, lookup.starts.length - 1)];
  while (index < depths.length && depths[index] < depth) index++;
  if (index === depths.length || (index > 0 && depth - depths[index - 1] < depths[index] - depth)) index--;
  if (index < 0 || taken[index]) return -1;
  const reach = tolerance + Math.min(0.3 * thicknesses[index], 2 * tolerance);
  return Math.abs(depths[index] - depth) <= reach ? index : -1;
}

interface Span {
  first: number;
  end: number;
  peak: number;
}

function peakSpans(strip: Float32Array): Span[] {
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
  strip: Float32Array,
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
