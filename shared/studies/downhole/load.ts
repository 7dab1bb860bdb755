import { InputError, type Warning } from '../../core/errors.ts';
import { PICKER_TITLES, TRACES_PART } from '../../science/picking/types.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import type { StudyResult, SurveyFiles } from '../../study-kit/study.ts';
import type { HoleTimes } from './analyse-hole.ts';
import type { WaveTimes } from './analyse-wave.ts';
import { placeTablePicks } from './input/deviation.ts';
import { hasRecords } from './input/records/fields.ts';
import { loadTables } from './input/tables/load-tables.ts';
import { unusedByRecords, unusedByTables } from './input/unused-fields.ts';
import { pickRecords, type PreparedRecords } from './picking/pick-records.ts';
import type { DownholeSurvey } from './survey.ts';

export interface SurveyTimes {
  holes: HoleTimes[];
  warnings: Warning[];
  /** How pick tables were read. Records have `preparation`. */
  reading?: string[];
  preparation: string[];
  parts: Record<string, unknown>;
  /** Absent for tables. */
  prepared?: PreparedRecords;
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

/** How the pick tables will be read, which is quick enough for the form to show as it is filled in. */
export async function previewReading(survey: DownholeSurvey, files: SurveyFiles): Promise<StudyResult | undefined> {
  return pickTables(survey).length > 0 ? fromTables(survey, files) : undefined;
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
  const [file] = pickTables(survey);
  const { holes, warnings, reading, usedSettings } = await loadTables(survey, files, holeName(survey, file));
  if (holes.every(({ s, p }) => !s && !p)) {
    const reason = warnings.find(({ code }) => code === 'unusable-times')?.message ?? 'No hole has a profile';
    throw new InputError({ file, reason, remedy: 'No other hole has one either' });
  }
  warnings.push(...(await placeTablePicks(holes, survey, files)));
  return {
    holes,
    warnings: [...warnings, ...unusedByTables(survey, usedSettings)],
    reading,
    preparation: [],
    parts: {},
  };
}

async function fromRecords(survey: DownholeSurvey, files: SurveyFiles): Promise<SurveyTimes> {
  const picked = await pickRecords(survey, files);
  const { sourceOffset, flags, preparation } = picked;
  const warnings = [...picked.warnings, ...unusedByRecords(survey)];
  const [s, p] = WAVES.map((wave): WaveTimes | null => {
    if (!picked[wave]) return null;
    const { recommended, ...times } = picked[wave];
    if (survey.picker === 'recommended') return { ...times, sourceOffset, unedited: recommended };
    const chosen = times.picks[survey.picker] ?? [];
    if (chosen.length === 0) {
      const message = `The picker "${PICKER_TITLES[survey.picker]}" gives no ${WAVE_TITLES[wave]} times here, so the recommended ones were used.`;
      warnings.push({ code: 'picker-unavailable', message });
    }
    return { ...times, sourceOffset, unedited: chosen.length > 0 ? chosen : recommended };
  });
  const file = survey.sheet ?? survey.traces ?? survey.records?.[0] ?? 'survey.json';
  const hole = { id: holeName(survey, file), s, p, flags, files: { s: file, p: file } };
  return { holes: [hole], warnings, preparation, parts: { [TRACES_PART]: picked.traces }, prepared: picked.prepared };
}
