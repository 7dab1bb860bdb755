import { inBatches, inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { isJobSort, JOB_ORDERS, NEWEST_FIRST, sortJobs } from '../../shared/app/jobs/job-order.ts';
import type { Job, JobPage } from '../../shared/app/jobs/job.ts';
import { isSameProject } from '../../shared/app/project/names.ts';
import { fileEarlierJobs } from '../jobs/filing.ts';
import { describeJob } from '../jobs/progress.ts';
import { READS_AT_ONCE, unreadable } from '../jobs/projects.ts';
import { readJobOrFault, type JobRecord } from '../jobs/record.ts';
import { allRevisions } from '../jobs/revisions.ts';
import type { Context } from '../services/context.ts';
import { INDEX, indexed } from '../services/keys.ts';
import { listAll, type Store } from '../services/store.ts';
import { parameter, Refusal, type ApiRequest, type ApiResponse } from './http.ts';

const JOBS_PER_PAGE = 25;

/** A search reads no more records than this in one request. Its page may then be short and still have a `next`. */
const MOST_SEARCHED = 500;
/** Sorting needs every record at once. */
const MOST_SORTED = 5000;

const BAD_CURSOR = 'The cursor is not one that this API gave.';

type Filter = (job: JobRecord) => boolean;
type Found = Omit<JobPage, 'jobs'> & { jobs: JobRecord[] };

export async function listJobs(context: Context, { query }: ApiRequest): Promise<ApiResponse> {
  await fileEarlierJobs(context);
  const [cursor, sort] = [query.get('cursor') || undefined, query.get('sort') || NEWEST_FIRST];
  const found =
    sort === NEWEST_FIRST
      ? await newestFirst(context.store, filterOf(query), cursor)
      : await sorted(context.store, filterOf(query), sort, cursor);
  return { status: 200, json: { ...found, jobs: await describeAll(context, found.jobs) } satisfies JobPage };
}

function filterOf(query: URLSearchParams): Filter {
  const folded = (text: string): string => text.normalize('NFKC').toLowerCase();
  const words = folded(query.get('search') ?? '').split(/\s+/);
  const [only, wantsArchived] = [query.get('project'), query.get('archived') === 'true'];
  return ({ name, survey, kind, hole, site, project, state, archived = false, deleted, split }) => {
    if (deleted || split || archived !== wantsArchived || (only && !isSameProject(project, only))) return false;
    const text = folded([name, survey, kind, hole, site, project, state].join(' '));
    return words.every((word) => text.includes(word));
  };
}

async function newestFirst(store: Store, wanted: Filter, cursor: string | undefined): Promise<Found> {
  if (cursor && !indexed(cursor)) throw new Refusal(400, BAD_CURSOR);
  const listing = await store.list(INDEX, { after: cursor && INDEX + cursor, limit: MOST_SEARCHED });
  const entries = listing.objects.map(({ key }) => key.slice(INDEX.length));
  const jobs: JobRecord[] = [];
  let read = 0;
  for (const batch of inBatches(entries, JOBS_PER_PAGE)) {
    if (jobs.length === JOBS_PER_PAGE) break;
    for (const job of await Promise.all(batch.map((entry) => listedJob(store, entry)))) {
      if (jobs.length === JOBS_PER_PAGE) break;
      read++;
      if (job && wanted(job)) jobs.push(job);
    }
  }
  return { jobs, next: listing.more || read < entries.length ? entries[read - 1] : undefined };
}

async function sorted(store: Store, wanted: Filter, sort: string, cursor = '0'): Promise<Found> {
  if (!isJobSort(sort)) throw new Refusal(400, `Sort by one of ${JOB_ORDERS.join(', ')}.`);
  if (!/^\d+$/.test(cursor)) throw new Refusal(400, BAD_CURSOR);
  const entries = (await listAll(store, INDEX)).map(({ key }) => key.slice(INDEX.length));
  const all = await inParallel(entries.slice(0, MOST_SORTED), READS_AT_ONCE, (entry) => listedJob(store, entry));
  const jobs = sortJobs(all.filter((job) => job !== undefined).filter(wanted), sort);
  const [from, to] = [Number(cursor), Number(cursor) + JOBS_PER_PAGE];
  const sortedAmong = entries.length > MOST_SORTED ? MOST_SORTED : undefined;
  return { jobs: jobs.slice(from, to), next: to < jobs.length ? String(to) : undefined, sortedAmong };
}

async function listedJob(store: Store, entry: string): Promise<JobRecord | undefined> {
  const listed = indexed(entry);
  const job = listed && (await readJobOrFault(store, listed.id));
  return listed && job instanceof Error ? unreadable(listed.id, job, undefined, listed.createdAt) : (job as JobRecord);
}

export async function listRevisions(context: Context, request: ApiRequest): Promise<ApiResponse> {
  const jobs = await allRevisions(context.store, parameter(request, 'survey'));
  return { status: 200, json: await describeAll(context, jobs) };
}

function describeAll(context: Context, jobs: JobRecord[]): Promise<Job[]> {
  return inParallel(jobs, 16, (job) => describeJob(context, job));
}
