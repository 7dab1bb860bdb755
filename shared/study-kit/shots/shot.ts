import type { Warning } from '../../core/errors.ts';
import { logDeviation, type Heterogeneity } from '../../science/random-fields/stiffness.ts';
import { checkPlacement, checkSize, resolutionWarnings } from '../../science/waves/checks.ts';
import { estimateBytes, estimateSeconds, stableStep } from '../../science/waves/cost.ts';
import { buildGround, gridOf, speedRange, type GroundSpec } from '../../science/waves/ground.ts';
import type { Point } from '../../science/waves/model.ts';
import type { Wave } from '../../science/waves/travel-times.ts';
import type { SourceSpec } from '../waves/fields.ts';
import { arrivalsOf, lagRange, type Arrival, type Span } from './arrivals.ts';

/** One source and its receivers in a mean ground. */
export interface Shot {
  ground: GroundSpec;
  source: SourceSpec;
  arrivals: Arrival[];
  /** The greatest speed in the mean ground, of the waves that this source makes. */
  fastest: number;
}

/** How to run and read a shot at one strength of heterogeneity. */
export interface Timing {
  sampleInterval: number;
  duration: number;
  lagRanges: Span[];
  /** Updates every cell for the whole duration, and not only what the readings need. */
  whole?: boolean;
}

export interface ShotSurvey {
  ground: GroundSpec;
  source: SourceSpec;
  receivers: readonly Point[];
  wave: Wave | 'auto';
}

/** A parabola through the correlation peak is good to about 0.1% of a period with this many samples in one. */
const SAMPLES_A_PERIOD = 30;

/** A larger grid is planned on cells twice the size, which still places the windows well and saves memory. */
const MOST_PLANNING_CELLS = 500_000;

export function prepareShot({ ground: spec, source, receivers, wave }: ShotSurvey): {
  shot: Shot;
  warnings: Warning[];
} {
  const grid = gridOf(spec);
  checkSize(grid);
  const ground = buildGround({ ...spec, cell: spec.cell * (grid.columns * grid.rows > MOST_PLANNING_CELLS ? 2 : 1) });
  const model = { ground: { ...ground, ...grid }, source, receivers };
  checkPlacement(model);
  const arrivals = arrivalsOf(ground, source, receivers, wave);
  const speeds = speedRange(ground);
  const fastest = source.direction === 'transverse' ? speeds.fastestS : speeds.fastestP;
  return {
    shot: { ground: spec, source, arrivals, fastest },
    warnings: [...resolutionWarnings(model, speeds), ...arrivalWarnings(arrivals, wave, source)],
  };
}

function arrivalWarnings(arrivals: readonly Arrival[], wanted: Wave | 'auto', source: SourceSpec): Warning[] {
  const warnings: Warning[] = [];
  const shear = arrivals.filter((arrival) => !arrival.isFirst);
  if (wanted === 'auto' && shear.length > 0) {
    const message = `The ${source.direction} force sends almost no P-wave to ${nameReceivers(shear)}, so the S-wave is timed there (the Rayleigh wave, along the surface). Set wave to "p" to time the P-wave all the same.`;
    warnings.push({ code: 'shear-wave-timed', message });
  }
  const mixed = arrivals.filter((arrival) => arrival.clearance < 0);
  if (mixed.length > 0) {
    const message = `The S-wave arrives before the P-wave has passed at ${nameReceivers(mixed)}, so the shift there mixes the two. A higher frequency or a longer distance parts them.`;
    warnings.push({ code: 'waves-overlap', message });
  }
  return warnings;
}

function nameReceivers([first, ...others]: readonly Point[]): string {
  return `the receiver at x = ${first.x} m, depth ${first.depth} m${others.length > 0 ? ` and ${others.length} more` : ''}`;
}

export function timingOf(shot: Shot, heterogeneity: Heterogeneity, timeStep = Infinity): Timing {
  const { ground, source, arrivals } = shot;
  const lagRanges = arrivals.map((arrival) => lagRange(arrival, source, heterogeneity));
  const stable = stableStep(ground.cell, shot.fastest * likelySpeedUp(ground, heterogeneity));
  const sampleInterval = Math.min(timeStep, stable, 1 / (SAMPLES_A_PERIOD * source.frequency));
  const lastWindow = Math.max(...arrivals.map((arrival, i) => arrival.window[1] + lagRanges[i][1]));
  // The window and the lag range are each rounded up to a whole sample.
  return { sampleInterval, duration: lastWindow + 3 * sampleInterval, lagRanges };
}

/**
 * How much faster than the mean the stiffest cell is, in all but about one realization in a hundred; the solver
 * divides its step in that one. The greatest of n normal values seldom exceeds √(2·ln n) + 1.
 */
export function likelySpeedUp(
  { width, depth, cell }: Pick<GroundSpec, 'width' | 'depth' | 'cell'>,
  heterogeneity: Heterogeneity,
): number {
  const { cov, correlationLength, verticalLength = correlationLength, exponent } = heterogeneity;
  const sigma = logDeviation(cov);
  // A rough field has peaks at every scale down to the cell.
  const patch = (length: number): number => (exponent === 2 ? Math.max(cell, length) : cell);
  const patches = (1 + width / patch(correlationLength)) * (1 + depth / patch(verticalLength));
  return Math.exp((sigma / 2) * (Math.sqrt(2 * Math.log(patches)) + 1 - sigma / 2));
}

/** Seconds on one core to draw a field and scale the moduli, for each cell. */
export const FIELD_SECONDS_A_CELL = 4e-8;

/** SH waves have three fields to P-SV's five. */
export const SH_SHARE = 0.6;

/** What is left of a run once the cells that no reading needs are skipped. It is a third in the reference campaign. */
const NEEDED_SHARE = 0.5;

export function secondsToRun({ ground, source }: Shot, { sampleInterval, duration, whole }: Timing): number {
  const { columns, rows } = gridOf(ground);
  const steps = Math.ceil(duration / sampleInterval);
  const damped = [ground, ...(ground.layers ?? []), ...(ground.inclusions ?? [])].some((material) => material.damping);
  const share = (source.direction === 'transverse' ? SH_SHARE : 1) * (whole ? 1 : NEEDED_SHARE);
  return share * estimateSeconds({ columns, rows, steps, damped }) + FIELD_SECONDS_A_CELL * columns * rows;
}

/** A random field, and a second ground for the reference run, beside the solver's own memory. */
const FIELD_BYTES_A_CELL = 40;

export function bytesToRun({ ground }: Shot): number {
  const { columns, rows } = gridOf(ground);
  return estimateBytes({ columns, rows }) + FIELD_BYTES_A_CELL * columns * rows;
}
