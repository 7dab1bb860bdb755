import { InputError, type Warning } from '../../../../core/errors.ts';
import { extent, median, standardDeviation } from '../../../../core/statistics.ts';
import { evenly } from '../../../../core/subsample.ts';
import type { Trace } from '../../../../core/trace.ts';
import { indexOfMaximum } from '../../../../science/signal/correlation.ts';
import { firstBreak } from '../../../../science/signal/first-break.ts';
import { dominantFrequency } from '../../../../science/signal/spectrum.ts';
import type { Channels, RecordSettings } from './fields.ts';
import { roundDepth, type Components, type Recording, type Shot } from './recording.ts';

/** Sorts each blow's traces into receivers and components. */
export function recordingsOf(shots: readonly Shot[], survey: RecordSettings, warnings: Warning[]): Recording[] {
  const { secondReceiver } = survey;
  const given = namesAny(survey.channels) ? survey.channels : undefined;
  if (secondReceiver && !(given && namesAny(secondReceiver))) {
    throw new InputError({
      file: 'survey.json',
      place: 'secondReceiver',
      reason: 'With two receivers the channels cannot be guessed',
      remedy: 'Give the channels of both',
      setting: given ? 'secondReceiver' : 'channels',
    });
  }
  const unmarked = shots.filter(({ traces }) => traces.length > 1 && !isMarked(traces));
  const guessed = given || unmarked.length === 0 ? undefined : guessChannels(unmarked, warnings);
  return shots.flatMap((shot) => {
    const isSingle = shot.traces.length === 1 && !secondReceiver;
    const channels = isSingle ? undefined : (given ?? (isMarked(shot.traces) ? undefined : guessed));
    const first = recordingOf(shot, channels ? byChannel(shot, channels, 'channels') : byMarking(shot), shot.depth);
    if (!secondReceiver) return first;
    const depth = roundDepth(shot.depth + secondReceiver.below);
    const second = depth < 0 ? [] : recordingOf(shot, byChannel(shot, secondReceiver, 'secondReceiver'), depth);
    return [...first, ...second];
  });
}

function isMarked(traces: readonly Trace[]): boolean {
  return traces.every(({ component, auxiliary }) => component ?? auxiliary);
}

function namesAny(channels: Channels | undefined): boolean {
  return (channels?.vertical ?? channels?.h1 ?? channels?.h2) !== undefined;
}

function recordingOf(shot: Shot, { vertical, h1, h2 }: Components, depth: number): Recording[] {
  const along = (shot.blow === 'vertical' ? [vertical] : [h1, h2]).filter((trace) => trace !== undefined);
  const { name, file, blow, setup = shot.depth } = shot;
  const across = blow === 'vertical' && h1 && h2 ? { across: [h1, h2] } : {};
  return along.length > 0 ? [{ name, file, blow, depth, setup, along, ...across }] : [];
}

function byChannel({ file, traces }: Shot, channels: Channels, setting: string): Components {
  const take = (axis: keyof Channels): Trace | undefined => {
    const channel = channels[axis];
    if (channel === undefined || channel <= traces.length) return channel ? traces[channel - 1] : undefined;
    throw new InputError({
      file,
      reason: `${setting}.${axis} is ${channel}, but the record has ${traces.length} traces`,
      remedy: 'Correct the channel, or leave this record out',
      setting,
    });
  };
  return { vertical: take('vertical'), h1: take('h1'), h2: take('h2') };
}

function byMarking({ traces, blow }: Shot): Components {
  if (traces.length === 1 && !traces[0].component)
    return blow === 'vertical' ? { vertical: traces[0] } : { h1: traces[0] };
  const [vertical, h1, h2] = ['vertical', 'inline', 'crossline'].map((name) =>
    traces.find(({ component }) => component === name),
  );
  return { vertical, h1, h2 };
}

/** The vertical channel moves most at the start of a vertical blow's record, or else least under horizontal blows. */
function guessChannels(shots: readonly Shot[], warnings: Warning[]): Channels {
  const sample = evenly(shots, 12, 'middles');
  const isLive = (trace: Trace | undefined): boolean =>
    trace !== undefined && !trace.auxiliary && new Set(extent(trace.samples)).size > 1;
  const live = sample[0].traces.map((_, i) => i).filter((i) => sample.some(({ traces }) => isLive(traces[i])));
  if (live.length > 3) {
    throw new InputError({
      file: shots[0].file,
      reason: `The records have ${live.length} live channels, and nothing says which belong to the receiver`,
      remedy: 'Give the vertical and horizontal channels',
      setting: 'channels',
    });
  }
  const verticalBlows = evenly(
    shots.filter(({ blow }) => blow === 'vertical'),
    12,
    'middles',
  );
  const shares =
    verticalBlows.length > 0
      ? verticalBlows.map(({ traces }) => sharesOf(firstMotion(live.map((i) => traces[i]))))
      : sample.map(({ traces }) => sharesOf(live.map((i) => spreadIn(traces[i]))).map((share) => -share));
  const hasVertical = verticalBlows.length > 0 || live.length === 3;
  const vertical = hasVertical
    ? live[indexOfMaximum(live.map((_, k) => median(shares.map((s) => s[k]))))] + 1
    : undefined;
  const [h1, h2] = live.map((i) => i + 1).filter((channel) => channel !== vertical || live.length === 1);
  const horizontals = [h1, h2].filter(Boolean).join(' and ');
  warnings.push({
    code: 'channels-assumed',
    message: `No channels were given. From the motion, the vertical is ${vertical ? `channel ${vertical}` : 'absent'} and the horizontal ${horizontals}.`,
  });
  return { vertical, h1, h2 };
}

function spreadIn(trace: Trace | undefined, from = 0, to?: number): number {
  return trace ? Math.abs(trace.scale) * (standardDeviation(trace.samples.subarray(from, to)) || 0) : 0;
}

function firstMotion(traces: readonly (Trace | undefined)[]): number[] {
  const present = traces.filter((trace) => trace !== undefined);
  const time = Math.min(...present.map((trace) => firstBreak(trace) ?? Infinity));
  if (time === Infinity) return traces.map(() => 0);
  const { samples, startTime, sampleInterval } = present[0];
  const from = Math.round((time - startTime) / sampleInterval);
  const level = median(samples);
  const period =
    1 /
    dominantFrequency(
      Float64Array.from(samples, (value) => value - level),
      1,
    );
  return traces.map((trace) => spreadIn(trace, from, from + Math.min(samples.length, period / 2)));
}

function sharesOf(levels: readonly number[]): number[] {
  const total = Math.hypot(...levels) || 1;
  return levels.map((level) => level / total);
}
