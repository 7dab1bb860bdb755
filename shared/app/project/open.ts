import type { ProjectDetails } from '../../study-kit/profile/details.ts';
import type { Job, JobService } from '../jobs/job.ts';
import { assembleProject } from './assemble.ts';
import type { Member } from './member.ts';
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

/** What one job's own page and report take from its project. */
export async function detailsOfJob(
  source: Pick<JobService, 'details'>,
  { project }: Pick<Job, 'project'>,
): Promise<ProjectDetails | undefined> {
  return project === undefined ? undefined : (await source.details(project)).details;
}
