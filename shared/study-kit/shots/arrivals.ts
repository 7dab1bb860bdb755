import { InputError } from '../../core/errors.ts';
import { clamp } from '../../core/statistics.ts';
import { logDeviation, type Heterogeneity } from '../../science/random-fields/stiffness.ts';
import type { Grid, Ground, Point } from '../../science/waves/model.ts';
import { travelTimes, type Wave } from '../../science/waves/travel-times.ts';
import type { SourceSpec } from '../waves/fields.ts';

export type Span = [from: number, to: number];

/** The wave that one receiver times, as it arrives in the mean ground. Times are in seconds. */
export interface Arrival extends Point {
  wave: Wave;
  distance: number;
  travelTime: number;
  window: Span;
  /** Nothing can come before it, so its onset shows which cycle is which. */
  isFirst: boolean;
  /** From the end of a P window to a direct S-wave. Negative where they overlap, and Infinity where there is none. */
  clearance: number;
}

/** When each wavelet starts and ends, in periods. */
const PULSES = { ricker: [0.6, 2.4], 'half-sine': [0, 0.5] } as const;

/** A force sends P as the cosine of the angle from its own direction, and S as the sine. Less than this is a node. */
const NODE = 0.25;

/** Rayleigh waves are at most this much slower than S-waves, for Poisson's ratios from 0 up. */
const RAYLEIGH_DELAY = 0.15;

export function arrivalsOf(
  ground: Ground,
  source: SourceSpec,
  receivers: readonly Point[],
  wanted: Wave | 'auto',
): Arrival[] {
  const transverse = source.direction === 'transverse';
  if (transverse && wanted === 'p') throw waveError('A transverse force sends no P-wave', 'Set wave to "s" or "auto"');
  const sTimes = travelTimes(ground, 's', source, receivers);
  const pTimes = transverse ? sTimes : travelTimes(ground, 'p', source, receivers);
  const damping = ground.damping?.reduce((most, value) => Math.max(most, value)) ?? 0;
  const period = 1 / source.frequency;
  const [start, end] = PULSES[source.wavelet].map((periods) => periods * period);
  return receivers.map(({ x, depth }, index) => {
    const distance = Math.hypot(x - source.x, depth - source.depth);
    const pShare = shareOfP(source, x - source.x, depth - source.depth);
    const wave = wanted === 'auto' ? (pShare < NODE ? 's' : 'p') : wanted;
    const travelTime = (wave === 'p' ? pTimes : sTimes)[index];
    if (travelTime === Infinity) {
      const reason = `No ${wave.toUpperCase()}-wave can reach the receiver at x = ${x} m, depth ${depth} m`;
      throw waveError(
        reason,
        'Move the source and receivers out of fluids and enclosing voids, or time the other wave',
      );
    }
    const sWavelength = (period * distance) / sTimes[index];
    const alongSurface = wave === 's' && !transverse && Math.max(depth, source.depth) < sWavelength;
    // Damping widens a pulse by about t/Q.
    const spreading = travelTime * (2 * damping + (alongSurface ? RAYLEIGH_DELAY : 0));
    const sStart = wave === 'p' && 1 - pShare ** 2 > NODE ** 2 ? sTimes[index] + start : Infinity;
    const shortest = travelTime + Math.min(end, (start + end + period) / 2);
    const close = Math.max(shortest, Math.min(travelTime + end + period / 2 + spreading, sStart));
    const window: Span = [Math.max(0, travelTime + start - period / 4), close];
    return {
      x,
      depth,
      wave,
      distance,
      travelTime,
      window,
      isFirst: wave === 'p' || transverse,
      clearance: sStart - close,
    };
  });
}

function shareOfP({ direction, angle = 0 }: SourceSpec, dx: number, dz: number): number {
  if (direction === 'transverse') return 0;
  if (direction === 'explosive' || (dx === 0 && dz === 0)) return 1;
  const fromDown = (Math.PI / 180) * { vertical: 0, horizontal: 90, inclined: angle }[direction];
  return Math.abs(Math.cos(Math.atan2(dx, dz) - fromDown));
}

/**
 * The least and greatest shift worth searching, in seconds. Slowness is lognormal with deviation σ/2, and a path of
 * length L averages that down by g = √(2a/L), where a is the correlation length along it. The range is 3.5 such
 * deviations each way and half a period, with room for the delay of fine mixtures (up to σ²/2) and for fast detours.
 */
export function lagRange(arrival: Arrival, source: SourceSpec, heterogeneity: Heterogeneity): Span {
  const { cov, correlationLength, verticalLength = correlationLength } = heterogeneity;
  const sigma = logDeviation(cov);
  const patches = Math.hypot(
    (arrival.x - source.x) / correlationLength,
    (arrival.depth - source.depth) / verticalLength,
  );
  const scatter = 3.5 * (sigma / 2) * Math.sqrt(Math.min(1, 2 / patches));
  const margin = 0.5 / source.frequency;
  return [
    arrival.travelTime * Math.expm1(-scatter - sigma / 2) - margin,
    arrival.travelTime * Math.expm1(scatter + sigma ** 2 / 2) + margin,
  ];
}

/** In periods. With it about three shots in a hundred of the reference campaign have to be fired again. */
const DELAY_MARGIN = 0.2;

/** Seconds by which an arrival is unlikely to be later than in the mean ground: a straight ray's delay, and a margin. */
export function likelyDelay(grid: Grid, factors: Float32Array, source: SourceSpec, arrival: Arrival): number {
  const { columns, rows, cell, left, top } = grid;
  const count = Math.max(1, Math.ceil(arrival.distance / cell));
  let slowness = 0;
  for (let i = 0; i < count; i++) {
    const along = (i + 0.5) / count;
    const column = clamp(Math.floor((source.x + along * (arrival.x - source.x) - left) / cell), 0, columns - 1);
    const row = clamp(Math.floor((source.depth + along * (arrival.depth - source.depth) - top) / cell), 0, rows - 1);
    slowness += 1 / Math.sqrt(factors[row * columns + column]) / count;
  }
  return arrival.travelTime * (slowness - 1) + DELAY_MARGIN / source.frequency;
}

function waveError(reason: string, remedy: string): InputError {
  return new InputError({ file: 'survey.json', place: 'wave', reason, remedy, setting: 'wave' });
}
