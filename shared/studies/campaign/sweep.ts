import { InputError } from '../../core/errors.ts';
import { applyOverrides } from '../../study-kit/survey/overrides.ts';
import { campaignSchema, type CampaignSurvey } from './survey.ts';

/** The survey with one value of each swept setting put in. */
export interface Variant {
  survey: CampaignSurvey;
  settings: Record<string, number>;
}

const MOST_CASES = 2000;
const SWEEPABLE = /^(ground|source|receivers|heterogeneity)\.|^(timeStep|seed)$/;

export const listOf = (values: number | number[]): number[] => [...new Set([values].flat())];

/** The first sweep changes slowest. */
export function expandSweeps(survey: CampaignSurvey): Variant[] {
  const sweeps = survey.sweep ?? [];
  checkCaseCount(survey);
  let variants: Variant[] = [{ survey, settings: {} }];
  sweeps.forEach(({ setting, values }, index) => {
    if (!SWEEPABLE.test(setting)) {
      const remedy = 'Name a number under ground, source, receivers or heterogeneity, or timeStep or seed';
      throw sweepError(index, `"${setting}" cannot be swept`, remedy);
    }
    if (sweeps.findIndex((other) => other.setting === setting) < index) {
      throw sweepError(index, `"${setting}" is swept twice`, 'Put all its values in one list');
    }
    variants = variants.flatMap(({ settings }) =>
      listOf(values).map((value) => ({ survey, settings: { ...settings, [setting]: value } })),
    );
  });
  return variants.map(({ settings }) => ({ survey: withSettings(survey, settings), settings }));
}

function checkCaseCount({ heterogeneity, sweep = [] }: CampaignSurvey): void {
  const lists = [heterogeneity.cov, heterogeneity.correlationLength, ...sweep.map(({ values }) => values)];
  const count = lists.reduce<number>((product, values) => product * listOf(values).length, 1);
  if (count <= MOST_CASES) return;
  throw new InputError({
    file: 'survey.json',
    reason: `The sweeps make ${count} cases, over the limit of ${MOST_CASES}`,
    remedy: 'Use fewer values, or split the campaign',
    setting: sweep.length > 0 ? 'sweep' : 'heterogeneity',
  });
}

function withSettings(survey: CampaignSurvey, settings: Record<string, number>): CampaignSurvey {
  const assignments = Object.entries(settings).map(([setting, value]) => `${setting}=${value}`);
  const checked = campaignSchema.safeParse(applyOverrides(survey, assignments));
  if (checked.success) return checked.data;
  const [{ path, message }] = checked.error.issues;
  throw new InputError({
    file: 'survey.json',
    place: 'sweep',
    reason: `With ${assignments.join(' and ')}, ${path.join('.')} is not valid: ${message}`,
    remedy: 'Check the name of the setting and each of its values',
    setting: 'sweep',
  });
}

function sweepError(index: number, reason: string, remedy: string): InputError {
  const setting = `sweep.${index}.setting`;
  return new InputError({ file: 'survey.json', place: setting, reason, remedy, setting });
}
