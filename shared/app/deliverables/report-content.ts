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
import { besidesClass, profilesIn } from '../project/member.ts';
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

type Covered = Pick<Survey, 'result' | 'hole'>;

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

export function surveyReport(source: Survey & Pick<Report, 'presentation' | 'details'> & Printing): Report {
  const { result, hole, details, presentation, revision, units } = source;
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
    presentation: { ...presentation, headline: withSoil(presentation.headline, source, details, units) },
    warnings: surveyWarnings(source, details),
    surveys: [source],
  };
}

/** A lone hole's headline, with the classes that its soil log gives. */
export function withSoil(facts: readonly Fact[], survey: Covered, details: ProjectDetails, units: Units): Fact[] {
  const profiles = profilesOf(survey);
  const own = profiles.length === 1 ? headline(profiles[0], units, holeFinder(details)(profiles[0].id)) : [];
  return facts.map((fact) => own.find(({ label }) => label === fact.label) ?? fact);
}

export function profilesOf({ result, hole }: Covered): ProfileHole[] {
  return profilesIn(result).filter(({ id }) => hole === undefined || id === hole);
}

export function logsOf({ presenter, result, hole }: Survey): HoleLog[] {
  return (presenter.logs?.(result) ?? [])
    .filter((log) => hole === undefined || log.hole === hole)
    .map((log) => ({ ...log, curves: log.curves.filter(({ points }) => points.some(({ value }) => value !== null)) }));
}

/** The result's warnings, with those on the site class as the soil log leaves them. */
export function surveyWarnings(survey: Covered, details: ProjectDetails): Warning[] {
  const detailsOf = holeFinder(details);
  const isOneOfSeveral = profilesIn(survey.result).length > 1;
  return [
    ...besidesClass(warningsFor(survey.result, survey.hole)),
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
