import type { Warning } from '../../../core/errors.ts';
import type { Presentation, Section } from '../../../presentation/content.ts';
import { leadingRow } from '../../../presentation/report/figure-rows.ts';
import type { Units } from '../../../presentation/units.ts';
import { particulars } from '../../../study-kit/record.ts';
import { byName } from '../../project/names.ts';
import { kindOf } from '../../registry.ts';
import { logsOf, surveyWarnings, type Report, type Survey } from '../report-content.ts';
import type { ProjectContent } from './documents.ts';

const MOST_VALUES = 3;

export async function projectReport(project: ProjectContent & { surveys: Survey[] }, units: Units): Promise<Report> {
  const { details, presentation, surveys, failures = [], warnings = [] } = project;
  
  const sections = [...presentation.sections];
  const [methods, limits] = [new Set(presentation.methods), new Set(presentation.limits)];
  for (const survey of surveys) {
    const own = await survey.presenter.present(survey.result, { units, loadPart: survey.loadPart, whole: true });
    for (const method of own.methods) methods.add(method);
    for (const limit of own.limits) limits.add(limit);
    sections.push(...beyondTheLog(survey, own));
  }
  const unreported = warnings.some(({ code }) => code === 'survey-left-out') ? [] : failures;
  return {
    label: 'Site report',
    title: details.name ?? 'Project',
    details,
    particulars: [{ label: 'Client', value: details.client ?? '' }, ...sharedParticulars(surveys)].filter(
      ({ value }) => value,
    ),
    // Rises by one with each revision of any survey.
    revision: surveys.reduce((total, { revision }) => total + revision - 1, 1),
    presentation: { ...presentation, sections, methods: [...methods], limits: [...limits] },
    warnings: [
      ...unreported.map(({ name, message }): Warning => {
        return { code: 'survey-left-out', severity: 'critical', message: `${name} has no result. ${message}` };
      }),
      ...warnings,
      ...surveys.flatMap((survey) => {
        const logs = logsOf(survey);
        return surveyWarnings(survey, details).map((warning) => {
          if (warning.hole !== undefined || logs.length === 1) return { hole: logs.at(0)?.hole, ...warning };
          return { ...warning, message: `${survey.result.name}: ${warning.message}` };
        });
      }),
    ],
    surveys,
  };
}

/** A profile's log says all that a project's report needs of it. Any other survey adds its answer and first figures. */
function beyondTheLog({ result, presenter }: Survey, { headline, sections }: Presentation): Section[] {
  if (presenter.holes) return [];
  return [
    { title: `${kindOf(result.kind).title}: ${result.name}`, facts: headline, figures: leadingRow(sections).lead },
  ];
}

function sharedParticulars(surveys: readonly Survey[]): Report['particulars'] {
  const facts = surveys.flatMap(({ result }) => particulars(result));
  return ['Site', 'Survey date', 'Operator', 'Equipment'].map((label) => {
    const values = [...new Set(facts.flatMap((fact) => (fact.label === label && fact.value) || []))].sort(byName);
    return { label, value: values.length > MOST_VALUES ? 'See each log' : values.join('; ') };
  });
}
