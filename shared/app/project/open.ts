import type { ProjectDetails } from '../../study-kit/profile/details.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import type { Job, JobService } from '../jobs/job.ts';
import { assembleProject } from './assemble.ts';
import type { Member } from './member.ts';
import { detailsFor } from './names.ts';
import type { ProjectResult } from './result.ts';

/** All that is needed to deliver a project, from a server or straight from a store. */
export type ProjectSource = Pick<JobService, 'project' | 'details' | 'result' | 'part'>;

export interface OpenedProject {
  result: ProjectResult;
  /** As stored, with the holes that have no survey. */
  details: ProjectDetails;
  /** Those that are not archived. */
  members: Member[];
}

export async function openProject(source: ProjectSource, name: string): Promise<OpenedProject> {
  const [project, { details, notes }] = await Promise.all([source.project(name), source.details(name)]);
  const members = project.members.filter(({ job }) => !job.archived);
  return { result: assembleProject(project.name, details, members, notes), details, members };
}

/** Every name that these results may give a hole's log. */
export function holesIn(results: readonly StoredResult[]): string[] {
  return results.flatMap((result) => {
    const { holes } = result as { holes?: { id?: unknown }[] };
    const ids = Array.isArray(holes) ? holes.map(({ id }) => id) : [];
    return [...ids, result.provenance.settings.hole || result.name].filter((id) => typeof id === 'string');
  });
}

/** What the title blocks of one job's own report take from its project. */
export async function detailsOfJob(
  source: Pick<JobService, 'details'>,
  { project }: Job,
  result: StoredResult,
): Promise<ProjectDetails | undefined> {
  return project === undefined ? undefined : detailsFor((await source.details(project)).details, holesIn([result]));
}
