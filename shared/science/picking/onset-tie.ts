import { theilSenSlope } from '../../core/line-fit.ts';
import { clamp, median, robustDeviation } from '../../core/statistics.ts';
import { evenly } from '../../core/subsample.ts';
import type { Agreed } from './agreement.ts';
import type { Onsets } from './first-arrival.ts';
import { noiseShift, type Arrival } from './gather.ts';
import type { Wave } from './types.ts';

export interface TiedTimes {
  /** Onset positions in samples, with errors apart from the common one. */
  onsets: Agreed[];
  commonError: number;
}

interface Estimate {
  value: number;
  variance: number;
}

type Seen = Estimate & { isSure: boolean };

/** The error, in periods, below which an onset is clear. */
const CLEAR_ONSET = 1 / 60;
/** Damped ground is faster at higher frequencies. An octave changes the travel time by about this share of the onset's lead. */
const OCTAVE_SHARE = 0.4;
/** The near field reaches this many wavelengths from the source. */
const NEAR_FIELD = 2.5;
/** Its pull on the body of a P-wave, in periods. Set on full-wave synthetics of layered soil. */
const NEAR_PULL = 0.15;

/**
 * Ties relative positions to the picked onsets. The gap between the two is a random walk down the hole, which steps
 * only where the wavelet changes shape, seen through the onsets' errors; a Kalman smoother finds it.
 *
 * Damping also makes the onset run ahead of the body of the wave, in proportion to the travel time. That drift is
 * fitted and taken out, so the times are those of the wave's own frequencies from the instant of the blow.
 */
export function tieToOnsets(
  arrivals: readonly Arrival[],
  agreed: readonly Agreed[],
  picked: Onsets,
  wave: Wave,
  trigger: number,
): TiedTimes {
  const points = picked.readings.flatMap((reading, index) =>
    reading
      ? [{ index, travel: reading.position - trigger, gap: reading.position - agreed[index].position, ...reading }]
      : [],
  );
  if (points.length === 0) {
    const onsets = agreed.map(({ position, error }, i) => ({ position: position - arrivals[i].period / 4, error }));
    return { onsets, commonError: arrivals[0].period / 4 };
  }
  const drift = driftOf(points);
  const levelled = points.map(({ gap, travel }) => gap - drift * travel);
  const scatter = robustDeviation(levelled);
  const seen = new Array<Seen | undefined>(arrivals.length);
  points.forEach(({ index, error, travel }, i) => {
    // An S onset lies in earlier motion that bends it unseen. Near the source, a clear P onset is closer to the ray than the body is.
    const isSure =
      wave === 'p' && nearness(arrivals[index], trigger) > 0 && error < CLEAR_ONSET * arrivals[index].period;
    const variance = error ** 2 + (isSure ? 0 : scatter ** 2 + (0.5 * drift * travel) ** 2);
    seen[index] = { value: levelled[i], variance, isSure };
  });
  const steps = arrivals.map((arrival, i) => shapeSlip(arrival) ** 2 + unexplainedStep(seen[i - 1], seen[i]));
  const creeps = wave === 'p' ? nearFieldCreep(arrivals, trigger) : [];
  const gaps = smoothWalk(
    seen,
    steps.map((step, i) => step + (creeps[i] ?? 0)),
  );
  const shared = Math.min(...gaps.map(({ variance }) => variance));
  const dispersion = OCTAVE_SHARE * drift * median(points.map(({ travel }) => travel));
  return {
    onsets: agreed.map(({ position, error }, i) => ({
      position: position + gaps[i].value,
      // Where the wavelet changes shape, neither its onset nor its body is quite on the ray.
      error: Math.sqrt(error ** 2 + (steps[i] + (steps[i + 1] ?? 0)) / 2),
    })),
    commonError: Math.hypot(picked.uncertainty, Math.sqrt(shared), 0.5 * drift * points[0].travel, dispersion),
  };
}

/** How far a delay can be off because the wavelet differs from its neighbours' by more than noise explains. */
function shapeSlip(arrival: Arrival): number {
  const mismatch = ((1 - arrival.correlation ** 2) * arrival.period ** 2) / (2 * Math.PI) ** 2;
  return Math.sqrt(Math.max(0, mismatch - 8 * noiseShift(arrival) ** 2)) * (1 - arrival.correlation ** 2) ** 0.25;
}

/**
 * Near the source the body of a P-wave slips against its onset, too gradually for neighbours to look unlike, and Vp
 * would read high. These are the variances of that slip from each depth to the next.
 */
function nearFieldCreep(arrivals: readonly Arrival[], trigger: number): number[] {
  return arrivals.map((arrival, i) => {
    const pull = NEAR_PULL * nearness(arrival, trigger) * arrival.period;
    return i === 0 ? 0 : pull ** 2 * Math.abs(Math.log(arrival.distance / arrivals[i - 1].distance)) || 0;
  });
}

/** Zero beyond the near field, and greatest within a wavelength of the source. */
function nearness({ period, anchor }: Arrival, trigger: number): number {
  return clamp(period / (anchor - trigger), 1 / NEAR_FIELD, 1) - 1 / NEAR_FIELD;
}

/** The square of the change between two sure onsets' gaps, beyond twice what their errors would give. */
function unexplainedStep(above: Seen | undefined, below: Seen | undefined): number {
  return above?.isSure && below?.isSure
    ? Math.max(0, (below.value - above.value) ** 2 - 4 * (above.variance + below.variance))
    : 0;
}

/** The Theil–Sen slope of gap against travel time, shrunk toward zero as far as the scatter leaves it uncertain. */
function driftOf(all: readonly { gap: number; travel: number }[]): number {
  const points = evenly(all, 40, 'middles');
  const fitted = theilSenSlope(
    points.map(({ travel }) => travel),
    points.map(({ gap }) => gap),
  );
  if (points.length < 5 || Number.isNaN(fitted)) return 0;
  const slope = Math.max(-0.1, Math.min(0, fitted));
  const span = robustDeviation(points.map(({ travel }) => travel)) * Math.sqrt(points.length);
  const error = (2 * robustDeviation(points.map(({ gap, travel }) => gap - slope * travel))) / span;
  return slope === 0 || span === 0 ? 0 : slope ** 3 / (slope ** 2 + error ** 2);
}

/** The Rauch–Tung–Striebel smoother of a random walk with these step variances. At least one point is seen. */
function smoothWalk(seen: readonly (Estimate | undefined)[], steps: readonly number[]): Estimate[] {
  let state = { value: 0, variance: 1e12 };
  const states = Array.from(seen, (observed, i) => {
    state = { value: state.value, variance: state.variance + steps[i] };
    if (observed) {
      const gain = state.variance / (state.variance + observed.variance);
      state = { value: state.value + gain * (observed.value - state.value), variance: gain * observed.variance };
    }
    return state;
  });
  for (let i = states.length - 2; i >= 0; i--) {
    const { value, variance } = states[i];
    const gain = variance / (variance + steps[i + 1]);
    states[i] = {
      value: value + gain * (states[i + 1].value - value),
      variance: gain * steps[i + 1] + gain ** 2 * states[i + 1].variance,
    };
  }
  return states;
}
