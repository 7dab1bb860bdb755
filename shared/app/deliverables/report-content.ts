// What a report says, whether it is printed as a PDF or written as HTML.
import type { Warning } from '../../core/errors.ts';
import type { Fact, HoleLog, Presentation } from '../../presentation/content.ts';
import type { Paper } from '../../presentation/report/style.ts';
import type { Units } from '../../presentation/units.ts';
import type { PartLoader, Presenter } from '../../study-kit/presenter.ts';
import { classWarnings } from '../../study-kit/profile/class-verdict.ts';
import type { ProjectDetails } from '../../study-kit/profile/details.ts';
import { headline } from '../../study-kit/profile/headline.ts';
import type { ProfileHole } from '../../study-kit/profile/types.ts';
import { particulars, warningsFor } from '../../study-kit/record.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { summaryOf } from '../project/member.ts';
import { holeFinder } from '../project/names.ts';
import { kindOf } from '../registry.ts';

export interface Printing {
  units: Units;
  paper: Paper;
}

/** A result that a report covers: all of it, or one `hole`. */
export interface Survey {
  result: StoredResult;
  presenter: Presenter;
  loadPart: PartLoader;
  revision: number;
  hole?: string;
}

export interface Report {
  /** What sort of document it is, to stand above its title. */
  label: string;
  title: string;
  description?: string;
  details: ProjectDetails;
  particulars: Fact[];
  revision: number;
  presentation: Presentation;
  warnings: Warning[];
  surveys: Survey[];
}

const CLASS_CODES = new Set(['class-set-by-soil', 'class-needs-soil-data', 'class-near-limit']);

export function surveyReport(source: Survey & Pick<Report, 'presentation' | 'details'> & Printing): Report {
  const { result, hole, details, presentation, revision, units } = source;
  const profiles = profilesOf(source);
  const withSoil = profiles.length === 1 ? headline(profiles[0], units, holeFinder(details)(profiles[0].id)) : [];
  const stated = particulars(result, hole).map((fact) =>
    fact.label === 'Project' ? { ...fact, value: details.name ?? fact.value } : fact,
  );
  return {
    label: `${kindOf(result.kind).title} report`,
    title: hole === undefined ? result.name : `${result.name}: ${hole}`,
    description: result.provenance.settings.description,
    details,
    particulars: [{ label: 'Client', value: details.client ?? '' }, ...stated].filter(({ value }) => value),
    revision,
    presentation: {
      ...presentation,
      headline: presentation.headline.map((fact) => withSoil.find(({ label }) => label === fact.label) ?? fact),
    },
    warnings: surveyWarnings(source, details),
    surveys: [source],
  };
}

export function profilesOf({ result, hole }: Survey): ProfileHole[] {
  return summaryOf(result).holes.filter(({ id }) => hole === undefined || id === hole);
}

export function logsOf({ presenter, result, hole }: Survey): HoleLog[] {
  return (presenter.logs?.(result) ?? [])
    .filter((log) => hole === undefined || log.hole === hole)
    .map((log) => ({ ...log, curves: log.curves.filter(({ points }) => points.some(({ value }) => value !== null)) }));
}

/** A result was made without the soil log, so its doubts about the site class are raised again with that. */
export function surveyWarnings(survey: Survey, details: ProjectDetails): Warning[] {
  const detailsOf = holeFinder(details);
  const isOneOfSeveral = summaryOf(survey.result).holes.length > 1;
  return [
    ...warningsFor(survey.result, survey.hole).filter(({ code }) => !CLASS_CODES.has(code)),
    ...profilesOf(survey).flatMap((hole) =>
      classWarnings(hole, detailsOf(hole.id)).map((warning) =>
        isOneOfSeveral ? { ...warning, hole: hole.id } : warning,
      ),
    ),
  ];
}

/** Borewave sees the data, not the field work, so it names a standard and no more. */
export function standardSentences(surveys: readonly Survey[]): string[] {
  const sentences = surveys.flatMap(({ presenter: { standard } }) =>
    standard
      ? `The test follows the method of ${standard.name}, ${standard.subject}. Compliance with it is not claimed.`
      : [],
  );
  return [...new Set(sentences)];
}
