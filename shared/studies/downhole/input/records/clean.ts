import { InputError } from '../../../../core/errors.ts';
import { extent, median } from '../../../../core/statistics.ts';
import { evenly } from '../../../../core/subsample.ts';
import type { Trace } from '../../../../core/trace.ts';
import type { RecordFlag } from '../../../../science/picking/types.ts';
import { restoreClipping } from '../../../../science/signal/clipping.ts';
import { findHum, HumFilter } from '../../../../science/signal/hum.ts';
import { baselineOf } from '../../../../science/signal/levels.ts';
import { resample } from '../../../../science/signal/resample.ts';
import { removeTriggerSpike } from '../../../../science/signal/trigger-spike.ts';
import type { RecordSettings } from './fields.ts';
import { flagOn } from './flags.ts';
import type { Recording } from './recording.ts';

const LEAST_SAMPLES = 32;
const MOST_SAMPLES = 2 ** 18;

export interface Clock {
  startTime: number;
  sampleInterval: number;
  count: number;
}

export type CleanRecording = Recording<Float64Array> & {
  /** A component was dead, and is all zeros. */
  isPartial: boolean;
};

export interface Cleaned {
  recordings: CleanRecording[];
  clock: Clock;
  flags: RecordFlag[];
  spikeCount: number;
  humFrequency?: number;
}

/** Puts one wave's recordings on one clock, without trigger spikes, clipping, offset or hum. Dead ones are left out. */
export function clean(given: readonly Recording[], survey: RecordSettings): Cleaned {
  const clock = commonClock(given);
  const flags: RecordFlag[] = [];
  let spikeCount = 0;
  const recordings = given.flatMap((recording): CleanRecording[] => {
    const along = recording.along.map((trace) => cleanTrace(trace, clock));
    const dead = along.filter(({ isDead }) => isDead).length;
    if (dead > 0) {
      const message =
        dead === along.length ? 'The record is dead and was left out.' : 'One horizontal channel is dead.';
      flags.push(flagOn(recording, 'dead', message));
    }
    if (dead === along.length) return [];
    const clipped = along.reduce((total, trace) => total + trace.clipped, 0);
    if (clipped > 0)
      flags.push(flagOn(recording, 'clipped', `${clipped} clipped samples were rebuilt from the slopes beside them.`));
    if (along.some(({ hadSpike }) => hadSpike)) spikeCount++;

    return [{ ...recording, along: along.map(({ samples }) => samples), isPartial: dead > 0 }];
  });
  const traces = recordings.flatMap(({ along }) => along);
  const hum = humFilter(traces, clock, survey.hum ?? 'auto');
  for (const samples of traces) {
    hum?.remove(samples);
    const baseline = baselineOf(samples);
    for (let i = 0; i < samples.length; i++) samples[i] -= baseline;
  }
  const startTime = clock.startTime + (survey.triggerLag ?? 0);
  return { recordings, clock: { ...clock, startTime }, flags, spikeCount, humFrequency: hum?.frequency };
}

/** The finest interval, over the span of all the records: crews lengthen the record as the tool goes down. */
function commonClock(recordings: readonly Recording[]): Clock {
  const traces = recordings.flatMap(({ along }) => along);
  const [sampleInterval] = extent(traces.map((trace) => trace.sampleInterval));
  const [startTime] = extent(traces.map((trace) => trace.startTime));
  const [, end] = extent(traces.map((trace) => trace.startTime + (trace.samples.length - 1) * trace.sampleInterval));
  const count = Math.round((end - startTime) / sampleInterval) + 1;
  if (count >= LEAST_SAMPLES && count <= MOST_SAMPLES && end > 0) return { startTime, sampleInterval, count };
  throw new InputError({
    file: recordings[0].file,
    reason: `The records run from ${startTime} to ${end} s after the trigger in ${count} samples; picking needs ${LEAST_SAMPLES} to ${MOST_SAMPLES} that end after it`,
    remedy: 'Check the sample interval and the delay of each record',
  });
}

function cleanTrace(
  trace: Trace,
  clock: Clock,
): { samples: Float64Array; isDead: boolean; clipped: number; hadSpike: boolean } {
  const own = new Float64Array(trace.samples);
  // Text traces of unequal length end in blanks.
  let samples: Float64Array = own.subarray(0, own.findLastIndex(Number.isFinite) + 1);
  const hadSpike = removeTriggerSpike(samples, trace.sampleInterval, trace.startTime);
  const [low, high] = extent(samples);
  if (!(high > low) || trace.scale === 0 || trace.auxiliary || !samples.every(Number.isFinite)) {
    return { samples: new Float64Array(clock.count), isDead: true, clipped: 0, hadSpike: false };
  }
  const clipped = restoreClipping(samples);
  const level = median(samples.filter((_, i) => i % 4 === 0));
  for (let i = 0; i < samples.length; i++) samples[i] = (samples[i] - level) * trace.scale;
  const first = (clock.startTime - trace.startTime) / trace.sampleInterval;
  const step = clock.sampleInterval / trace.sampleInterval;
  if (first !== 0 || step !== 1 || samples.length !== clock.count)
    samples = resample(samples, first, step, clock.count);
  return { samples, isDead: false, clipped, hadSpike };
}

function humFilter(
  traces: Float64Array[],
  clock: Clock,
  hum: NonNullable<RecordSettings['hum']>,
): HumFilter | undefined {
  if (hum === 'off') return undefined;
  if (hum === 'auto') return findHum(evenly(traces, 11, 'middles'), clock.sampleInterval);
  return new HumFilter(hum, clock.sampleInterval, clock.count);
}
