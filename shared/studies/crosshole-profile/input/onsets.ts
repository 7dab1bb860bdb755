import { rms } from '../../../core/statistics.ts';
import type { Trace } from '../../../core/trace.ts';
import { dot, indexOfMaximum } from '../../../science/signal/correlation.ts';
import { movingAverage, peakOf } from '../../../science/signal/filters.ts';
import { firstBreak } from '../../../science/signal/first-break.ts';
import { baselineOf, quietLevel, transientPeriod } from '../../../science/signal/levels.ts';
import { varianceChange } from '../../../science/signal/onset.ts';
import { valueAt } from '../../../science/signal/resample.ts';
import { removeTriggerSpike } from '../../../science/signal/trigger-spike.ts';

/** No shear wave comes sooner than this many P times: Vp/Vs is at least √2. */
export const AFTER_P = 1.3;
/** An arrival stands this far above the noise. */
const CLEAR = 5;
/** Motion before the main shear wave is a head wave only from this share of its height. */
const FAINTEST_HEAD_WAVE = 0.08;

/** The blows of one channel at one depth, on the clock of the first. */
export interface Stack extends Pick<Trace, 'sampleInterval' | 'startTime'> {
  samples: Float64Array;
  /** The sums of the blows of each polarity, as recorded. The second is absent where all had the same. */
  sides: Float64Array[];
}

export interface Onset {
  time: number;
  /** From 0, worthless, to 1. */
  quality: number;
}

/** Adds the blows, turning over those that oppose the first, which cancels whatever an opposed blow does not reverse. */
export function stack(traces: readonly Trace[]): Stack {
  const { sampleInterval, startTime, samples: first } = traces[0];
  const sides = [new Float64Array(first.length)];
  for (const trace of traces) {
    const own = Float64Array.from(trace.samples);
    removeTriggerSpike(own, trace.sampleInterval, trace.startTime);
    const level = baselineOf(own);
    const centred = own.map((value) => value - level);
    const aligned = sides[0].map(
      (_, i) =>
        trace.scale * valueAt(centred, (startTime - trace.startTime + i * sampleInterval) / trace.sampleInterval),
    );
    const side = (sides[dot(sides[0], aligned) < 0 ? 1 : 0] ??= new Float64Array(first.length));
    aligned.forEach((value, i) => (side[i] += value));
  }
  return { sampleInterval, startTime, sides, samples: sides[0].map((value, i) => value - (sides.at(1)?.[i] ?? 0)) };
}

/** The first motion on any of a receiver's channels, read on the one that shows it best. */
export function pOnset(stacks: readonly Stack[]): (Onset & { stack: Stack }) | undefined {
  // Whether the P-wave reverses with the blow depends on the source, so each polarity is tried alone too.
  const candidates = stacks.flatMap((own) => [
    own,
    ...(own.sides.length > 1 ? [{ ...own, samples: own.sides[0].map((value, i) => value + own.sides[1][i]) }] : []),
  ]);
  const breaks = candidates.flatMap((own) => {
    const time = firstBreak({ ...own, scale: 1, channel: 1 });
    if (!time) return [];
    const at = (time - own.startTime) / own.sampleInterval;
    const width = Math.max(8, (0.25 * time) / own.sampleInterval);
    return [{ time, stack: own, clarity: peakOf(own.samples.subarray(at, at + width)) / noiseOf(own.samples, width) }];
  });
  const clear = breaks.filter(({ clarity }) => clarity > CLEAR);
  const earliest = Math.min(...clear.map(({ time }) => time));
  const best = clear
    .filter(({ time }) => time < AFTER_P * earliest)
    .sort((a, b) => b.clarity - a.clarity)
    .at(0);
  return best && { time: best.time, stack: best.stack, quality: 1 - CLEAR / best.clarity };
}

/** The start of the strongest wave after the P-wave, or of a head wave before it, by Akaike's criterion. */
export function sOnset({ samples: raw, sampleInterval, startTime, sides }: Stack, pTime?: number): Onset | undefined {
  const indexOf = (time: number): number => Math.max(0, Math.round((time - startTime) / sampleInterval));
  const period = transientPeriod(raw);
  if (period === undefined) return undefined;
  const samples = movingAverage(raw, period / 40);
  const top = indexOfMaximum(samples.map(Math.abs), indexOf(AFTER_P * (pTime ?? 0)));
  const [height, noise] = [Math.abs(samples[top]), noiseOf(samples, period)];
  if (!(height > CLEAR * noise)) return undefined;
  // With no P time and no opposed blow to cancel it, whatever comes in half the time of the main wave may be the P-wave.
  const unknownP = sides.length > 1 ? 0 : 0.5 * (startTime + (top - period / 2) * sampleInterval);
  const from = indexOf(pTime === undefined ? unknownP : AFTER_P * pTime);
  let onset = varianceChange(samples, from, top + 2, (0.03 * height) ** 2);
  for (;;) {
    const earlier = varianceChange(samples, from, onset, (0.01 * height) ** 2);
    const between = peakOf(samples.subarray(earlier, onset));
    const before = Math.max(noise, rms(samples.subarray(from, earlier)));
    if (!(earlier > from && between > Math.max(FAINTEST_HEAD_WAVE * height, CLEAR * before))) break;
    onset = earlier;
  }
  if (onset <= from) return undefined;
  const fine = varianceChange(samples, Math.max(from, onset - period / 2), onset + period / 6, (0.002 * height) ** 2);
  const time = startTime + fine * sampleInterval;
  return time > 0 ? { time, quality: 1 - (CLEAR * noise) / height } : undefined;
}

function noiseOf(samples: Float64Array, span: number): number {
  return Math.max(quietLevel(samples, span), 1e-4 * peakOf(samples));
}
