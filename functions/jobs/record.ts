import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '../../shared/app/jobs/job.ts';
import { InputError, messageOf } from '../../shared/core/errors.ts';
import { checkFormat, NewerFormatError } from '../../shared/core/stored-format.ts';
import type { Context } from '../services/context.ts';
import { keys } from '../services/keys.ts';
import type { Attempt } from '../services/queue.ts';
import { jsonBytes, parseJson, type Store } from '../services/store.ts';
import type { Work } from './shards.ts';

/** What jobs/ID/job.json holds. `files`, `draft` and `edits` are keys of objects under inputs/. */
export interface JobRecord extends Omit<Job, 'progress'> {
  formatVersion: number;
  updatedAt: string;
  attempt: number;
  /** It is in the job list and, if it is to be planned, the message for that has been sent. */
  announced: boolean;
  /** It is gone for good, and its record never changes again but to be emptied. */
  deleted?: true;
  /** On the revision that ends a deleted survey, until the survey's files have gone. */
  purging?: true;

  /** A hash of the inbox listing that was last examined. */
  seen?: string;
  /** A hash of the uploaded survey.json, or of the lone file. Edits hold only while it stays the same. */
  source?: string;
  /** A hash of the content that the result depends on. Absent until all of it has arrived. */
  fingerprint?: string;
  files?: string;
  /** `files` is one upload that has yet to be opened. */
  packed?: boolean;
  draft?: string;
  /** The survey as revised through the API. It stands in for the uploaded one, which is never changed. */
  edits?: string;

  /** The ticket of the plan message that took this attempt on. Another would queue, and pay for, every shard twice. */
  planner?: string;
  work?: Work;
  confirmed?: boolean;
  /** Set once this attempt's shards are all in the queue. `done` realizations were stored before then. */
  dispatched?: { at: number; done: number };
}

export type PlannedJob = JobRecord & { kind: string; work: Work };

class DamagedRecordError extends Error {
  override readonly name = 'DamagedRecordError';
}

const UPDATE_TRIES = 12;

export async function readJob(store: Store, id: string): Promise<JobRecord | undefined> {
  const object = await store.get(keys.job(id));
  return object && parseRecord(id, object.bytes);
}

/** For a walk over many jobs, which one record that cannot be read must not stop. */
export function readJobOrFault(store: Store, id: string): Promise<JobRecord | Error | undefined> {
  return readJob(store, id).catch((error: unknown) => {
    if (isUnreadable(error)) return error;
    throw error;
  });
}

/** A fault of the record itself, which no further try would cure. */
export function isUnreadable(error: unknown): error is Error {
  return error instanceof NewerFormatError || error instanceof DamagedRecordError;
}

function parseRecord(id: string, bytes: Uint8Array): JobRecord {
  try {
    return checkFormat(parseJson<JobRecord>(bytes), `Job ${id}`);
  } catch (cause) {
    if (cause instanceof NewerFormatError) throw cause;
    throw new DamagedRecordError(`${keys.job(id)} is damaged. Restore it from a backup or an earlier version.`, {
      cause,
    });
  }
}

/** Applies `change` to the newest record, again if another writer came first. Returns the record as it then stands. */
export async function updateJob(
  { store, now }: Context,
  id: string,
  change: (job: JobRecord) => Partial<JobRecord> | undefined,
): Promise<JobRecord> {
  for (let tries = 0; tries < UPDATE_TRIES; tries++) {
    const object = await store.get(keys.job(id));
    if (!object) throw new Error(`Job ${id} is missing from the store.`);
    const job = parseRecord(id, object.bytes);
    const changes = job.deleted ? undefined : change(job);
    if (!changes) return job;
    const changed = { ...job, ...changes, updatedAt: new Date(now()).toISOString() };
    if (await store.put(keys.job(id), jsonBytes(changed), { ifMatch: object.etag })) return changed;
    if (tries >= 3) await sleep(Math.random() * 2 ** tries);
  }
  throw new Error(`Job ${id} kept changing while it was being saved.`);
}

/** For the record of an upload that turned out to be a project. */
export function splitFields({ now }: Context, project?: string): Partial<JobRecord> & Pick<JobRecord, 'state'> {
  const notice = 'This upload is a project. Each of its surveys has a job of its own.';
  return {
    split: true,
    state: 'cancelled',
    project,
    notice,
    waitingFor: undefined,
    finishedAt: new Date(now()).toISOString(),
  };
}

/** A step that finds its job deleted may have written after the purge. */
export async function clearIfDeleted({ queue }: Context, job: JobRecord): Promise<void> {
  if (job.deleted) await queue.send('deletions', [{ type: 'clear', job: job.id }]);
}

/** Someone is, or should be, working on it. */
export function isActive(job: JobRecord): boolean {
  return job.state === 'planning' || job.state === 'running';
}

export function isCurrent(job: JobRecord, { attempt }: Attempt): boolean {
  return isActive(job) && job.attempt === attempt;
}

export function attemptOf(job: JobRecord): Attempt {
  return { job: job.id, attempt: job.attempt };
}

/** The job that a message is for, unless it has since ended or been started again. */
export async function runningJob(store: Store, message: Attempt): Promise<PlannedJob | undefined> {
  const job = await readJob(store, message.job);
  return job?.state === 'running' && job.attempt === message.attempt ? (job as PlannedJob) : undefined;
}

export async function failJob(context: Context, attempt: Attempt, error: unknown): Promise<void> {
  const failure = { message: messageOf(error), ...(error instanceof InputError && { problem: error.problem }) };
  const finishedAt = new Date(context.now()).toISOString();
  const job = await updateJob(context, attempt.job, (current) =>
    isCurrent(current, attempt) ? { state: 'failed', failure, finishedAt } : undefined,
  );
  if (job.state !== 'failed') return;
  const stack = error instanceof Error && !failure.problem ? error.stack : undefined;
  context.log(failure.problem ? 'warn' : 'error', 'Job failed', { job: job.id, cause: failure.message, stack });
  if (job.work) await context.queue.send('merges', [{ type: 'tally', ...attemptOf(job) }]);
}
