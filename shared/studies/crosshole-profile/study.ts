import { InputError } from '../../core/errors.ts';
import { band } from '../../core/statistics.ts';
import { TRACES_PART } from '../../science/picking/types.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import { milliseconds } from '../../science/travel-times/wording.ts';
import { withIntervals } from '../../study-kit/profile/intervals.ts';
import type { Study } from '../../study-kit/study.ts';
import { analyse } from './analyse.ts';
import { spacingWarnings } from './checks.ts';
import { TIME_COLUMNS } from './input/columns.ts';
import { SHEET_COLUMNS } from './input/shots.ts';
import { inputsOf, load } from './load.ts';
import { propose } from './propose.ts';
import { errorsOf, forRealizations, realize, type Plan, type Sample } from './realize.ts';
import type { CrossholeHole, CrossholeProfileResult } from './result.ts';
import { schema, type CrossholeProfileSurvey } from './survey.ts';

const SECONDS_PER_PICK_AND_LAYER = 4e-7;

export const study: Study<CrossholeProfileSurvey, Plan, Sample, CrossholeProfileResult> = {
  schema,
  tables: { times: TIME_COLUMNS, sheet: SHEET_COLUMNS },
  propose,
  inputs: inputsOf,

  async plan(survey, files) {
    const { times, traces, reading, warnings } = await load(survey, files);
    const analysis = analyse(times, survey);
    const { hole, waves } = analysis;
    const fits = WAVES.flatMap((wave) => (waves[wave] ? [[wave, forRealizations(waves[wave].fit)] as const] : []));
    if (fits.length === 0)
      throw new InputError({
        file: 'survey.json',
        place: 'edits',
        reason: 'Every pick is rejected',
        remedy: 'Restore some',
      });
    const work = fits.reduce(
      (total, [, { problem, model }]) => total + problem.observations.length * model.slowness.length,
      0,
    );
    return {
      result: {
        holes: [hole],
        realizations: 0,
        picked: traces !== undefined,
        reading: [...reading, ...assumptions(hole, survey)],
        warnings: [...spacingWarnings(analysis), ...warnings, ...analysis.warnings],
      },
      parts: traces && { [TRACES_PART]: traces },
      plan: { seed: survey.seed, errors: errorsOf(survey, hole.surveyed), fits: Object.fromEntries(fits) },
      realizations: survey.realizations,
      secondsEach: work * SECONDS_PER_PICK_AND_LAYER,
    };
  },

  realize,

  summarize(_plan, first, samples) {
    if (samples.length === 0) return { result: first };
    const grounds = WAVES.map((wave) => samples.flatMap(({ sample }) => sample[wave] ?? []));
    const hole = withIntervals(first.holes[0], grounds[0], grounds[1]);
    const [s, p] = WAVES.map((wave, i) => {
      const own = hole[wave];
      return own?.delay.fitted
        ? { ...own, delay: { ...own.delay, ...band(grounds[i].map(({ delay }) => delay)) } }
        : own;
    });
    return { result: { ...first, holes: [{ ...hole, s, p }], realizations: samples.length } };
  },
};

function assumptions(hole: CrossholeHole, { arrivals, triggerError }: CrossholeProfileSurvey): string[] {
  return WAVES.flatMap((wave) => {
    if (!hole[wave]) return [];
    const { delay, arrivals: own } = hole[wave];
    const kind = own === 'first' ? 'first arrivals, head waves among them' : 'direct waves, with no head waves';
    const trigger = delay.fitted
      ? `The two receivers give a trigger delay of ${milliseconds(Number(delay.value.toFixed(5)))}.`
      : `The trigger's delay is taken as ${milliseconds(delay.value)}, give or take ${milliseconds(triggerError)}.`;
    return `The ${WAVE_TITLES[wave]} times were fitted as ${kind}${arrivals ? '' : ', which suits them best'}. ${trigger}`;
  });
}
