import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { summaryOf, type Member, type ProfileSummary } from '../../shared/app/project/member.ts';
import { isSameProject } from '../../shared/app/project/names.ts';
import { messageOf } from '../../shared/core/errors.ts';
import { checkFormat } from '../../shared/core/stored-format.ts';
import { FORMAT_VERSION } from '../../shared/core/version.ts';
import type { StoredResult } from '../../shared/study-kit/study.ts';
import type { Context } from '../services/context.ts';
import { jobId, keys, withoutRevision } from '../services/keys.ts';
import { listAll, parseJson, type Store } from '../services/store.ts';
import { describeJob } from './progress.ts';
import { readJobOrFault, type JobRecord } from './record.ts';
import { latestRevision } from './revisions.ts';

export const READS_AT_ONCE = 32;

/** For each survey that was ever filed under the project, the ids of those revisions, newest first. */
export async function filedSurveys(store: Store, project: string): Promise<string[][]> {
  const prefix = keys.member(project, '');
  const surveys = new Map<string, string[]>();
  for (const { key } of await listAll(store, prefix)) {
    const id = key.slice(prefix.length);
    surveys.set(withoutRevision(id), [...(surveys.get(withoutRevision(id)) ?? []), id]);
  }
  return [...surveys.values()].map((ids) => ids.sort((a, b) => b.localeCompare(a, 'en', { numeric: true })));
}

/** The survey's newest revision, if that is in the project. A marker may be ahead of its record, or outlast it. */
export async function newestIn(store: Store, project: string, ids: string[]): Promise<JobRecord | undefined> {
  for (const id of ids) {
    const job = await readJobOrFault(store, id);
    if (job instanceof Error) return unreadable(id, job, project);
    if (!job) continue;
    const isNewest = !(await store.has(keys.job(jobId(job.survey, job.revision + 1))));
    return isNewest && !job.deleted && isSameProject(job.project, project) ? job : undefined;
  }
  return undefined;
}

/** A record that cannot be read is shown as a failure that says why. */
export function unreadable(
  id: string,
  { message }: Error,
  project?: string,
  createdAt = new Date(0).toISOString(),
): JobRecord {
  const heading = {
    id,
    survey: id,
    name: id,
    project,
    revision: Number(/\d+$/.exec(id)),
    createdAt,
    updatedAt: createdAt,
  };
  return {
    ...heading,
    formatVersion: FORMAT_VERSION,
    state: 'failed',
    failure: { message },
    attempt: 1,
    announced: true,
  };
}

/** The newest revision of each of these surveys that is in the project, and of the uploads that they came in. */
export async function projectJobs(store: Store, project: string, surveys?: string[][]): Promise<JobRecord[]> {
  const filed = surveys ?? (await filedSurveys(store, project));
  const jobs = await inParallel(filed, READS_AT_ONCE, (ids) => newestIn(store, project, ids));
  return jobs.filter((job) => job !== undefined);
}

export function describeMembers(context: Context, jobs: readonly JobRecord[]): Promise<Member[]> {
  return inParallel(
    jobs.filter(({ split }) => !split),
    READS_AT_ONCE,
    async (record) => {
      const job = await describeJob(context, record);
      if (job.state !== 'done' || job.archived) return { job };
      const summary = await readSummary(context.store, job.id);
      return summary instanceof Error
        ? { job: { ...job, state: 'failed', failure: { message: summary.message } } }
        : { job, ...summary };
    },
  );
}

/** A result of an earlier release has no summary beside it. One that cannot be read must not close the project. */
async function readSummary(store: Store, id: string): Promise<ProfileSummary | Error> {
  const summary = await store.get(keys.summary(id));
  const bytes = (summary ?? (await store.get(keys.result(id))))?.bytes;
  if (!bytes) return new Error(`${keys.result(id)} is missing from the store.`);
  try {
    return summary
      ? parseJson(bytes)
      : summaryOf(checkFormat(parseJson<StoredResult>(bytes), `The result of job ${id}`));
  } catch (cause) {
    return new Error(`The result of job ${id} cannot be read: ${messageOf(cause)}`, { cause });
  }
}

/** A survey in a subfolder of an upload is in that upload's project. */
export async function projectOfFolder(store: Store, survey: string): Promise<string | undefined> {
  if (!survey.includes('/')) return undefined;
  const upload = await latestRevision(store, survey.split('/')[0]);
  return upload?.split ? upload.project : undefined;
}
