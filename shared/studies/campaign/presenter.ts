import { sum } from '../../core/statistics.ts';
import type { Fact, Presentation, Section } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import type { PresentationContext, Presenter } from '../../study-kit/presenter.ts';
import { covarianceName, FIELD_METHOD } from '../../study-kit/random-fields/wording.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { frameFigure } from '../../study-kit/waves/section.ts';
import type { Illustration } from './illustration.ts';
import { convergenceFigure, covFamily, decayFigure } from './presentation/case-figures.ts';
import { fieldFigure, seismogramFigure, wavefrontPanels } from './presentation/realization-figures.ts';
import { sweepFigures } from './presentation/sweep-figures.ts';
import { readingsTables, statisticsTable, summaryTable } from './presentation/tables.ts';
import { caseLabel, shiftQuantity } from './presentation/wording.ts';
import { farthestOf, PARTS, type CampaignResult, type ReadingsPart } from './result.ts';
import type { CampaignSurvey } from './survey.ts';

const KEY = 'Dots are means, bars run from the 16th to the 84th percentile, and hairlines span all realizations.';

const METHODS = [
  FIELD_METHOD,
  'Waves are simulated by fourth-order staggered-grid finite differences, with a free top and absorbing sides and base.',
  'The shift is the lag of the cross-correlation with the mean ground’s trace, in a window on the arrival, along the arrival’s own direction of motion. The amplitude ratio compares the peaks in that window.',
  'A cycle skip is a reading whose highest correlation peak is a cycle away from the onset of the arrival’s energy, or at the end of the lag range. It is counted and read at the peak nearest the onset.',
];

const LIMITS = [
  'The simulation is 2-D: the source is a line and the ground does not change out of the plane. Scattering and spreading differ in 3-D.',
  'Only stiffness varies. Density, Poisson’s ratio and damping keep their mean values.',
  'All cases draw the same random numbers, so differences between cases are surer than their standard errors suggest, and their sampling errors lean the same way.',
];

async function present(result: StoredResult<CampaignResult>, context: PresentationContext): Promise<Presentation> {
  const { units, loadPart, whole } = context;
  const { cases, complete } = result;
  const survey = result.provenance.settings as CampaignSurvey;
  const sections: Section[] = [];
  if (cases.some(({ receivers }) => receivers[0].shift.count > 0)) {
    const family = covFamily(cases, cases[result.example]);
    const readings = whole && complete ? readingsTables(cases, await loadPart<ReadingsPart>(PARTS.readings)) : [];
    const convergence = result.realizations > 2 ? [convergenceFigure(family, result.realizations, units)] : [];
    sections.push(
      {
        title: 'Travel-time shift',
        paragraphs: [`A positive shift is a delay. ${KEY}`],
        figures: sweepFigures(cases, 'shift', units),
      },
      { title: 'Amplitude', figures: sweepFigures(cases, 'amplitudeRatio', units) },
      { title: 'Decay and convergence', figures: [decayFigure(family, units), ...convergence] },
      { title: 'Statistics', tables: [summaryTable(cases), statisticsTable(cases), ...readings] },
    );
  }
  // The page has its own player for any realization, so the stills are for print and export.
  if (whole && complete) sections.push(exampleSection(result, await loadPart<Illustration>(PARTS.example), units));
  sections.push({ title: 'Model', facts: modelFacts(survey, units) });
  return { headline: headlineOf(result, units), sections, methods: METHODS, limits: LIMITS };
}

function headlineOf({ cases, realizations, example }: CampaignResult, units: Units): Fact[] {
  const quantity = shiftQuantity(cases);
  const decimals = quantity === 'time' ? 2 : 1;
  const { receivers } = cases[example];
  const { shift, amplitudeRatio, distance, travelTime } = receivers[farthestOf(receivers)];
  const all = cases.flatMap((result) => result.receivers);
  const time = (value: number | null): string => units.format(quantity, value, decimals);
  const ratio = (value: number | null): string => units.number('ratio', value, 2);
  return [
    {
      label: `Mean shift ± SE at ${units.format('length', distance)}`,
      value:
        shift.standardError === null
          ? time(shift.mean)
          : `${units.number(quantity, shift.mean, decimals)} ± ${time(shift.standardError)}`,
      detail: `${caseLabel(cases[example], units)}; travel time ${time(travelTime)}`,
    },
    { label: 'Its scatter (SD)', value: time(shift.sd), detail: `From ${time(shift.min)} to ${time(shift.max)}` },
    {
      label: 'Median amplitude ratio there',
      value: ratio(amplitudeRatio.median),
      detail: `68% between ${ratio(amplitudeRatio.p16)} and ${ratio(amplitudeRatio.p84)}`,
    },
    {
      label: 'Realizations',
      value: cases.length > 1 ? `${realizations} × ${cases.length} cases` : String(realizations),
      detail: `Cycle skips: ${sum(all.map((receiver) => receiver.cycleSkips))} in ${sum(all.map((receiver) => receiver.shift.count))} readings`,
    },
  ];
}

function exampleSection({ cases }: CampaignResult, example: Illustration, units: Units): Section {
  const [uniform, variable] = wavefrontPanels(example);
  return {
    title: 'One realization',
    paragraphs: [`The first of ${caseLabel(cases[example.caseIndex], units)}.`],
    figures: [
      fieldFigure(example, units),
      seismogramFigure(example, units),
      frameFigure('wavefront-mean', uniform, 0, units),
      frameFigure('wavefront-uneven', variable, 0, units),
    ],
  };
}

function modelFacts({ ground, source, heterogeneity, sweep }: CampaignSurvey, units: Units): Fact[] {
  const length = (value: number): string => units.format('length', value);
  const { verticalCorrelationLength: vertical, anisotropy = 1 } = heterogeneity;
  const shape = vertical
    ? `Vertical length ${length(vertical)}`
    : anisotropy === 1
      ? 'The same in all directions'
      : `Vertical length a/${anisotropy}`;
  return [
    {
      label: 'Ground',
      value: `${length(ground.width)} × ${length(ground.depth)}`,
      detail: `${length(ground.cell)} cells`,
    },
    {
      label: 'Mean velocities',
      value: `Vp ${units.format('velocity', ground.vp)}, Vs ${units.format('velocity', ground.vs)}`,
      detail: ground.layers?.length
        ? `Below ${ground.layers.length === 1 ? 'one layer' : `${ground.layers.length} layers`}`
        : undefined,
    },
    {
      label: 'Source',
      value: `${units.format('frequency', source.frequency)} ${source.wavelet}`,
      detail: `${source.direction}, at x = ${length(source.x)}, depth ${length(source.depth)}`,
    },
    { label: 'Covariance', value: covarianceName(heterogeneity.exponent), detail: shape },
    ...(sweep ?? []).map(({ setting, values }) => ({
      label: `Swept: ${setting}`,
      value: values.join(', '),
      detail: 'In place of the value above',
    })),
  ];
}

export const presenter: Presenter<CampaignResult> = { present };
