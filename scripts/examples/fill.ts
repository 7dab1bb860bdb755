import { readFileSync } from 'node:fs';
import { runStudy } from '../../shared/app/run.ts';
import { Random } from '../../shared/core/random.ts';
import type { CampaignResult } from '../../shared/studies/campaign/result.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';

const SHIFT_ERROR = 0.05e-3;

/** What three holes measure in one realization of a campaign, on the example's own ground. */
export async function fillMeasurements(): Promise<string[]> {
  const survey = new URL('../../examples/heterogeneity-estimate-fill/survey.json', import.meta.url);
  const { ground, source } = JSON.parse(readFileSync(survey, 'utf8')) as SurveyDraft;
  const receivers = [3, 5, 7].flatMap((x) => [6, 7.5, 9, 10.5, 12].map((depth) => ({ x, depth })));
  const heterogeneity = { cov: [0.25], correlationLength: [1.5] };
  const campaign = { kind: 'campaign', ground, source, receivers, heterogeneity, realizations: 1 };
  const { result } = await runStudy<CampaignResult>(campaign);
  const random = new Random('fill');
  const rows = result.cases[0].receivers.map(({ x, depth, shift, amplitudeRatio }) =>
    [x, depth, (1e3 * random.normal(shift.mean ?? NaN, SHIFT_ERROR)).toFixed(2), amplitudeRatio.mean?.toFixed(2)].join(','),
  );
  return ['x (m),depth (m),shift (ms),amplitude ratio', ...rows];
}
