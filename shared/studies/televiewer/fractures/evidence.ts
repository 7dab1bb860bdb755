import { firstAtLeast, nearestIndex } from '../../../core/running-median.ts';
import { median } from '../../../core/statistics.ts';
import { compassOf, rowAt, rowSpacing, type Compass, type WallImage } from '../image.ts';
import { findCrossings, type Crossings } from './ridges.ts';
import { traceAmplitude, traceDepth, type Trace, type WallPoint } from './trace.ts';

export interface Hit extends WallPoint {
  /** Among its column's crossings. */
  index: number;
  /** 1 on the trace, falling away from it. */
  weight: number;
}

export interface Support {
  /** The share of the imaged wall on which the trace is seen. */
  coverage: number;
  /** The same, less what any trace would collect there by chance. */
  excess: number;
  /** Minus the log of the chance that clutter alone gives so many hits. */
  significance: number;
  /** The sum of the hits' weights, by which rival traces are ranked. */
  merit: number;
}

/** Natural fractures wander from a plane by about this share of their trace's amplitude. */
const ROUGHNESS = 0.06;
/** Neighbouring columns of a real image are not independent, however many there are. */
const INDEPENDENT_COLUMNS = 72;
/** In tolerances. Uneven, so that an evenly spaced set of fractures is not taken for clutter. */
const DECOY_SHIFTS = [-11.3, -7.7, -4.9, -2.9, 3.1, 5.3, 7.1, 10.7];

/** The thin defects of an image, and how well they bear out any trace. */
export class Evidence {
  readonly compass: Compass;
  readonly crossings: Crossings[];
  private readonly spacing: Float64Array;

  constructor(readonly image: WallImage) {
    this.compass = compassOf(image);
    this.spacing = rowSpacing(image.depths);
    this.crossings = findCrossings(image, this.spacing);
  }

  /** How far off a flat trace a crossing may lie. */
  resolutionAt(depth: number): number {
    return Math.max(0.0015, 0.6 * this.spacing[nearestIndex(this.image.depths, depth)]);
  }

  tolerance(trace: Trace, resolution = this.resolutionAt(trace.depth)): number {
    return resolution + ROUGHNESS * traceAmplitude(trace);
  }

  depthOn(trace: Trace, column: number): number {
    return traceDepth(trace, this.compass.east[column], this.compass.north[column]);
  }

  wrap(column: number): number {
    const { columns } = this.image;
    return column < 0 ? column + columns : column < columns ? column : column - columns;
  }

  /** The crossings on a trace, within `reach` columns of `centre` or all round. */
  hits(trace: Trace, centre = 0, reach = Infinity): Hit[] {
    const tolerance = this.tolerance(trace);
    const close = 0.3 * tolerance;
    const count = Math.min(this.image.columns, 2 * reach + 1);
    const hits: Hit[] = [];
    for (let step = 0; step < count; step++) {
      const column = this.wrap(centre - (count >> 1) + step);
      const expected = this.depthOn(trace, column);
      const index = this.crossings[column].at(expected, tolerance);
      if (index < 0) continue;
      const depth = this.crossings[column].depths[index];
      hits.push({ column, index, depth, weight: 1 / (1 + ((depth - expected) / close) ** 2) });
    }
    return hits;
  }

  /** How many `hits` a trace has when moved down by `shift` of its tolerances. */
  count(trace: Trace, shift = 0, centre = 0, reach = Infinity): number {
    const moved = { ...trace, depth: trace.depth + shift * this.tolerance(trace) };
    const tolerance = this.tolerance(moved);
    const columns = Math.min(this.image.columns, 2 * reach + 1);
    let count = 0;
    for (let step = 0; step < columns; step++) {
      const column = this.wrap(centre - (columns >> 1) + step);
      count += +(this.crossings[column].at(this.depthOn(moved, column), tolerance) >= 0);
    }
    return count;
  }

  /** A cheap first look at whether `excess` reaches `least`, on an arc or all round, to drop hopeless traces early. */
  mayExceed(trace: Trace, least: number, centre = 0, reach = Infinity): boolean {
    let spare = this.count(trace, 0, centre, reach) - least * Math.min(this.image.columns, 2 * reach + 1);
    for (const shift of [-3, 3]) if (spare >= 0) spare -= this.count(trace, shift, centre, reach) / 2;
    return spare >= 0;
  }

  merit(trace: Trace): number {
    return this.hits(trace).reduce((total, hit) => total + hit.weight, 0);
  }

  support(trace: Trace): Support {
    // A trace that is mostly in a gap has to be seen on a fair number of columns all the same.
    const imaged = Math.max(this.imagedColumns(trace), 0.6 * this.image.columns);
    const coverage = Math.min(0.999, this.count(trace) / imaged);
    const decoys = DECOY_SHIFTS.map((shift) => this.count(trace, shift));
    const chance = Math.min(0.99, 0.02 + decoys.reduce((a, b) => a + b) / decoys.length / imaged);
    if (coverage <= chance) return { coverage, excess: 0, significance: 0, merit: 0 };
    // The Chernoff bound on a binomial tail.
    const divergence =
      coverage * Math.log(coverage / chance) + (1 - coverage) * Math.log((1 - coverage) / (1 - chance));
    return {
      coverage,
      excess: (coverage - chance) / (1 - chance),
      significance: Math.min(imaged, INDEPENDENT_COLUMNS) * divergence,
      merit: this.merit(trace),
    };
  }

  /** Along the hole. */
  thickness(hits: readonly Hit[]): number {
    return median(hits.map(({ column, index }) => this.crossings[column].thicknesses[index]));
  }

  /** Withdraws a fracture's crossings, and the splinters beside them, from every later trace. */
  take(trace: Trace): void {
    for (const { column, index } of this.hits(trace)) this.crossings[column].taken[index] = 1;
    const reach = 1.5 * this.tolerance(trace);
    this.crossings.forEach(({ depths, taken }, column) => {
      const depth = this.depthOn(trace, column);
      taken.fill(1, firstAtLeast(depths, depth - reach), firstAtLeast(depths, depth + reach));
    });
  }

  private imagedColumns(trace: Trace): number {
    const { depths, columns, values } = this.image;
    let count = 0;
    for (let column = 0; column < columns; column++) {
      const row = rowAt(depths, this.spacing, this.depthOn(trace, column));
      if (row >= 0 && !Number.isNaN(values[row * columns + column])) count++;
    }
    return count;
  }
}
