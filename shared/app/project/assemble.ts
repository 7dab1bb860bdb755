import type { Warning } from '../../core/errors.ts';
import { uniqueNames } from '../../core/safe-names.ts';
import { FORMAT_VERSION } from '../../core/version.ts';
import { classEvidence, classVerdicts, classWarnings } from '../../study-kit/profile/class-verdict.ts';
import type { ProjectDetails } from '../../study-kit/profile/details.ts';
import type { Job } from '../jobs/job.ts';
import { designProfile, measuredLayers } from './design.ts';
import type { Member } from './member.ts';
import { byName, detailsFor, holeFinder } from './names.ts';
import { projectWarnings } from './project-warnings.ts';
import type { ProjectHole, ProjectResult } from './result.ts';

/** A project's result, from the surveys that are done. `notes` say how its details were read. */
export function assembleProject(
  name: string,
  details: ProjectDetails,
  members: readonly Member[],
  notes: readonly Warning[] = [],
): ProjectResult {
  const { holes, ofClass } = holesOf(members, details);
  const design = designProfile(holes.filter(({ inDesign }) => inDesign));
  const failures = members
    .filter(({ job }) => job.state !== 'done')
    .map(({ job }) => ({ name: memberName(job), message: whyNotDone(job) }))
    .sort((a, b) => byName(a.name, b.name));
  const names = holes.map(({ source }) => source.hole);
  const project = { name, details: { ...detailsFor(details, names), name }, holes, design, failures };
  const warnings = [...projectWarnings(project, members, details, ofClass), ...notes];
  return { formatVersion: FORMAT_VERSION, kind: 'project', ...project, warnings };
}

export function memberName({ hole, name }: Job): string {
  return hole || name;
}

/** Where several surveys give one hole's Vs, the newest keeps the name and stands for it in the design profile. */
function holesOf(
  members: readonly Member[],
  details: ProjectDetails,
): { holes: ProjectHole[]; ofClass: Map<string, Warning[]> } {
  const detailsOf = holeFinder(details);
  const hasVs = ({ s }: Pick<ProjectHole, 's'>): boolean => measuredLayers(s).length > 0;
  const all = members
    .toSorted((a, b) => byName(b.job.createdAt, a.job.createdAt) || byName(a.job.survey, b.job.survey))
    .flatMap(({ job: { survey, kind = '', revision }, holes = [] }) =>
      holes.map((hole) => ({ ...hole, source: { survey, kind, revision, hole: hole.id } })),
    )
    .sort((a, b) => Number(hasVs(b)) - Number(hasVs(a)));
  const ids = uniqueNames(
    all.map(({ id }) => id),
    ' #',
  );
  const ofClass = new Map<string, Warning[]>();
  const holes = all
    .map((hole, i) => {
      const own = detailsOf(hole.id);
      const inDesign = hasVs(hole) && ids[i] === hole.id;
      const evidence = classEvidence(hole, own);
      ofClass.set(ids[i], classWarnings(hole, own, evidence));
      return { ...hole, id: ids[i], details: own, verdicts: classVerdicts(hole, own, evidence), inDesign };
    })
    .sort((a, b) => byName(a.id, b.id));
  return { holes, ofClass };
}

function whyNotDone({ state, failure, waitingFor = [] }: Job): string {
  if (failure) return failure.message;
  if (state === 'waiting') return `It is waiting for ${waitingFor.slice(0, 5).join(', ')}.`;
  return state === 'planning' || state === 'running' ? 'It is still running.' : `It is ${state}.`;
}
