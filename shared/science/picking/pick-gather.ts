import { median } from '../../core/statistics.ts';
import { agree, departures, type Agreed } from './agreement.ts';
import { chainDelays, type WindowShape } from './chain.ts';
import { correlationDelay, windowedDelay } from './correlation.ts';
import { crossSpectrumDelay } from './cross-spectrum.ts';
import { pickFirstArrivals } from './first-arrival.ts';
import { followWave } from './follow.ts';
import { qualityOf, type Arrival, type ArrivalGather, type GatherTrace, type Readings } from './gather.ts';
import { tieToOnsets } from './onset-tie.ts';
import { hwawDelay } from './hwaw.ts';
import { pickCrossovers, pickPeaks } from './landmarks.ts';
import { mergeByDepth, trueIntervalsOf, type TracePick } from './receivers.ts';
import { rowsOf } from './rows.ts';
import { findTubeWave, tubeWaveHeight } from './tube-wave.ts';
import { PICKER_NAMES, type PickerName, type Wave, type WavePicks } from './types.ts';

/** The S window holds the first cycle. The P window holds the first lobe, since slower waves follow closely. */
const WINDOWS: Record<Wave, WindowShape> = {
  s: { before: 0.4, after: 0.6, ramp: 0.4 },
  p: { before: 0.4, after: 0.3, ramp: 0.3 },
};

/** HWAW finds the wave in each band for itself, so its window only keeps other waves out. */
const WIDE_WINDOWS: Record<Wave, WindowShape> = { s: { before: 0.75, after: 1.25, ramp: 0.75 }, p: WINDOWS.p };

/** As shares of the P-wave's first lobe: a tube wave this high before it passes for the onset, and this high within it moves it. */
const TUBE_SHARE = { before: 0.1, within: 0.3 };

export interface PickedGather {
  picked: WavePicks;
  /** The traces on which the wave was found, down the hole. */
  arrivals: Arrival[];
  /** Of the arrivals' traces, which may be finer than the gather's. */
  sampleInterval: number;
  /** Its velocity, and the traces that were not picked because it comes with or before their P-wave. */
  tubeWave?: { velocity: number; hidden: GatherTrace[] };
}

/**
 * Every picker's travel times, and the recommended ones: t(k) = t(k − 1) + the lag τ that maximises Σ w·a(t)·b(t + τ) between
 * neighbouring depths, checked by the other pickers and tied to the onsets. It holds for a direct wave whose shape changes
 * little from one depth to the next. The times are empty where no trace shows a wave.
 */
export function pickGather(gather: ArrivalGather): WavePicks {
  return pickGatherInDetail(gather).picked;
}

export function pickGatherInDetail(gather: ArrivalGather): PickedGather {
  const traces = gather.traces.toSorted((a, b) => a.depth - b.depth);
  const nothing = { picks: {}, recommended: [], onsetError: 0, trueIntervals: [] };
  if (traces.length === 0) return { picked: nothing, arrivals: [], sampleInterval: gather.sampleInterval };
  const followed = follow({ ...gather, traces });
  const tubeWave = gather.wave === 'p' ? hiddenByTubeWave({ ...gather, traces }, followed) : undefined;
  const clear = traces.filter((trace) => !tubeWave?.hidden.includes(trace));
  if (clear.length === 0) return { picked: nothing, arrivals: [], sampleInterval: gather.sampleInterval, tubeWave };
  const { arrivals, sampleInterval } = clear.length < traces.length ? follow({ ...gather, traces: clear }) : followed;
  const clock = { startTime: gather.startTime, sampleInterval };
  const picked = arrivals.length > 0 ? pickArrivals(arrivals, gather.wave, clock) : nothing;
  return { picked, arrivals, sampleInterval, tubeWave };
}

type Followed = Pick<PickedGather, 'arrivals' | 'sampleInterval'>;

function follow(gather: ArrivalGather): Followed {
  const { rows, sampleInterval } = rowsOf(gather);
  return { arrivals: followWave(rows, gather), sampleInterval };
}

/** A depth with no arrival of its own shares the fate of the nearest that has one. */
function hiddenByTubeWave(gather: ArrivalGather, { arrivals, sampleInterval }: Followed): PickedGather['tubeWave'] {
  const tubeWave = arrivals.length > 0 ? findTubeWave(gather) : undefined;
  if (!tubeWave) return undefined;
  const hidden = gather.traces.filter(({ depth }) => {
    const { trace, anchor, period, amplitude } = arrivals.reduce((nearest, other) =>
      Math.abs(other.trace.depth - depth) < Math.abs(nearest.trace.depth - depth) ? other : nearest,
    );
    const shareBy = (position: number): number =>
      tubeWaveHeight(tubeWave, trace.depth, (position * sampleInterval) / gather.sampleInterval) /
      (amplitude * (trace.scale ?? 1));
    return shareBy(anchor - period / 4) > TUBE_SHARE.before || shareBy(anchor + period / 4) > TUBE_SHARE.within;
  });
  return { velocity: tubeWave.velocity, hidden };
}

type Clock = Pick<ArrivalGather, 'startTime' | 'sampleInterval'>;

function pickArrivals(arrivals: readonly Arrival[], wave: Wave, clock: Clock): WavePicks {
  const windowed = chainDelays(arrivals, (above, below) => windowedDelay(above, below, WINDOWS[wave]));
  const others = otherPickers(arrivals, wave);
  const firstArrivals = pickFirstArrivals(arrivals, wave);
  const agreed = agree(arrivals, windowed, Object.values(others));
  const { onsets, commonError } = tieToOnsets(
    arrivals,
    agreed,
    firstArrivals,
    wave,
    -clock.startTime / clock.sampleInterval,
  );
  const all = { ...others, windowedCorrelation: windowed, firstArrival: firstArrivals.readings };
  const picks: WavePicks['picks'] = {};
  for (const name of PICKER_NAMES) {
    const readings = all[name];
    if (!readings) continue;
    const tied = besideRecommended(readings, onsets, name !== 'firstArrival');
    picks[name] = mergeByDepth(inSeconds(tied, arrivals, clock));
  }
  const best = onsets.map((onset, i) => ({ ...onset, quality: qualityOf(arrivals[i], arrivals[i].correlation) }));
  const recommended = inSeconds(best, arrivals, clock);
  return {
    picks,
    recommended: mergeByDepth(recommended),
    onsetError: commonError * clock.sampleInterval,
    period: median(arrivals.map(({ period }) => period)) * clock.sampleInterval,
    trueIntervals: trueIntervalsOf(recommended),
  };
}

/** A vertical blow has no opposite to cross, and its whole trace is ruled by slower waves: P has neither picker. */
function otherPickers(arrivals: readonly Arrival[], wave: Wave): Partial<Record<PickerName, Readings>> {
  return {
    peak: pickPeaks(arrivals),
    crossSpectrum: chainDelays(arrivals, (above, below) => crossSpectrumDelay(above, below, WINDOWS[wave])),
    hwaw: chainDelays(arrivals, (above, below) => hwawDelay(above, below, WIDE_WINDOWS[wave])),
    ...(wave === 's' && { crossover: pickCrossovers(arrivals), correlation: chainDelays(arrivals, correlationDelay) }),
  };
}

/** Adds a picker's departure from the recommended times to its errors, and ties a relative one to the shallow onsets. */
function besideRecommended(readings: Readings, onsets: readonly Agreed[], isRelative: boolean): Readings {
  const positions = onsets.map(({ position }) => position);
  const gaps = readings.flatMap((reading, i) => (reading ? [positions[i] - reading.position] : []));
  const shift = isRelative ? median(gaps.slice(0, Math.max(3, gaps.length / 4))) : 0;
  const departed = departures(readings, positions);
  return readings.map(
    (reading, i) =>
      reading && {
        position: reading.position + shift,
        error: Math.hypot(Math.max(reading.error, onsets[i].error), departed[i] ?? 0),
        quality: reading.quality,
      },
  );
}

function inSeconds(
  readings: Readings,
  arrivals: readonly Arrival[],
  { startTime, sampleInterval }: Clock,
): TracePick[] {
  return readings.flatMap((reading, i) => {
    if (!reading) return [];
    const { depth, setup = -1 - i, timingError = 0 } = arrivals[i].trace;
    const time = startTime + reading.position * sampleInterval;
    if (time <= 0) return [];
    return { depth, time, error: reading.error * sampleInterval, quality: reading.quality, setup, timingError };
  });
}
