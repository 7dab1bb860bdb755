import { eachColumn, type WallImage } from '../image.ts';

/** Where thin defects cross one column of the image, from the top down. A rough wall has it asked 10⁸ times. */
export class Crossings {
  /** Set once a crossing belongs to a fracture. */
  readonly taken: Uint8Array;
  /** Where each crossing stops being the nearest. */
  private readonly limits: Float64Array;
  /** The crossing nearest the top of each of some equal stretches of hole. */
  private readonly starts: Int32Array;
  private readonly top: number;
  private readonly perMetre: number;

  /** Thicknesses are along the hole, at half the defect's height. `rows` are the image's depths. */
  constructor(
    readonly depths: Float64Array,
    readonly thicknesses: Float64Array,
    rows: Float64Array,
  ) {
    this.taken = new Uint8Array(depths.length);
    this.limits = depths.map((depth, i) => (i + 1 < depths.length ? (depth + depths[i + 1]) / 2 : Infinity));
    this.starts = new Int32Array(BUCKETS_A_CROSSING * depths.length);
    this.top = rows[0];
    this.perMetre = this.starts.length / (rows[rows.length - 1] - rows[0]);
    for (let bucket = 1, index = 0; bucket < this.starts.length; bucket++) {
      while (this.limits[index] <= this.top + bucket / this.perMetre) index++;
      this.starts[bucket] = index;
    }
  }

  /** The untaken crossing that lies on a trace at `depth`, or −1. A thick one may be further off. */
  at(depth: number, tolerance: number): number {
    const { starts, limits } = this;
    if (starts.length === 0) return -1;
    const place = (depth - this.top) * this.perMetre;
    let index = starts[place >= starts.length ? starts.length - 1 : place > 0 ? place | 0 : 0];
    while (limits[index] <= depth) index++;
    const beyond = Math.abs(this.depths[index] - depth) - tolerance;
    // Arithmetic, since in clutter a branch here is a coin toss that the processor loses half the time.
    const isOn = +(beyond <= 0.3 * this.thicknesses[index]) & +(beyond <= 2 * tolerance) & ~this.taken[index];
    return index | (isOn - 1);
  }
}

/** A run of defect lasts while it stays above this, and counts if it reaches 1. */
const FRINGE = 0.5;
/** Two peaks in one run are two fractures if the saddle between them falls this share, and 1, below the lower. */
const SADDLE = 0.25;
/** A run with more peaks than this is rubble or a cavity. */
const MOST_PEAKS = 3;
const BUCKETS_A_CROSSING = 8;
/** Rows. A longer run of nulls is a gap. */
const LONGEST_BRIDGE = 6;

export function findCrossings(defects: WallImage, spacing: Float64Array): Crossings[] {
  const all: Crossings[] = [];
  eachColumn(defects, (strip) => {
    bridgeNulls(strip);
    const found = peakSpans(strip).flatMap((span) => centreOf(strip, span, defects.depths, spacing) ?? []);
    const depths = Float64Array.from(found.map(({ depth }) => depth));
    const thicknesses = Float64Array.from(found.map(({ thickness }) => thickness));
    all.push(new Crossings(depths, thicknesses, defects.depths));
  });
  return all;
}

/** In place. A lost sample inside a fracture would split it into two thinner ones. */
function bridgeNulls(strip: Float32Array): void {
  for (let row = 0, last = -Infinity; row < strip.length; row++) {
    if (Number.isNaN(strip[row])) continue;
    for (let lost = last + 1; row - last <= LONGEST_BRIDGE + 1 && lost < row; lost++) {
      strip[lost] = strip[last] + ((strip[row] - strip[last]) * (lost - last)) / (row - last);
    }
    last = row;
  }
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

/** Where the log or a gap cuts a defect short, only the part above the cut is symmetric. Null if its peak is cut off. */
function centreOf(
  strip: Float32Array,
  { first, end, peak }: Span,
  depths: Float64Array,
  spacing: Float64Array,
): { depth: number; thickness: number } | null {
  const cutAt = (row: number, next: number): number =>
    Number.isFinite(strip[next]) && Math.abs(depths[next] - depths[row]) < LONGEST_BRIDGE * spacing[row]
      ? 0
      : strip[row];
  const base = Math.max(0.3 * peak, cutAt(first, first - 1), cutAt(end - 1, end));
  let [weight, moment, thickness] = [0, 0, 0];
  for (let row = first; row < end; row++) {
    const above = Math.max(0, strip[row] - base);
    weight += above;
    moment += above * depths[row];
    if (strip[row] >= peak / 2) thickness += spacing[row];
  }
  return weight > 0 ? { depth: moment / weight, thickness } : null;
}
