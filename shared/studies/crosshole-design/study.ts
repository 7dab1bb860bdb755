import type { Warning } from '../../core/errors.ts';
import { estimateSeconds, stableStep } from '../../science/waves/cost.ts';
import { SECONDS_PER_RAY } from '../../study-kit/cavity-search/refinement/search.ts';
import { USUAL_STRIPS } from '../../study-kit/cavity-search/refinement/starts.ts';
import type { Realized, Study } from '../../study-kit/study.ts';
import { designOf, type Design } from './layout.ts';
import { reliableRadius, sizeResult, verdictRate } from './rates.ts';
import type { DesignResult } from './result.ts';
import { schema, type DesignSurvey } from './survey.ts';
import { runTrial, type Trial } from './trial.ts';

const ENOUGH_REALIZATIONS = 20;

export const study: Study<DesignSurvey, Design, Trial, DesignResult> = {
  schema,
  starter: {
    kind: 'crosshole-design',
    holeSpacing: 20,
    frequency: 1000,
    noise: 0.02,
    ground: { vp: 4000, vs: 2300, cov: 0.03 },
  },
  inputs: async () => [],

  async plan(survey) {
    const design = designOf(survey);
    const steps = design.spread.duration / stableStep(design.grid.cell, survey.ground.vp);
    const searching = survey.refine ? USUAL_STRIPS * SECONDS_PER_RAY * survey.receivers : 0;
    return {
      plan: design,
      result: resultOf(design, []),
      realizations: survey.realizations * casesOf(design).length,
      secondsEach: survey.sources * (estimateSeconds({ ...design.grid, steps }) + searching),
    };
  },

  // The cases take turns, so that a preview fills in the whole curve at once.
  realize(design, index) {
    const cases = casesOf(design);
    return runTrial(design, cases[index % cases.length], Math.floor(index / cases.length));
  },

  summarize: (design, _first, samples) => ({ result: resultOf(design, samples) }),
};

function casesOf({ radii }: Design): number[] {
  return [0, ...radii];
}

function resultOf(
  { survey, spread, radii, wavelength, level }: Design,
  samples: readonly Realized<Trial>[],
): DesignResult {
  const trialsOf = (radius: number): Trial[] =>
    samples.map(({ sample }) => sample).filter(({ truth }) => (truth?.radius ?? 0) === radius);
  const sizes = radii.map((radius) => sizeResult(radius, trialsOf(radius), wavelength));
  const empty = trialsOf(0);
  const [sourceDepths, receiverDepths] = [spread.sourceDepths, spread.receiverDepths].map((depths) =>
    depths.map((depth) => depth - level),
  );
  const result = {
    wavelength,
    layout: { holeSpacing: survey.holeSpacing, sourceDepths, receiverDepths },
    sizes,
    intact: {
      realizations: empty.length,
      falseAlarm: verdictRate(empty, 'cavity'),
      inconclusive: verdictRate(empty, 'inconclusive'),
    },
    reliableRadius: reliableRadius(sizes),
  };
  return { ...result, warnings: [...warningsFor(result, survey)] };
}

function* warningsFor(result: Omit<DesignResult, 'warnings'>, { realizations }: DesignSurvey): Generator<Warning> {
  if (realizations < ENOUGH_REALIZATIONS) {
    const message = `With ${realizations} realizations a size, the rates are rough: read their intervals. Use ${ENOUGH_REALIZATIONS} or more to plan a survey.`;
    yield { code: 'few-realizations', message };
  }
  if (result.intact.realizations === 0) return;
  if (result.reliableRadius === null) {
    const message =
      'The largest cavity tried is not found nine times in ten. Try closer holes, more sources, a longer string or another frequency.';
    yield { code: 'no-reliable-size', message };
  }
  if ((result.intact.inconclusive.probability ?? 0) > 0.5) {
    const message = 'Most surveys of intact ground end undecided, so this design can seldom rule a cavity out.';
    yield { code: 'often-inconclusive', message };
  }
}
