import type { Spread } from '../../core/spread.ts';
import type { Wave } from '../../science/waves/travel-times.ts';
import type { Span } from '../../study-kit/shots/arrivals.ts';
import type { StudyResult } from '../../study-kit/study.ts';

export interface ReceiverResult {
  x: number;
  depth: number;
  distance: number;
  wave: Wave;
  /** In the mean ground, from the eikonal equation. */
  travelTime: number;
  window: Span;
  lagRange: Span;
  /** The arrival's peak particle velocity in the mean ground, in m/s. Null until there is a realization. */
  uniformAmplitude: number | null;
  /** Seconds later than in the mean ground. */
  shift: Spread;
  amplitudeRatio: Spread;
  /** Realizations in which plain correlation took the wrong cycle. They are corrected, and are part of `shift`. */
  cycleSkips: number;
}

export interface CaseResult {
  cov: number;
  correlationLength: number;
  verticalCorrelationLength: number;
  /** The value of each other swept setting. */
  settings: Record<string, number>;
  sampleInterval: number;
  /** The time simulated in each realization. */
  duration: number;
  receivers: ReceiverResult[];
  /** The mean shift at the farthest receiver, after each number of realizations. */
  convergence: { count: number; mean: number; standardError: number }[];
}

export interface CampaignResult extends StudyResult {
  /** Asked for in each case. */
  realizations: number;
  /** False while only some of them have run. */
  complete: boolean;
  cases: CaseResult[];
  /** The index of the case that the headline and the illustrations show. */
  example: number;
}

/** `plan` lets a page replay any realization. The other two come with the complete result. */
export const PARTS = { plan: 'plan', example: 'example', readings: 'readings' } as const;

/** For each case, each receiver's value in each realization, with the receiver changing fastest. */
export type ReadingsPart = { shifts: Float64Array; amplitudeRatios: Float64Array; skipped: Uint8Array }[];

export function farthestOf(receivers: readonly { distance: number }[]): number {
  return receivers.reduce((best, { distance }, i) => (distance > receivers[best].distance ? i : best), 0);
}
