import { inBatches, inParallel } from '../../shared/app/jobs/in-parallel.ts';
import type { Job, JobPage } from '../../shared/app/jobs/job.ts';
import { FORMAT_VERSION } from '../../shared/core/version.ts';
import { describeJob } from '../jobs/progress.ts';
import { readJob, readJobOrFault, type JobRecord } from '../jobs/record.ts';
import { latestRevision } from '../jobs/revisions.ts';
import { range } from '../jobs/shards.ts';
import type { Context } from '../services/context.ts';
import { INDEX, indexed, jobId } from '../services/keys.ts';
import type { Store } from '../services/store.ts';
import { parameter, Refusal, type ApiRequest, type ApiResponse } from './http.ts';

export const JOBS_PER_PAGE = 25;

/** A search reads no more records than this in one request. Its page may then be short and still have a `next`. */
const MOST_SEARCHED = 500;

const ENTRY = /^\d{1,14}_[a-z0-9-]+$/;

export async function listJobs(context: Context, { query }: ApiRequest): Promise<ApiResponse> {
  const words = folded(query.get('search') ?? '')
    .split(/\s+/)
    .filter(Boolean);
  const cursor = query.get('cursor');
  if (cursor && !ENTRY.test(cursor)) throw new Refusal(400, 'The cursor is not one that this API gave.');
  const limit = words.length > 0 ? MOST_SEARCHED : JOBS_PER_PAGE;
  const listing = await context.store.list(INDEX, { after: cursor ? INDEX + cursor : undefined, limit });
  const entries = listing.objects.map(({ key }) => key.slice(INDEX.length));
  const { found, read } = await search(context, entries, words);
  const next = listing.more || read < entries.length ? entries[read - 1] : undefined;
  return { status: 200, json: { jobs: await describeAll(context, found), next } satisfies JobPage };
}

async function search(
  { store }: Context,
  entries: string[],
  words: string[],
): Promise<{ found: JobRecord[]; read: number }> {
  const found: JobRecord[] = [];
  let read = 0;
  for (const batch of inBatches(entries, 2 * JOBS_PER_PAGE)) {
    for (const job of await Promise.all(batch.map((entry) => listedJob(store, entry)))) {
      read++;
      if (job && matches(job, words)) found.push(job);
      if (found.length === JOBS_PER_PAGE) return { found, read };
    }
  }
  return { found, read };
}

/** A record that cannot be read is listed as a failure that says why. */
async function listedJob(store: Store, entry: string): Promise<JobRecord | undefined> {
  // A file browser may leave files of its own in the data folder.
  if (!ENTRY.test(entry)) return undefined;
  const { id, createdAt } = indexed(entry);
  const job = await readJobOrFault(store, id);
  if (!(job instanceof Error)) return job;
  const heading = { id, survey: id, name: id, revision: Number(/\d+$/.exec(id)), createdAt, updatedAt: createdAt };
  const failure = { message: job.message };
  return { ...heading, formatVersion: FORMAT_VERSION, state: 'failed', failure, attempt: 1, announced: true };
}

function matches({ name, survey, kind, hole, site, state }: JobRecord, words: string[]): boolean {
  const text = folded([name, survey, kind, hole, site, state].join(' '));
  return words.every((word) => text.includes(word));
}

function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}

export async function listRevisions(context: Context, request: ApiRequest): Promise<ApiResponse> {
  const survey = parameter(request, 'survey');
  const newest = (await latestRevision(context.store, survey))?.revision ?? 0;
  const jobs = await inParallel(range(newest), 16, (age) => readJob(context.store, jobId(survey, newest - age)));
  return {
    status: 200,
    json: await describeAll(
      context,
      jobs.filter((job) => job !== undefined),
    ),
  };
}

function describeAll(context: Context, jobs: JobRecord[]): Promise<Job[]> {
  return inParallel(jobs, 16, (job) => describeJob(context, job));
}
