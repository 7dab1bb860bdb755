import { hasColumns } from '../../formats/columns.ts';
import type { OpenedFile } from '../../formats/types.ts';
import type { Proposal, Study } from '../../study-kit/study.ts';
import { simulateMember, type EnsembleSample } from './ensemble.ts';
import { MEASUREMENT_COLUMNS } from './load.ts';
import { planEstimate, type EstimatePlan } from './plan.ts';
import type { EstimateResult } from './result.ts';
import { summarizeEstimate } from './summary.ts';
import { estimateSchema, type EstimateSurvey } from './survey.ts';

/** A "delay" alone could be a field sheet's recording delay, so both measured columns have to be there. */
const TELLING_COLUMNS = MEASUREMENT_COLUMNS.filter(({ role }) =>
  ['depth', 'shift', 'amplitudeRatio'].includes(role),
).map((spec) => ({ ...spec, optional: false }));

function propose(files: readonly OpenedFile[]): Proposal | undefined {
  const found = files.find(({ table }) => table && hasColumns(table, TELLING_COLUMNS));
  return found && { survey: { kind: 'heterogeneity-estimate', measurements: found.name }, confidence: 0.85 };
}

export const study: Study<EstimateSurvey, EstimatePlan, EnsembleSample, EstimateResult> = {
  schema: estimateSchema,
  tables: { measurements: MEASUREMENT_COLUMNS },
  propose,
  inputs: async (survey) => [survey.measurements],
  plan: planEstimate,
  realize: simulateMember,
  summarize: (plan, first, ensemble) => ({ result: summarizeEstimate(plan, first, ensemble) }),
};
