import { InputError } from '../../../core/errors.ts';
import { standardDeviation, sum } from '../../../core/statistics.ts';
import { indexOfMaximum } from '../../../science/signal/correlation.ts';
import { listOf } from '../../../science/travel-times/wording.ts';
import type { CrossholeProfileSurvey } from '../survey.ts';
import { distanceOf, type Shot } from './shots.ts';

/** One receiver's traces in each record, counted from 0. */
export interface Channels {
  s: number;
  /** Those on which the P-wave is sought, since the tool turns in the hole. */
  p: number[];
}

/** A receiver has one component or three. */
const RECEIVERS_BY_TRACES: Record<number, number> = { 1: 1, 2: 2, 3: 1, 4: 2, 6: 2 };

/** As the survey states them, or else a record's traces shared out evenly among the receivers, in order. */
export function channelsOf(
  shots: readonly Shot[],
  { holes }: CrossholeProfileSurvey,
  file: string,
): { channels: Channels[]; reading: string[] } {
  const first = shots.at(0)?.traces ?? [];
  const placed = new Set(first.map(distanceOf).filter((distance) => distance > 0)).size;
  const count = holes ? holes.length - 1 : placed === 2 ? 2 : RECEIVERS_BY_TRACES[first.length];
  const size = first.length / count;
  const stated = holes?.slice(1) ?? [];
  const isStated = stated.length > 0 && stated.every(({ sChannel, pChannel }) => sChannel ?? pChannel);
  if (!isStated && ![1, 2, 3].includes(size)) {
    throw new InputError({
      file,
      reason: `A record has ${first.length} traces, which does not show whose each is`,
      remedy: 'List the "holes", with each receiver’s "sChannel" and "pChannel"',
      setting: 'holes',
    });
  }
  const channels = Array.from({ length: count }, (_, receiver): Channels => {
    const { sChannel, pChannel } = stated.at(receiver) ?? {};
    const group = isStated
      ? [(sChannel ?? pChannel ?? 1) - 1]
      : Array.from({ length: size }, (_, i) => receiver * size + i);
    const s = sChannel
      ? sChannel - 1
      : (group.find((each) => first[each]?.component === 'vertical') ?? strongest(shots, group));
    return { s, p: pChannel ? [pChannel - 1] : group };
  });
  const reading = channels.map(({ s, p }, receiver) => {
    const name = stated.at(receiver)?.name ?? `R${receiver + 1}`;
    return `In ${name}, the S-wave was read on trace ${s + 1}, and the P-wave sought among trace ${listOf(p.map((each) => String(each + 1)))}.`;
  });
  return { channels, reading };
}

/** The channel with the greatest share of the motion under the shear blows. */
function strongest(shots: readonly Shot[], group: readonly number[]): number {
  const shares = shots
    .filter(({ wave }) => wave !== 'p')
    .map(({ traces }) => {
      const levels = group.map((each) =>
        each < traces.length ? Math.abs(traces[each].scale) * standardDeviation(traces[each].samples) : 0,
      );
      return levels.map((level) => level / sum(levels) || 0);
    });
  return group[indexOfMaximum(group.map((_, i) => sum(shares.map((own) => own[i]))))];
}
