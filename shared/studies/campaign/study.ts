import { edgeWarning } from '../../study-kit/shots/experiment.ts';
import type { Study } from '../../study-kit/study.ts';
import { illustrate, stillRequest } from './illustration.ts';
import { planCampaign, type CampaignPlan } from './plan.ts';
import type { CampaignResult } from './result.ts';
import { Runner } from './runner.ts';
import { summarizeCampaign, type CampaignSample } from './summary.ts';
import { campaignSchema, type CampaignSurvey } from './survey.ts';

const runners = new WeakMap<CampaignPlan, Runner>();

function realize(plan: CampaignPlan, index: number): CampaignSample {
  const runner = runners.get(plan) ?? new Runner(plan);
  runners.set(plan, runner);
  const caseIndex = index % plan.cases.length;
  const realization = Math.floor(index / plan.cases.length);
  const isExample = index === plan.example;
  const trial = runner.run(caseIndex, realization, isExample ? stillRequest(plan, caseIndex) : undefined);
  const warning = edgeWarning(trial);
  return {
    shifts: trial.readings.map((reading) => reading.shift),
    amplitudeRatios: trial.readings.map((reading) => reading.amplitudeRatio),
    skipped: trial.readings.flatMap((reading, i) => (reading.skipped ? [i] : [])),
    ...(warning && { warning }),
    ...(realization === 0 && { uniformAmplitudes: trial.gauges.map((gauge) => gauge.amplitude) }),
    ...(isExample && { example: illustrate(plan, caseIndex, trial) }),
  };
}

export const study: Study<CampaignSurvey, CampaignPlan, CampaignSample, CampaignResult> = {
  schema: campaignSchema,
  starter: {
    kind: 'campaign',
    ground: { width: 20, depth: 20, cell: 0.2, vp: 560, vs: 300, density: 1900 },
    source: { x: 10, depth: 0, direction: 'vertical', wavelet: 'ricker', frequency: 80 },
    receivers: [6, 10, 14, 18].map((depth) => ({ x: 10, depth })),
    heterogeneity: { cov: [0.05, 0.1, 0.2], correlationLength: [1, 4], exponent: 2 },
    realizations: 100,
  },
  inputs: async () => [],
  plan: async (survey) => planCampaign(survey),
  realize,
  summarize: (_plan, first, samples) => summarizeCampaign(first, samples),
};
