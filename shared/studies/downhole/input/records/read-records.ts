import { InputError, type Warning } from '../../../../core/errors.ts';
import { extent, median } from '../../../../core/statistics.ts';
import type { Trace } from '../../../../core/trace.ts';
import type { Waveforms } from '../../../../formats/types.ts';
import { readWaveforms } from '../../../../formats/waveforms.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { RecordFlag } from '../../../../science/picking/types.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';
import type { SurveyFiles } from '../../../../study-kit/study.ts';
import { readHolePath } from '../deviation.ts';
import { recordingsOf } from './channels.ts';
import { describedShots } from './described-shots.ts';
import type { RecordSettings } from './fields.ts';
import { flagOn } from './flags.ts';
import type { Recording, Shot, Shots } from './recording.ts';
import { sheetShots } from './sheet-shots.ts';

export interface ReadRecords {
  recordings: Recording[];
  sourceOffset: number;
  /** In a deviated hole, the horizontal distance from the source at each recording's depth, which is then vertical. */
  offsets: ReadonlyMap<number, number>;
  flags: RecordFlag[];
  warnings: Warning[];
}

export async function readRecords(survey: RecordSettings, files: SurveyFiles): Promise<ReadRecords> {
  const { shots, warnings } = await readShots(survey, files);
  const rejected = rejectedAmong(shots, survey.rejectRecords ?? []);
  const kept = shots.filter((shot) => !rejected.has(shot));
  const sourceOffset = survey.sourceOffset ?? offsetInHeaders(kept.flatMap(({ traces }) => traces));
  if (sourceOffset === undefined) {
    throw new InputError({
      file: 'survey.json',
      place: 'sourceOffset',
      reason: 'The distance from the source to the hole is not given, and the records do not hold it',
      remedy: 'Enter the source offset in metres',
      setting: 'sourceOffset',
    });
  }
  if (survey.sourceOffset === undefined) {
    const message = `The source offset, ${sourceOffset} m, was taken from the record headers. Check it against the field notes.`;
    warnings.push({ code: 'offset-from-headers', message, severity: 'caution' });
  }
  const nominal = belowSurface(recordingsOf(kept, survey, warnings), warnings);
  const path = await readHolePath(survey, files);
  const places = path ? nominal.map(({ depth }) => path.place(depth, sourceOffset)) : [];
  const recordings = nominal.map((recording, i) => ({ ...recording, depth: places.at(i)?.depth ?? recording.depth }));
  const offsets = new Map(places.map(({ depth, offset }) => [depth, offset]));
  warnings.push(...(path?.warnings(nominal.map(({ depth }) => ({ depth, offset: sourceOffset }))) ?? []));
  const flags = [...rejected].map((shot) => flagOn(shot, 'rejected', 'Left out as the survey asks.'));
  return { recordings, sourceOffset, offsets, flags, warnings: withoutRepeats(warnings) };
}

/** A record at the surface is a check of the trigger. Its wave has crossed no layer. */
function belowSurface(recordings: Recording[], warnings: Warning[]): Recording[] {
  const below = recordings.filter(({ depth }) => depth > 0);
  if (below.length === 0 || below.length === recordings.length) return recordings;
  const names = listOf(recordings.filter(({ depth }) => depth <= 0).map(({ name }) => name));
  warnings.push({
    code: 'picks-skipped',
    severity: 'note',
    message: `Records at the surface were not picked: ${names}.`,
  });
  return below;
}

async function readShots(survey: RecordSettings, files: SurveyFiles): Promise<Shots> {
  const names = [...(survey.records ?? []), ...(survey.traces === undefined ? [] : [survey.traces])];
  const listed = survey.sheet === undefined ? undefined : await sheetShots(survey.sheet, survey, files);
  const covered = new Set(listed?.shots.map(({ file }) => file.toLowerCase()));
  const opened: Waveforms[] = [];
  for (const name of names.filter((other) => !covered.has(other.toLowerCase()))) {
    opened.push(await readWaveforms(await files.read(name), survey));
  }
  const described = describedShots(opened, survey);
  return {
    shots: [...(listed?.shots ?? []), ...described.shots],
    warnings: [...(listed?.warnings ?? []), ...described.warnings],
  };
}

function rejectedAmong(shots: readonly Shot[], names: readonly string[]): Set<Shot> {
  const matching = (name: string): Shot[] => {
    const found = shots.filter((shot) =>
      [shot.name, shot.file].some((own) => own.toLowerCase() === name.toLowerCase()),
    );
    if (found.length > 0) return found;
    throw new InputError({
      file: 'survey.json',
      place: 'rejectRecords',
      reason: `"${name}" is none of the survey's records`,
      remedy: `Write it as the records are named, such as "${shots[0].name}"`,
      setting: 'rejectRecords',
    });
  };
  return new Set(names.flatMap(matching));
}

/** Headers that were never filled in hold zeros or station numbers, so only one steady distance to a buried receiver counts. */
export function offsetInHeaders(traces: readonly Trace[]): number | undefined {
  const offsets = traces.flatMap(({ source, receiver }) =>
    source && receiver && receiver.depth > 0 ? Math.hypot(source.x - receiver.x, source.y - receiver.y) : [],
  );
  const [least, greatest] = extent(offsets);
  return least > 0 && greatest - least < 0.05 ? Number(median(offsets).toFixed(3)) : undefined;
}

/** One quirk of a recorder shows in every file, and is worth saying once. */
function withoutRepeats(warnings: readonly Warning[]): Warning[] {
  return groups(warnings, ({ code }) => code).flatMap((alike) =>
    alike.length <= 3
      ? alike
      : { ...alike[0], message: `${alike[0].message} There are ${alike.length - 1} more like this.` },
  );
}
