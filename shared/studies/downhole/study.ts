import { InputError, type Warning } from '../../core/errors.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { withIntervals } from '../../study-kit/profile/intervals.ts';
import type { Study } from '../../study-kit/study.ts';
import { analyseHole, type HoleAnalysis } from './analyse-hole.ts';
import { splitByHole } from './holes.ts';
import { recordInputs } from './input/records/inputs.ts';
import { SHEET_COLUMNS } from './input/records/sheet.ts';
import { PICK_COLUMNS } from './input/tables/columns.ts';
import { loadTimes, pickTables, previewReading } from './load.ts';
import { proposeDownhole } from './propose.ts';
import type { DownholeResult } from './result.ts';
import { surveyWarnings } from './survey-warnings.ts';
import { downholeSchema, type DownholeSurvey } from './survey.ts';
import { realizeAll, SampleReader, type DownholePlan, type DownholeSample } from './uncertainty/samples.ts';

const MANY_HOLES = 25;
const SECONDS_PER_PICK_AND_LAYER = 1e-6;

export const study: Study<DownholeSurvey, DownholePlan, DownholeSample, DownholeResult> = {
  schema: downholeSchema,
  tables: { picks: PICK_COLUMNS, pPicks: PICK_COLUMNS, sheet: SHEET_COLUMNS },
  propose: proposeDownhole,
  previewReading,

  async inputs(survey, files) {
    return [...pickTables(survey), ...(await recordInputs(survey, files))];
  },

  async plan(survey, files) {
    const times = await loadTimes(survey, files);
    const analyses = times.holes.map((hole) => analyseHole(hole, survey, times.holes.length > 1));
    const series = analyses.flatMap((analysis) => seriesOf(analysis, survey));
    if (series.length === 0) throw whyNoProfile(analyses);
    const holes = analyses.map(({ hole }) => hole);
    const realizations = survey.realizations ?? (holes.length > MANY_HOLES ? 250 : 1000);
    const warnings: Warning[] = [
      ...times.warnings,
      ...analyses.flatMap((analysis) => analysis.warnings),
      ...surveyWarnings(survey, holes, realizations),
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
    return {
      ...output,
      parts: { ...times.parts, ...output.parts },
      plan: { seed: survey.seed, series },
      realizations,
      secondsEach: work * SECONDS_PER_PICK_AND_LAYER,
    };
  },

  realize: realizeAll,

  summarize(_plan, first, samples) {
    if (samples.length === 0) return splitByHole(first);
    const reader = new SampleReader(samples.map(({ sample }) => sample));
    const holes = first.holes.map((hole) => {
      const [s, p] = WAVES.map((wave) => (hole[wave] ? reader.nextSeries() : []));
      return withIntervals(hole, s, p);
    });
    return splitByHole({ ...first, holes, realizations: samples.length });
  },
};

function seriesOf({ hole, waves }: HoleAnalysis, survey: DownholeSurvey): DownholePlan['series'] {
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
