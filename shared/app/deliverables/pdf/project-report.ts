import type { Warning } from '../../../core/errors.ts';
import type { Presentation, Section } from '../../../presentation/content.ts';
import { leadingRow } from '../../../presentation/report/figure-rows.ts';
import type { Units } from '../../../presentation/units.ts';
import type { ProjectDetails } from '../../../study-kit/profile/details.ts';
import { particulars } from '../../../study-kit/record.ts';
import { ranked } from '../../../study-kit/warnings/ranking.ts';
import { byName } from '../../project/names.ts';
import { kindOf } from '../../registry.ts';
import { logsOf, profilesOf, surveyWarnings, type Report, type Survey } from '../report-content.ts';

interface ProjectContent {
  details: ProjectDetails;
  /** The project's own headline, table of holes, plan, section and design profile. */
  presentation: Presentation;
  surveys: Survey[];
  /** The project's. Its surveys' others are added. */
  warnings: readonly Warning[];
}

const MOST_VALUES = 3;

export async function projectReport(project: ProjectContent, units: Units): Promise<Report> {
  const { details, presentation, surveys, warnings } = project;
  const sections = [...presentation.sections];
  const [methods, limits] = [new Set(presentation.methods), new Set(presentation.limits)];
  for (const survey of surveys) {
    const own = await survey.presenter.present(survey.result, { units, loadPart: survey.loadPart, whole: true });
    for (const method of own.methods) methods.add(method);
    for (const limit of own.limits) limits.add(limit);
    sections.push(...beyondTheLog(survey, own));
  }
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
    warnings: [...warnings, ...surveys.flatMap((survey) => otherWarnings(survey, details))],
    surveys,
  };
}

/** Those of a survey that are not among the project's own, which has each profile's critical ones. */
function otherWarnings(survey: Survey, details: ProjectDetails): Warning[] {
  const [logs, hasProfiles] = [logsOf(survey), profilesOf(survey).length > 0];
  return surveyWarnings(survey, details)
    .map(ranked)
    .filter(({ severity }) => !hasProfiles || severity !== 'critical')
    .map((warning) =>
      warning.hole !== undefined || logs.length === 1
        ? { ...warning, hole: warning.hole ?? logs[0].hole }
        : { ...warning, message: `${survey.result.name}: ${warning.message}` },
    );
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
