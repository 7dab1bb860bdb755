import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { Random } from '../../core/random.ts';
import { scaleStiffness, stiffnessFactors } from '../../science/random-fields/stiffness.ts';
import { thinnedField } from '../../science/random-fields/thinned.ts';
import { VS30_DEPTH, vs30Of } from '../../science/site/vs30.ts';
import { checkSize, resolutionWarnings } from '../../science/waves/checks.ts';
import { estimateSeconds, stableStep } from '../../science/waves/cost.ts';
import { buildGround, gridOf } from '../../science/waves/ground.ts';
import type { Ground } from '../../science/waves/model.ts';
import { fieldWarnings } from '../../study-kit/random-fields/checks.ts';
import { FIELD_SECONDS_A_CELL, likelySpeedUp, SH_SHARE } from '../../study-kit/shots/shot.ts';
import type { Planned, Study } from '../../study-kit/study.ts';
import { deriveSurvey } from './derive.ts';
import { EXAMPLE_PART, type ExampleGround, type VariabilityResult } from './result.ts';
import { sectionOf, type SurveySection } from './section.ts';
import { alongHole, surveyIn } from './simulated-survey.ts';
import { effectOf, summarizeVariability, type VariabilitySample } from './summary.ts';
import { variabilitySchema, type VariabilitySurvey } from './survey.ts';

interface VariabilityPlan extends Pick<VariabilitySurvey, 'seed' | 'boundaries'> {
  section: SurveySection;
}

const PICKING_SECONDS_A_TRACE = 1.5e-3;

const TWO_DIMENSIONAL = {
  code: 'two-dimensional',
  message:
    'This simulation is 2-D and its heterogeneity is assumed, not measured. Take the bias and spread as a guide to their size at this site.',
};

async function plan(survey: VariabilitySurvey): Promise<Planned<VariabilityPlan, VariabilityResult>> {
  const section = sectionOf(survey);
  const { layers, receivers, source, heterogeneity } = section;
  const { width, depth, cell } = section.ground;
  checkSize(gridOf(section.ground));
  const secondsEach = secondsFor(section);
  checkLimit('totalSeconds', secondsEach * survey.realizations, { setting: 'realizations' });
  const deepest = receivers[receivers.length - 1].depth;
  const result: VariabilityResult = {
    dimensions: 2,
    vs30: { ...effectOf(vs30Of(layers), null, [], []), extrapolated: deepest < VS30_DEPTH },
    layers: layers
      .filter(({ top }) => top < deepest)
      .map(({ top, bottom, velocity }) => ({ top, bottom, ...effectOf(velocity, null, [], []) })),
    realizations: [],
    failures: 0,
    grid: { width, depth, cell },
    warnings: [
      TWO_DIMENSIONAL,
      ...resolutionWarnings({ ground: buildGround(section.ground), source }),
      ...fieldWarnings(cell, heterogeneity),
    ],
  };
  const { seed, boundaries } = survey;
  return { plan: { section, seed, boundaries }, result, realizations: survey.realizations + 1, secondsEach };
}

function secondsFor({ ground, layers, heterogeneity, duration, receivers }: SurveySection): number {
  const { columns, rows } = gridOf(ground);
  const fastest = Math.max(...layers.map((layer) => layer.velocity)) * likelySpeedUp(ground, heterogeneity);
  const steps = duration / stableStep(ground.cell, fastest);
  return (
    SH_SHARE * estimateSeconds({ columns, rows, steps }) +
    FIELD_SECONDS_A_CELL * columns * rows +
    PICKING_SECONDS_A_TRACE * receivers.length
  );
}

/** Index 0 is the survey in the mean ground, against which the others are judged. */
function realize({ section, seed, boundaries }: VariabilityPlan, index: number): VariabilitySample {
  const ground = buildGround(section.ground);
  if (index === 0) return { kind: 'uniform', found: surveyIn(ground, section, boundaries) };
  scaleStiffness(ground, stiffnessFactors(ground, section.heterogeneity, new Random(seed, 'site', index)));
  const example = index === 1 ? exampleOf(ground, section) : undefined;
  try {
    return {
      kind: 'variable',
      found: surveyIn(ground, section, boundaries),
      alongHole: alongHole(ground, section),
      example,
    };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'failed', reason: error.problem.reason, example };
    throw error;
  }
}

function exampleOf(ground: Ground, { source, receivers, layers }: SurveySection): ExampleGround {
  const velocities = ground.shearModulus.map((modulus, i) => Math.sqrt(modulus / ground.density[i]));
  return {
    raster: thinnedField(ground, velocities),
    extent: { left: 0, top: 0, width: ground.columns * ground.cell, height: ground.rows * ground.cell },
    overlay: { source: { x: source.x, depth: 0 }, receivers, boundaries: layers.slice(1).map((layer) => layer.top) },
  };
}

export const study: Study<VariabilitySurvey, VariabilityPlan, VariabilitySample, VariabilityResult> = {
  schema: variabilitySchema,
  starter: {
    kind: 'site-variability',
    layers: [
      { bottom: 5, velocity: 180 },
      { bottom: 15, velocity: 280 },
      { bottom: 30, velocity: 420 },
    ],
    sourceOffset: 3,
    receiverDepths: Array.from({ length: 20 }, (_, i) => 1.5 * (i + 1)),
    heterogeneity: { cov: 0.3, correlationLength: 10, verticalCorrelationLength: 1 },
  },
  derive: deriveSurvey,
  inputs: async () => [],
  plan,
  realize,
  summarize(_plan, first, realized) {
    const samples = realized.map(({ sample }) => sample);
    const [example] = samples.flatMap((sample) => (sample.kind !== 'uniform' && sample.example) || []);
    return { result: summarizeVariability(first, samples), parts: example && { [EXAMPLE_PART]: example } };
  },
};
