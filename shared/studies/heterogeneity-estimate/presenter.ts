import { extent } from '../../core/statistics.ts';
import type { DataTable, Fact, Presentation, Section } from '../../presentation/content.ts';
import { timeQuantity, type Quantity, type Units } from '../../presentation/units.ts';
import type { PresentationContext, Presenter } from '../../study-kit/presenter.ts';
import { covarianceName, FIELD_METHOD } from '../../study-kit/random-fields/wording.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { covFigure, dataFigure, jointFigure, type Measure } from './presentation/figures.ts';
import type { Estimate, EstimateResult } from './result.ts';
import type { EstimateSurvey } from './survey.ts';

const METHODS = [
  FIELD_METHOD,
  'A campaign simulates the measurements in grounds spread evenly over the ranges searched. That is the prior: uniform in COV and in the logarithm of length.',
  'The stated measurement errors are added to the ensemble. The principal components of its shifts and log amplitudes are fitted with a joint t distribution that changes smoothly with COV and length, which gives a synthetic likelihood (Wood 2010).',
  'The method is then tried on members of the ensemble that were left out of the fit, and the intervals are widened until they hold the truth about 90% of the time.',
];

const LIMITS = [
  'The simulation is 2-D. Field data are 3-D, where focusing is stronger, so amplitudes there tend to overstate the COV.',
  'The covariance’s shape and anisotropy are assumed, and all scatter beyond the stated errors is put down to spatial variability of stiffness. A layer missing from the mean ground, or poor coupling, reads as a higher COV.',
  'The intervals lie within the ranges searched by construction.',
];

async function present(result: StoredResult<EstimateResult>, { units }: PresentationContext): Promise<Presentation> {
  const survey = result.provenance.settings as EstimateSurvey;
  const { posterior, measurements, searched } = result;
  const quantity = timeQuantity(extent(measurements.map((row) => row.distance))[1] / survey.ground.vp);
  const measures: Measure[] = [
    { name: 'shift', id: 'shifts', title: 'Shift', quantity },
    { name: 'amplitudeRatio', id: 'amplitude-ratios', title: 'Amplitude ratio', quantity: 'ratio' },
  ];
  const lengthKnown = searched.correlationLength[0] === searched.correlationLength[1];
  const sections: Section[] = [
    {
      title: 'The estimate',
      figures: posterior
        ? [...(lengthKnown ? [] : [jointFigure(result, posterior, units)]), covFigure(result, posterior, units)]
        : [],
      tables: [estimateTable(result, units)],
    },
    {
      title: 'The measurements',
      facts: checkFacts(result, survey, units),
      figures: measures
        .filter(({ name }) => measurements.some((row) => row[name] !== null))
        .map((measure) => dataFigure(measurements, measure, units)),
      tables: [measurementTable(result, quantity)],
    },
  ];
  return { headline: headlineOf(result, lengthKnown, units), sections, methods: METHODS, limits: LIMITS };
}

function headlineOf({ cov, correlationLength, separable }: EstimateResult, lengthKnown: boolean, units: Units): Fact[] {
  const fact = (label: string, quantity: Quantity, { value, low, high }: Estimate): Fact => {
    const rough = (si: number | null): number | null =>
      si && units.toSi(quantity, Number(units.value(quantity, si).toPrecision(2)));
    const detail = `90% credible: ${units.number(quantity, rough(low))} to ${units.format(quantity, rough(high))}`;
    return { label, value: units.format(quantity, rough(value)), detail };
  };
  const covFact = fact('COV of stiffness', 'percent', cov);
  if (lengthKnown)
    return [
      covFact,
      { label: 'Correlation length', value: units.format('length', correlationLength.value), detail: 'Given' },
    ];
  return [
    covFact,
    fact('Correlation length', 'length', correlationLength),
    { label: 'Can the data tell them apart?', value: separable === null ? '–' : separable ? 'Yes' : 'No' },
  ];
}

function checkFacts(
  { check, fitProbability, realizations, measurements }: EstimateResult,
  survey: EstimateSurvey,
  units: Units,
): Fact[] {
  const sites = new Set(measurements.map((row) => row.site)).size;
  return [
    { label: 'Measurements', value: String(measurements.length), detail: sites > 1 ? `At ${sites} sites` : undefined },
    {
      label: 'Grounds simulated',
      value: String(realizations),
      detail: `Covariance: ${covarianceName(survey.heterogeneity.exponent)}`,
    },
    {
      label: 'Intervals that held the true COV',
      value: units.format('percent', check?.covCoverage, 0),
      detail: 'On simulated sites with these receivers',
    },
    {
      label: 'Simulated sites that fit worse',
      value: units.format('percent', fitProbability, 0),
      detail: 'Under 1% would mean a poor fit',
    },
  ];
}

function estimateTable({ cov, correlationLength, searched }: EstimateResult, units: Units): DataTable {
  const row = (
    title: string,
    quantity: Quantity,
    { value, low, high }: Estimate,
    range: readonly number[],
  ): DataTable['rows'][number] => [
    units.label(title, quantity),
    ...[value, low, high, ...range].map((si) => (si === null ? null : units.value(quantity, si))),
  ];
  return {
    id: 'estimate',
    title: 'Medians and 90% credible intervals',
    columns: ['Quantity', 'Median', 'Low', 'High', 'Searched from', 'Searched to'].map((title) => ({ title })),
    rows: [
      row('COV', 'percent', cov, searched.cov),
      row('Correlation length', 'length', correlationLength, searched.correlationLength),
    ],
  };
}

function measurementTable({ measurements }: EstimateResult, quantity: Quantity): DataTable {
  return {
    id: 'measurements',
    title: 'The measurements as read',
    columns: [
      { title: 'Site' },
      ...['Source x', 'Source depth', 'x', 'Depth'].map((title) => ({ title, quantity: 'length' as const })),
      { title: 'Shift', quantity },
      { title: 'Amplitude ratio' },
    ],
    rows: measurements.map(({ site, source, x, depth, shift, amplitudeRatio }) => [
      site,
      source.x,
      source.depth,
      x,
      depth,
      shift,
      amplitudeRatio,
    ]),
    exportOnly: true,
  };
}

export const presenter: Presenter<EstimateResult> = { present };
