import { InputError, type Warning } from '../../../core/errors.ts';
import { clamp, extent } from '../../../core/statistics.ts';
import type { Trace } from '../../../core/trace.ts';
import type { DisplayGather, DisplayTraces, Wave } from '../../../science/picking/types.ts';
import { peakOf } from '../../../science/signal/filters.ts';
import { valueAt } from '../../../science/signal/resample.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { listOf, metres } from '../../../science/travel-times/wording.ts';
import type { CrossholeProfileSurvey } from '../survey.ts';
import type { Arrivals } from './arrivals.ts';
import { channelsOf, type Channels } from './channels.ts';
import { AFTER_P, pOnset, sOnset, stack, type Onset, type Stack } from './onsets.ts';
import type { Shot, Shots } from './shots.ts';

const SHOWN_SAMPLES = 1200;

/** One wave at one receiver and depth. */
interface Reading {
  depth: number;
  stack: Stack;
  onset?: Onset;
}

/** Stacks the blows at each depth, and picks both waves at each receiver. */
export function pickRecords({ shots, ...input }: Shots, survey: CrossholeProfileSurvey): Arrivals {
  const depths = [...new Set(shots.map(({ depth }) => depth))].sort((a, b) => a - b);
  const marked = shots.map((shot) => ({ ...shot, wave: shot.wave ?? survey.wave }));
  const { channels, reading } = channelsOf(marked, survey, input.file);
  const result: Arrivals = {
    ...input,
    depths,
    receivers: channels.length,
    arrivals: [],
    flags: [],
    reading: [...input.reading, ...reading],
  };
  const traces = channels.map((own, receiver): DisplayTraces => {
    const levels = depths.map((depth) =>
      pickLevel(
        marked.filter((shot) => shot.depth === depth),
        own,
      ),
    );
    const gathers = WAVES.flatMap((wave) => {
      const readings = levels.flatMap((level) => level[wave] ?? []);
      if (!readings.some(({ onset }) => onset)) return [];
      for (const { depth, onset } of readings) {
        if (onset) result.arrivals.push({ wave, receiver, depth, ...onset });
        else
          result.flags.push({
            code: 'unpicked',
            wave,
            depth,
            receiver,
            message: 'No arrival stands clear of the noise.',
          });
      }
      return [[wave, gatherOf(readings)] as const];
    });
    return Object.fromEntries(gathers);
  });
  return { ...result, traces, warnings: [...input.warnings, ...unpicked(result)] };
}

function pickLevel(shots: readonly Shot[], channels: Channels): Partial<Record<Wave, Reading>> {
  const { depth } = shots[0];
  const stackOf = (from: readonly Shot[], channel: number): Stack => stack(from.map((shot) => traceOf(shot, channel)));
  const [ofP, ofS] = [shots.filter(({ wave }) => wave === 'p'), shots.filter(({ wave }) => wave !== 'p')];
  // A lone channel shows the P-wave only under a blow meant for it.
  const pStacks =
    ofP.length > 0
      ? channels.p.map((each) => stackOf(ofP, each))
      : channels.p.filter((each) => each !== channels.s).map((each) => stackOf(ofS, each));
  const sStack = ofS.length > 0 ? stackOf(ofS, channels.s) : undefined;
  const first = pOnset(pStacks);
  const alone = sStack && sOnset(sStack);
  // Where the P-wave is lost in the noise, the first motion is the shear wave's.
  const p =
    first &&
    !(
      alone &&
      ofP.length === 0 &&
      Math.abs(Math.log(alone.time / first.time)) < Math.log(AFTER_P) &&
      !sOnset(sStack, first.time)
    )
      ? first
      : undefined;
  return {
    s: sStack && { depth, stack: sStack, onset: p ? sOnset(sStack, p.time) : alone },
    p:
      pStacks.length > 0
        ? { depth, stack: p?.stack ?? pStacks[0], onset: p && { time: p.time, quality: p.quality } }
        : undefined,
  };
}

function traceOf({ file, traces }: Shot, channel: number): Trace {
  if (channel < traces.length) return traces[channel];
  const reason = `The record has ${traces.length} traces, and trace ${channel + 1} is needed`;
  throw new InputError({
    file,
    reason,
    remedy: 'Check the channels under "holes", or leave the record out',
    setting: 'holes',
  });
}

/** Each depth is scaled on its own arrival. */
function gatherOf(readings: readonly Reading[]): DisplayGather {
  const [, latest] = extent(readings.map(({ onset }) => onset?.time ?? NaN));
  const sampleInterval = Math.max(readings[0].stack.sampleInterval, (1.6 * latest) / SHOWN_SAMPLES);
  const times = Array.from({ length: Math.ceil((1.6 * latest) / sampleInterval) }, (_, i) => i * sampleInterval);
  const rows = readings.map(({ depth, stack: own, onset }) => {
    const sides = own.sides.map((side) =>
      times.map((time) => valueAt(side, (time - own.startTime) / own.sampleInterval)),
    );
    const end = onset ? (onset.time + 0.3 * latest) / sampleInterval : times.length;
    const height = Math.max(...sides.map((side) => peakOf(side.slice(0, end)))) || 1;
    const [left, right] = sides.map((side) =>
      Int8Array.from(side, (value) => clamp(Math.round((100 * value) / height), -127, 127)),
    );
    return { depth, left, ...(right && { right }) };
  });
  return { startTime: 0, sampleInterval, rows };
}

function unpicked({ flags }: Arrivals): Warning[] {
  return WAVES.flatMap((wave) => {
    const depths = [...new Set(flags.filter((flag) => flag.wave === wave).map(({ depth }) => depth))].sort(
      (a, b) => a - b,
    );
    const message = `A receiver shows no clear ${wave.toUpperCase()}-wave at ${listOf(depths.map(metres))}. A time can be added there in review.`;
    return depths.length > 0 ? [{ code: 'unpicked-records', severity: 'caution', depth: depths[0], message }] : [];
  });
}
