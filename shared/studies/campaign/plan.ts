import { InputError, type Warning } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { spreadOf } from '../../core/spread.ts';
import { mean } from '../../core/statistics.ts';
import type { Heterogeneity } from '../../science/random-fields/stiffness.ts';
import { fieldWarnings } from '../../study-kit/random-fields/checks.ts';
import { heterogeneityOf } from '../../study-kit/random-fields/fields.ts';
import { bytesToRun, prepareShot, secondsToRun, timingOf, type Shot, type Timing } from '../../study-kit/shots/shot.ts';
import type { Planned } from '../../study-kit/study.ts';
import { PARTS, type CampaignResult, type CaseResult } from './result.ts';
import type { CampaignSurvey } from './survey.ts';
import { expandSweeps, listOf, type Variant } from './sweep.ts';

export interface PlannedCase {
  /** An index into the plan's shots. */
  shot: number;
  seed: number;
  heterogeneity: Heterogeneity;
  settings: Record<string, number>;
  timing: Timing;
}

/** Realization `index` is number ⌊index / cases⌋ of case index mod cases, so every case advances together. */
export interface CampaignPlan {
  shots: Shot[];
  cases: PlannedCase[];
  /** The case whose first realization illustrates the report. */
  example: number;
}

const MOST_READINGS = 10e6;

export function planCampaign(survey: CampaignSurvey): Planned<CampaignPlan, CampaignResult> {
  const variants = expandSweeps(survey).map((variant) => ({ ...variant, ...prepareShot(variant.survey) }));
  const cases = variants.flatMap((variant, index) => casesOf(variant, variant.shot, index));
  const plan = { shots: variants.map(({ shot }) => shot), cases, example: exampleOf(cases) };
  const realizations = cases.length * survey.realizations;
  const secondsEach = mean(cases.map(({ shot, timing }) => secondsToRun(plan.shots[shot], timing)));
  checkSize(realizations, survey.receivers.length, secondsEach);
  const warnings = [
    ...variants.flatMap((variant) => [...variant.warnings, ...durationWarnings(variant.survey, variant.shot)]),
    ...cases.flatMap(({ shot, heterogeneity }) => fieldWarnings(plan.shots[shot].ground.cell, heterogeneity)),
  ];
  const result = {
    realizations: survey.realizations,
    complete: false,
    example: plan.example,
    cases: cases.map((planned) => emptyCase(plan.shots[planned.shot], planned)),
    warnings: warnings.filter((warning, i) => warnings.findIndex(({ code }) => code === warning.code) === i),
  };
  const bytesEach = Math.max(...plan.shots.map(bytesToRun));
  return { plan, result, parts: { [PARTS.plan]: plan }, realizations, secondsEach, bytesEach };
}

function casesOf({ survey, settings }: Variant, shot: Shot, shotIndex: number): PlannedCase[] {
  return listOf(survey.heterogeneity.correlationLength).flatMap((length) =>
    listOf(survey.heterogeneity.cov).map((cov) => {
      const heterogeneity = heterogeneityOf(survey.heterogeneity, cov, length);
      const timing = timingOf(shot, heterogeneity, survey.timeStep);
      if (!survey.stopEarly)
        Object.assign(timing, { whole: true, duration: Math.max(timing.duration, survey.duration ?? 0) });
      return { shot: shotIndex, seed: survey.seed, heterogeneity, settings, timing };
    }),
  );
}

/** The strongest heterogeneity, at the middle one of the lengths. */
function exampleOf(cases: readonly PlannedCase[]): number {
  const strongest = Math.max(...cases.map(({ heterogeneity }) => heterogeneity.cov));
  const candidates = cases.filter(({ heterogeneity }) => heterogeneity.cov === strongest);
  return cases.indexOf(candidates[candidates.length >> 1]);
}

function checkSize(realizations: number, receivers: number, secondsEach: number): void {
  const where = { place: 'realizations', setting: 'realizations' };
  checkLimit('realizations', realizations, where);
  checkLimit('totalSeconds', realizations * secondsEach, where);
  if (realizations * receivers <= MOST_READINGS) return;
  throw new InputError({
    file: 'survey.json',
    reason: `${realizations} realizations at ${receivers} receivers make more than ${MOST_READINGS / 1e6} million readings`,
    remedy: 'Use fewer receivers, cases or realizations',
    ...where,
  });
}

function durationWarnings({ duration }: CampaignSurvey, shot: Shot): Warning[] {
  const needed = Math.max(...shot.arrivals.map((arrival) => arrival.window[1]));
  if (duration === undefined || duration >= needed) return [];
  const message = `The duration of ${duration} s ends before the wave has passed the last receiver, at ${needed.toPrecision(3)} s. Each run was lengthened.`;
  return [{ code: 'duration-extended', message }];
}

function emptyCase(shot: Shot, { heterogeneity, settings, timing }: PlannedCase): CaseResult {
  const { cov, correlationLength, verticalLength = correlationLength } = heterogeneity;
  const receivers = shot.arrivals.map(({ x, depth, distance, wave, travelTime, window }, i) => ({
    ...{ x, depth, distance, wave, travelTime, window },
    lagRange: timing.lagRanges[i],
    uniformAmplitude: null,
    shift: spreadOf([]),
    amplitudeRatio: spreadOf([]),
    cycleSkips: 0,
  }));
  const { sampleInterval, duration } = timing;
  return {
    cov,
    correlationLength,
    verticalCorrelationLength: verticalLength,
    settings,
    sampleInterval,
    duration,
    receivers,
    convergence: [],
  };
}
