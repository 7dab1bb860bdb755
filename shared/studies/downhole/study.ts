import { InputError, type Warning } from '../../core/errors.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { DEVIATION_COLUMNS } from '../../study-kit/deviation.ts';
import type { Study } from '../../study-kit/study.ts';
import { analyseHole, type HoleAnalysis } from './analyse-hole.ts';
import { markedAsPicked } from './by-picks.ts';
import { splitByHole } from './holes.ts';
import { recordInputs } from './input/records/inputs.ts';
import { SHEET_COLUMNS } from './input/records/sheet.ts';
import { PICK_COLUMNS } from './input/tables/columns.ts';
import { loadTimes, pickTables, previewReading } from './load.ts';
import type { PreparedRecords } from './picking/pick-records.ts';
import { proposeDownhole } from './propose.ts';
import { realizationCount, realize, summarize, type Plan, type Sample } from './realizations.ts';
import type { DownholeResult, HoleResult } from './result.ts';
import { surveyWarnings } from './survey-warnings.ts';
import { downholeSchema, type DownholeSurvey } from './survey.ts';
import { frequencyOf } from './waveform/gather-records.ts';
import { planWaveformFit, secondsToFit, type WaveformPlan } from './waveform/plan.ts';
import { notFittedWarning } from './waveform/warnings.ts';

const MANY_HOLES = 25;
const SECONDS_PER_PICK_AND_LAYER = 1e-6;

export const study: Study<DownholeSurvey, Plan, Sample, DownholeResult> = {
  schema: downholeSchema,
  tables: { picks: PICK_COLUMNS, pPicks: PICK_COLUMNS, sheet: SHEET_COLUMNS, deviation: DEVIATION_COLUMNS },
  propose: proposeDownhole,
  previewReading,

  async inputs(survey, files) {
    return [
      ...pickTables(survey),
      ...(survey.deviation ? [survey.deviation] : []),
      ...(await recordInputs(survey, files)),
    ];
  },

  async plan(survey, files) {
    const times = await loadTimes(survey, files);
    const analyses = times.holes.map((hole) => analyseHole(hole, survey, times.holes.length > 1));
    const series = analyses.flatMap((analysis) => seriesOf(analysis, survey));
    if (series.length === 0) throw whyNoProfile(analyses);
    const fit = times.prepared && planWaveformFit(times.prepared, analyses[0].hole, survey, analyses[0].warnings);
    const holes = analyses.map(({ hole }) => asPicked(hole, times.prepared, fit));
    const realizations = survey.realizations ?? (holes.length > MANY_HOLES ? 250 : 1000);
    const warnings: Warning[] = [
      ...times.warnings,
      ...analyses.flatMap((analysis) => analysis.warnings),
      ...surveyWarnings(survey, holes, realizations),
      ...(typeof fit === 'string' ? [notFittedWarning(fit)] : []),
    ];
    const output = splitByHole({
      holes,
      realizations: 0,
      reading: times.reading,
      preparation: times.preparation,
      warnings,
    });
    const work = series.reduce(
      (sum, { problem, layering }) => sum + problem.depths.length * layering.slowness.length,
      0,
    );
    const waveform = typeof fit === 'object' ? { ...fit, draws: realizations } : undefined;
    const count = waveform ? realizationCount(waveform) : realizations;
    return {
      ...output,
      parts: { ...times.parts, ...output.parts },
      plan: { seed: survey.seed, series, ...(waveform && { waveform }) },
      realizations: count,
      secondsEach: work * SECONDS_PER_PICK_AND_LAYER + (waveform ? secondsToFit(waveform) / count : 0),
    };
  },

  realize,
  summarize,
};

/** A hole's first result, which says that the picks made it and whether a waveform fit will follow. */
function asPicked(hole: HoleResult, prepared: PreparedRecords | undefined, fit?: WaveformPlan | string): HoleResult {
  const frequency = typeof fit === 'object' ? fit.gather.reference : frequencyOf(prepared?.s ?? prepared?.p);
  const picked = markedAsPicked(hole, frequency);
  if (fit === undefined) return picked;
  if (typeof fit === 'object') return { ...picked, waveformFit: { state: 'running', reasons: {} } };
  return { ...picked, waveformFit: { state: 'not-run', reasons: { s: fit, p: fit } } };
}

function seriesOf({ hole, waves }: HoleAnalysis, survey: DownholeSurvey): Plan['series'] {
  const { depthError, offsetError, boundaryError } = survey;
  return WAVES.flatMap((wave) => {
    if (!waves[wave]) return [];
    const { problem, layering, scatter, boundaries } = waves[wave].fit;
    const errors = { onsetError: waves[wave].result.onsetError, depthError, offsetError, boundaryError };
    return [{ hole: hole.id, wave, problem, layering, scatter, automatic: boundaries !== 'given', ...errors }];
  });
}

function whyNoProfile(analyses: readonly HoleAnalysis[]): InputError {
  const reason = 'No arrival was found in the records';
  const remedy = 'Check the channels, the delay and the field sheet';
  return analyses.flatMap(({ failures }) => failures).at(0) ?? new InputError({ file: 'survey.json', reason, remedy });
}
