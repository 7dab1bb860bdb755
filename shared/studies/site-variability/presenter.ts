import type { Cell, DataTable, Fact, Presentation } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import type { PresentationContext, Presenter } from '../../study-kit/presenter.ts';
import { heterogeneityOf } from '../../study-kit/random-fields/fields.ts';
import { covarianceName, FIELD_METHOD } from '../../study-kit/random-fields/wording.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { groundFigure, profileFigure, vs30Figure } from './presentation/figures.ts';
import { EXAMPLE_PART, type Effect, type ExampleGround, type VariabilityResult } from './result.ts';
import type { VariabilitySurvey } from './survey.ts';

const METHODS = [
  FIELD_METHOD,
  'A horizontal blow on the surface is simulated as a 2-D SH wave, by fourth-order finite differences. The records are picked, and the layers fitted along Snell rays, by the code that handles field surveys.',
  'Bias and spread are the mean and standard deviation of the change from the same simulated survey in the mean ground, so they leave out the method’s own error.',
];

const LIMITS = [
  'The simulation is 2-D: the blow is a line source, and the ground does not change out of the plane. A real wave can also go round a slow patch sideways.',
  'The COV and correlation lengths are assumed. The spread grows about in proportion to the COV.',
  'The records have no noise, damping or trigger error. The downhole result’s own interval covers pick error.',
  'The mean ground has each layer’s mean stiffness. Travel time averages slowness, so variable ground reads slow by up to 3/8 of COV² even to a perfect survey.',
];

async function present(
  result: StoredResult<VariabilityResult>,
  { units, loadPart }: PresentationContext,
): Promise<Presentation> {
  const survey = result.provenance.settings as VariabilitySurvey;
  const finished = result.realizations.length + result.failures === survey.realizations;
  const ground = finished ? [groundFigure(await loadPart<ExampleGround>(EXAMPLE_PART), units)] : [];
  const effects = {
    title: 'Bias and spread',
    figures: [profileFigure(result, units), vs30Figure(result, units)],
    tables: [effectsTable(result)],
  };
  return {
    headline: headlineOf(result, units),
    sections: [effects, { title: 'The ground simulated', facts: modelFacts(survey, result, units), figures: ground }],
    methods: METHODS,
    limits: LIMITS,
  };
}

function headlineOf({ vs30 }: VariabilityResult, units: Units): Fact[] {
  const percent = (value: number | null): string => units.format('percent', value, 1);
  const speed = (value: number | null): string => units.format('velocity', value, 0);
  return [
    {
      label: 'Vs30 of the mean ground',
      value: speed(vs30.value),
      detail: vs30.extrapolated ? 'Extrapolated below the deepest receiver' : undefined,
    },
    {
      label: 'Bias in Vs30',
      value: percent(vs30.bias),
      detail: `Standard error ${percent(vs30.biasError)}; 2-D simulation`,
    },
    {
      label: 'Spread of Vs30 (SD)',
      value: percent(vs30.spread),
      detail: `90% of surveys find ${units.number('velocity', vs30.low, 0)} to ${speed(vs30.high)}`,
    },
    {
      label: 'Error at the hole itself (SD)',
      value: percent(vs30.holeSpread),
      detail: `Mean ${percent(vs30.holeBias)}`,
    },
  ];
}

function effectsTable({ layers, vs30 }: VariabilityResult): DataTable {
  const cells = (effect: Effect): Cell[] =>
    (['value', 'uniform', 'low', 'high', 'bias', 'spread', 'holeBias', 'holeSpread'] as const).map(
      (key) => effect[key],
    );
  return {
    id: 'bias-and-spread',
    title: 'Each layer, and Vs30',
    note: 'Bias and spread are against the mean ground, and the last two columns against what each realization has along the hole. Low and high bound 90% of the surveys.',
    columns: [
      { title: 'Part' },
      ...['Top', 'Bottom'].map((title) => ({ title, quantity: 'length' as const, decimals: 1 })),
      ...['Mean ground', 'Found in it', 'Low', 'High'].map((title) => ({
        title,
        quantity: 'velocity' as const,
        decimals: 0,
      })),
      ...['Bias', 'Spread', 'Bias at the hole', 'Spread at the hole'].map((title) => ({
        title,
        quantity: 'percent' as const,
        decimals: 1,
      })),
    ],
    rows: [
      ...layers.map((layer, i) => [`Layer ${i + 1}`, layer.top, layer.bottom, ...cells(layer)]),
      ['Vs30', 0, 30, ...cells(vs30)],
    ],
  };
}

function modelFacts(survey: VariabilitySurvey, { grid, realizations }: VariabilityResult, units: Units): Fact[] {
  const { cov, correlationLength, verticalLength, exponent } = heterogeneityOf(
    survey.heterogeneity,
    survey.heterogeneity.cov,
    survey.heterogeneity.correlationLength,
  );
  const length = (value: number): string => units.format('length', value);
  return [
    { label: 'Assumed COV of stiffness', value: units.format('percent', cov), detail: 'About half that for Vs' },
    {
      label: 'Assumed correlation lengths',
      value: `${length(correlationLength)} across, ${length(verticalLength)} down`,
      detail: covarianceName(exponent),
    },
    {
      label: 'Blow',
      value: units.format('frequency', survey.frequency),
      detail: `${length(survey.sourceOffset)} from the hole; ${survey.receiverDepths.length} receivers`,
    },
    {
      label: 'Surveys simulated',
      value: String(realizations.length),
      detail: `${units.format('length', grid.cell, 2)} cells`,
    },
  ];
}

export const presenter: Presenter<VariabilityResult> = { present };
