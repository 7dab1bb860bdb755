import { pickGatherInDetail } from '../../../science/picking/pick-gather.ts';
import type { ArrivalPick, DisplayGather, RecordFlag, Wave, WavePicks } from '../../../science/picking/types.ts';
import { clean, type CleanRecording, type Clock } from '../input/records/clean.ts';
import type { RecordSettings } from '../input/records/fields.ts';
import { prepare, type Station } from '../input/records/prepare.ts';
import type { ReadRecords } from '../input/records/read-records.ts';
import type { Recording } from '../input/records/recording.ts';
import { project } from '../input/records/stack.ts';
import { displayGather, type Located } from './display.ts';
import { opposedWitnesses, rarerSigns } from './swaps.ts';

export interface PickedWave {
  picks: WavePicks | null;
  flags: RecordFlag[];
  display: DisplayGather;
  /** What was picked, for the waveform fit. */
  prepared: { clock: Clock; recordings: CleanRecording[]; stations: Station[] };
  recordCount: number;
  spikeCount: number;
  humFrequency?: number;
  tubeVelocity?: number;
  isStacked: boolean;
  isRotated: boolean;
  isPaired: boolean;
}

/** Cleans, stacks and picks the recordings of one wave. */
export function pickWave(
  wave: Wave,
  given: readonly Recording[],
  survey: RecordSettings & Pick<ReadRecords, 'sourceOffset' | 'offsets'>,
): PickedWave {
  const { recordings, clock, spikeCount, humFrequency, ...cleaned } = clean(given, survey);
  const band = survey.bandPass?.low || survey.bandPass?.high ? survey.bandPass : undefined;
  const { stations, turns, ...prepared } = prepare(recordings, clock, band);
  const { sourceOffset, sourceDepth } = survey;
  const gather = { wave, sourceOffset, sourceDepth, ...clock, traces: stations, band, turns };
  const { picked, arrivals, sampleInterval, tubeWave } = pickGatherInDetail(gather);
  const coarsen = sampleInterval / clock.sampleInterval;
  const arrivalOf = new Map(arrivals.map((arrival) => [arrival.trace, arrival]));
  const pickedDepths = new Set(picked.recommended.map(({ depth }) => depth));
  const located = new Map<Station, Located>();
  const flags = [...cleaned.flags, ...prepared.flags];
  for (const station of stations) {
    const arrival = pickedDepths.has(station.depth) ? arrivalOf.get(station) : undefined;
    const flag = (code: RecordFlag['code'], message: string): number =>
      flags.push(flagAt(station, wave, code, message));
    if (tubeWave?.hidden.includes(station)) {
      flag(
        'tube-wave',
        `A tube wave at about ${10 * Math.round(tubeWave.velocity / 10)} m/s comes with or before the P-wave.`,
      );
    } else if (!arrival) flag('unpicked', 'No wave like those above and below stands out from the noise.');
    else
      located.set(station, { anchor: arrival.anchor * coarsen, period: arrival.period * coarsen, sign: arrival.sign });
    if (arrival?.ambiguous)
      flag('cycle-skip', 'Another cycle or wave may be the right one here, so the pick counts for little.');
  }
  // Where there is no wave, what was made of the blows' directions and timing means nothing.
  const isMeaningful = ({ code, depth }: RecordFlag): boolean =>
    pickedDepths.has(depth) || !['swapped', 'unpaired', 'trigger'].includes(code);
  // A P-wave that comes in nearer level than upright hardly moves the vertical, so its sign says nothing of the wiring.
  const asCycleSkipIfLevel = (flag: RecordFlag): RecordFlag[] => {
    if (wave === 's' || flag.depth > survey.sourceOffset) return [flag];
    if (flags.some(({ code, depth }) => code === 'cycle-skip' && depth === flag.depth)) return [];
    const message = 'The wave has the opposite sign to those below, so it may be another cycle or wave.';
    return [{ ...flag, code: 'cycle-skip', message }];
  };
  return {
    picks: pickedDepths.size > 0 ? withOffsets(picked, survey.offsets) : null,
    flags: [...flags.filter(isMeaningful), ...swapFlags(wave, located, turns).flatMap(asCycleSkipIfLevel)],
    display: displayGather(stations, located, clock, band),
    prepared: { clock, recordings, stations },
    recordCount: new Set(given.map(({ name }) => name)).size,
    spikeCount,
    humFrequency,
    isStacked: stations.some(({ records, left, right }) => records.length > (left && right ? 2 : 1)),
    tubeVelocity: tubeWave?.velocity,
    isRotated: recordings.some(({ along }) => along.length > 1),
    isPaired: stations.filter(({ left, right }) => left && right).length > stations.length / 2,
  };
}

function withOffsets(picked: WavePicks, offsets: ReadRecords['offsets']): WavePicks {
  if (offsets.size === 0) return picked;
  const placed = (picks: ArrivalPick[]): ArrivalPick[] =>
    picks.map((pick) => ({ ...pick, offset: offsets.get(pick.depth) }));
  const picks = Object.fromEntries(Object.entries(picked.picks).map(([name, own]) => [name, placed(own)]));
  return { ...picked, picks, recommended: placed(picked.recommended) };
}

function flagAt({ depth, records }: Station, wave: Wave, code: RecordFlag['code'], message: string): RecordFlag {
  return { code, wave, depth, record: records.toSorted().join(', '), message };
}

function swapFlags(wave: Wave, located: ReadonlyMap<Station, Located>, turns: boolean): RecordFlag[] {
  const found = [...located];
  const swapped = turns
    ? opposedWitnesses(
        found.map(([{ unreversed, angle }, { anchor, period, sign }]) =>
          unreversed?.length === 2
            ? { samples: project(unreversed, angle + (sign * Math.PI) / 2), anchor, period }
            : undefined,
        ),
      )
    : rarerSigns(found.map(([, { sign }]) => sign));
  const cause = wave === 's' ? 'left and right were swapped, or the tool turned' : 'the wiring was reversed';
  const message = `The wave has the opposite sign to other depths, as if ${cause}. It was turned over.`;
  return swapped.map((index) => flagAt(found[index][0], wave, 'swapped', message));
}
