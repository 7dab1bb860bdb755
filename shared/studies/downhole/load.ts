import { InputError, type Warning } from '../../core/errors.ts';
import { readTable } from '../../formats/table.ts';
import { PICKER_TITLES, TRACES_PART, type Wave } from '../../science/picking/types.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import type { HoleTimes } from './analyse-hole.ts';
import type { WaveTimes } from './analyse-wave.ts';
import { hasRecords } from './input/records/fields.ts';
import { groupHoles } from './input/tables/group-holes.ts';
import { readPicks, type PickTable } from './input/tables/read-picks.ts';
import { pickRecords } from './picking/pick-records.ts';
import type { DownholeSurvey } from './survey.ts';

export interface SurveyTimes {
  holes: HoleTimes[];
  warnings: Warning[];
  preparation: string[];
  parts: Record<string, unknown>;
}

export function pickTables({ picks, pPicks, morePicks = [] }: DownholeSurvey): string[] {
  return [picks, pPicks, ...morePicks].filter((name) => name !== undefined);
}

/** The travel times of every hole, read from tables or picked from records, with the survey's own errors put on them. */
export async function loadTimes(survey: DownholeSurvey, files: SurveyFiles): Promise<SurveyTimes> {
  if (hasRecords(survey) === pickTables(survey).length > 0) {
    throw new InputError({
      file: 'survey.json',
      reason: hasRecords(survey)
        ? 'The survey names both a pick table and waveform records'
        : 'The survey names no travel times',
      remedy: 'Set either "picks" to a table of times, or "sheet", "traces" or "records" to waveforms',
      setting: 'picks',
    });
  }
  const loaded = hasRecords(survey) ? await fromRecords(survey, files) : await fromTables(survey, files);
  for (const hole of loaded.holes) {
    for (const wave of WAVES) hole[wave] &&= withStatedErrors(hole[wave], survey);
  }
  return loaded;
}

function withStatedErrors(times: WaveTimes, { pickError, onsetError = times.onsetError }: DownholeSurvey): WaveTimes {
  if (pickError === undefined) return { ...times, onsetError };
  const unedited = times.unedited.map((pick) => ({ ...pick, error: pickError * (pick.relativeError ?? 1) }));
  return { ...times, onsetError, unedited };
}

function holeName({ hole, name }: DownholeSurvey, file: string): string {
  return hole || name || file.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
}

async function fromTables(survey: DownholeSurvey, files: SurveyFiles): Promise<SurveyTimes> {
  const tables: PickTable[] = [];
  const read = async (name: string, wave: Wave | undefined): Promise<void> => {
    tables.push(readPicks(await readTable(await files.read(name), survey), { ...survey, wave }));
  };
  if (survey.picks !== undefined) await read(survey.picks, survey.wave);
  if (survey.pPicks !== undefined) await read(survey.pPicks, 'p');
  for (const name of survey.morePicks ?? []) await read(name, survey.wave);
  const { holes, warnings } = groupHoles(
    tables,
    survey.morePicks?.length ? undefined : holeName(survey, tables[0].file),
  );
  if (holes.every(({ s, p }) => !s && !p)) {
    throw new InputError({ file: tables[0].file, reason: warnings[0].message, remedy: 'No other hole has one either' });
  }
  return { holes, warnings: [...tables.flatMap((table) => table.warnings), ...warnings], preparation: [], parts: {} };
}

async function fromRecords(survey: DownholeSurvey, files: SurveyFiles): Promise<SurveyTimes> {
  const picked = await pickRecords(survey, files);
  const { sourceOffset, flags, preparation } = picked;
  const warnings = [...picked.warnings];
  const [s, p] = WAVES.map((wave): WaveTimes | null => {
    if (!picked[wave]) return null;
    const { picks, recommended, onsetError, trueIntervals } = picked[wave];
    if (survey.picker === 'recommended')
      return { sourceOffset, onsetError, picks, unedited: recommended, trueIntervals };
    const chosen = picks[survey.picker] ?? [];
    if (chosen.length === 0) {
      const message = `The picker "${PICKER_TITLES[survey.picker]}" gives no ${WAVE_TITLES[wave]} times here, so the recommended ones were used.`;
      warnings.push({ code: 'picker-unavailable', message });
    }
    return { sourceOffset, onsetError, picks, unedited: chosen.length > 0 ? chosen : recommended, trueIntervals };
  });
  const file = survey.sheet ?? survey.traces ?? survey.records?.[0] ?? 'survey.json';
  const hole = { id: holeName(survey, file), s, p, flags, files: { s: file, p: file } };
  return { holes: [hole], warnings, preparation, parts: { [TRACES_PART]: picked.traces } };
}
