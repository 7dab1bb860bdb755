import { randomUUID } from 'node:crypto';
import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { FORMAT_VERSION } from '../../shared/core/version.ts';
import type { Context } from '../services/context.ts';
import { jobId, keys } from '../services/keys.ts';
import { jsonBytes, type Store } from '../services/store.ts';
import { fileUnder } from './filing.ts';
import { attemptOf, isUnreadable, readJob, updateJob, type JobRecord } from './record.ts';
import { range } from './shards.ts';

/** The sweep sees to any that are further back. */
const EARLIER_SETTLED = 2;

/** Revisions are numbered without gaps, so the newest is found by doubling and then halving. */
export async function latestRevision(store: Store, survey: string): Promise<JobRecord | undefined> {
  let latest: JobRecord | undefined;
  let absent = Infinity;
  for (let present = 0; absent - present > 1; present = latest?.revision ?? 0) {
    const revision = absent === Infinity ? Math.max(1, 2 * present) : Math.floor((present + absent) / 2);
    const job = await readJob(store, jobId(survey, revision));
    if (job) latest = job;
    else absent = revision;
  }
  return latest;
}

/** For a walk over many surveys, which one record that cannot be read must not stop. */
export function latestOrFault(store: Store, survey: string): Promise<JobRecord | Error | undefined> {
  return latestRevision(store, survey).catch((error: unknown) => {
    if (isUnreadable(error)) return error;
    throw error;
  });
}

/** Newest first, back to the last deletion. */
export async function allRevisions(store: Store, survey: string): Promise<JobRecord[]> {
  const latest = await latestRevision(store, survey);
  if (!latest) return [];
  const earlier = await inParallel(range(latest.revision - 1), 16, (age) =>
    readJob(store, jobId(survey, latest.revision - 1 - age)),
  );
  const jobs = [latest, ...earlier.filter((job) => job !== undefined)];
  const deletion = jobs.findIndex(({ deleted }) => deleted);
  return deletion < 0 ? jobs : jobs.slice(0, deletion);
}

/** Undefined where someone else made that revision first. This one write decides every race over a survey. */
export async function createRevision(
  context: Context,
  survey: string,
  revision: number,
  fields: Partial<JobRecord> & Pick<JobRecord, 'state'>,
): Promise<JobRecord | undefined> {
  const id = jobId(survey, revision);
  const createdAt = new Date(context.now()).toISOString();
  const start = { id, survey, revision, createdAt, updatedAt: createdAt, attempt: 1, announced: false };
  const job: JobRecord = { formatVersion: FORMAT_VERSION, ...start, ...fields, name: fields.name ?? survey };
  await markActive(context.store, id);
  await fileUnder(context.store, job.project, id);
  return (await context.store.put(keys.job(id), jsonBytes(job), { ifAbsent: true })) ? job : undefined;
}

/** Comes before the write that starts a job, so that the sweep finds it whatever happens next. */
export async function markActive(store: Store, id: string): Promise<void> {
  await store.put(keys.active(id), new Uint8Array());
}

export async function addToIndex(store: Store, job: JobRecord): Promise<void> {
  await store.put(keys.index(job.id, job.createdAt), new Uint8Array());
}

/** Lists a job and asks for its plan. Whoever finds a job unannounced does this, in case its maker was stopped. */
export async function announce(context: Context, job: JobRecord): Promise<void> {
  if (job.announced) return;
  await addToIndex(context.store, job);
  if (job.state === 'planning') await askForPlan(context, job);
  await updateJob(context, job.id, ({ state, attempt, fingerprint }) =>
    state === job.state && attempt === job.attempt && fingerprint === job.fingerprint ? { announced: true } : undefined,
  );
}

/** A plan that was taken on keeps its ticket, so that its first message still uses up its tries if it is always killed. */
export function askForPlan({ queue }: Context, job: JobRecord): Promise<void> {
  return queue.send('plans', [{ type: 'plan', ...attemptOf(job), ticket: job.planner ?? randomUUID() }]);
}

/** It has not started, so the files that arrive next are for it and not for a new revision. */
export function isOpen(job: JobRecord): boolean {
  return !job.fingerprint && (job.state === 'waiting' || job.state === 'planning');
}

/** Ends a revision that never started and now never will, as a newer one takes the survey's files. */
export async function supersede(context: Context, id: string): Promise<void> {
  const finishedAt = new Date(context.now()).toISOString();
  await updateJob(context, id, (job) =>
    isOpen(job) ? { state: 'cancelled', waitingFor: undefined, finishedAt } : undefined,
  );
}

/** Settles the revisions just before `latest`, whose makers may have been overtaken and then stopped. */
export async function settleEarlier(context: Context, latest: JobRecord): Promise<void> {
  for (let revision = Math.max(1, latest.revision - EARLIER_SETTLED); revision < latest.revision; revision++) {
    const job = await readJob(context.store, jobId(latest.survey, revision));
    if (job) await announce(context, job);
    if (job && isOpen(job)) await supersede(context, job.id);
  }
}
