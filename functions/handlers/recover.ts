import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { isNamedAsSurvey, type Layout } from '../../shared/app/project/layout.ts';
import { projectName } from '../../shared/app/project/names.ts';
import { PAGES_FOR_A_GLANCE, storedWork } from '../jobs/progress.ts';
import { projectOfFolder } from '../jobs/projects.ts';
import {
  clearIfDeleted,
  failJob,
  isActive,
  isUnreadable,
  readJob,
  readJobOrFault,
  splitFields,
  updateJob,
  type JobRecord,
} from '../jobs/record.ts';
import {
  addToIndex,
  announce,
  askForPlan,
  createRevision,
  isOpen,
  latestRevision,
  settleEarlier,
} from '../jobs/revisions.ts';
import { listUpload, needsExamining, projectLayout } from '../jobs/upload.ts';
import type { Context } from '../services/context.ts';
import { ACTIVE, DELETING } from '../services/keys.ts';
import { MAX_RECEIVES, type Attempt, type DeadLetter } from '../services/queue.ts';
import { listAll, type ListedObject } from '../services/store.ts';

const STOPPED = 'It was stopped each time, most likely for lack of time or memory.';

/** Ends the job of a message that has used up its tries. */
export async function deadLetter(context: Context, letter: DeadLetter): Promise<void> {
  await endJob(context, letter).catch((error: unknown) => {
    if (!isUnreadable(error)) throw error;
    context.log('error', 'Step dropped', { ...letter, cause: error.message });
  });
}

async function endJob(context: Context, letter: DeadLetter): Promise<void> {
  const because = (step: string): string =>
    `${step} failed${letter.timedOut ? '' : ` ${MAX_RECEIVES} times`}. ${letter.cause ?? STOPPED}`;
  switch (letter.type) {
    case 'ingest':
      return failUpload(context, letter.survey, because(`Reading ${letter.survey}`));
    case 'plan':
      return failListed(context, letter, because('Planning'));
    case 'solve':
      return failListed(context, letter, because(`Shard ${letter.shard + 1}`));
    case 'merge':
    case 'finish':
      return failListed(context, letter, because('Combining the realizations'));
    case 'purge':
      return context.log('error', `${because('A deletion')} The sweep will try it again.`, { order: letter.order });
    default:
      // The result does not depend on a preview, a tally or the clearing of a deleted job.
      context.log('warn', because(`A ${letter.type}`), { job: letter.job });
  }
}

async function failListed(context: Context, attempt: Attempt, cause: string): Promise<void> {
  const job = await readJob(context.store, attempt.job);
  if (!job) return;
  if (!job.announced) await addToIndex(context.store, job);
  await failJob(context, attempt, cause);
}

async function failUpload(context: Context, survey: string, message: string): Promise<void> {
  const latest = await latestRevision(context.store, survey);
  if (latest) await Promise.all([announce(context, latest), settleEarlier(context, latest)]);
  const upload = await listUpload(context.store, survey);
  if (latest?.purging || !needsExamining(latest, upload)) return;
  // A project's surveys have no part in whatever kept its folder from being read.
  const layout = projectLayout(upload, latest);
  if (layout) return startSurveys(context, survey, layout, latest, message);
  const finishedAt = new Date(context.now()).toISOString();
  const failed = {
    state: 'failed',
    failure: { message },
    finishedAt,
    seen: upload.listing,
    waitingFor: undefined,
  } as const;
  const job =
    latest && isOpen(latest)
      ? await updateJob(context, latest.id, (current) => (isOpen(current) ? failed : undefined))
      : await createRevision(context, survey, (latest?.revision ?? 0) + 1, {
          ...failed,
          project: (await projectOfFolder(context.store, survey)) ?? latest?.project,
          edits: latest?.edits,
          source: latest?.source,
          notice: latest?.notice,
        });
  if (!job) throw new Error(`${survey} changed while its failure was being recorded.`);
  await announce(context, job);
  context.log('error', 'Job failed', { job: job.id, cause: message });
}

async function startSurveys(
  context: Context,
  survey: string,
  layout: Layout,
  latest: JobRecord | undefined,
  cause: string,
): Promise<void> {
  context.log('error', 'Project folder not read', { survey, cause });
  const fields = { ...splitFields(context, projectName(survey.split('/')[0])), announced: true };
  if (!latest?.split) await createRevision(context, survey, (latest?.revision ?? 0) + 1, fields);
  const folders = [...layout.folders].filter(([folder, paths]) => isNamedAsSurvey(folder, paths));
  await context.queue.send(
    'uploads',
    folders.map(([folder]) => ({ type: 'ingest', survey: `${survey}/${folder}` })),
  );
}

/** Milliseconds without a sign of life, after which a job's messages are taken to be lost. */
export interface Patience {
  planning: number;
  running: number;
}

/** A plan has had its whole time limit, and a lost shard its visibility timeout, before the sweep steps in. */
export const CLOUD_PATIENCE: Patience = { planning: 20 * 60_000, running: 120 * 60_000 };

/**
 * Starts again every job that has stalled: after a restart of the embedded server, or where a message was never sent,
 * has expired or was dropped. Starting a healthy job again does no harm. Deletions that are unfinished go on too.
 */
export async function sweep(context: Context, patience: Patience): Promise<void> {
  const orders = (await listAll(context.store, DELETING)).map(({ key }) => key.slice(DELETING.length));
  await context.queue.send(
    'deletions',
    orders.filter((order) => /^\w+$/.test(order)).map((order) => ({ type: 'purge', order })),
  );
  await inParallel(await listAll(context.store, ACTIVE), 8, async (marker) => {
    const job = await readJobOrFault(context.store, marker.key.slice(ACTIVE.length));
    if (job instanceof Error) context.log('error', 'Job passed over', { cause: job.message });
    else if (job && isActive(job)) await reviveIfStalled(context, job, patience);
    else await retire(context, marker, job, patience);
  });
}

async function retire(
  context: Context,
  marker: ListedObject,
  job: JobRecord | undefined,
  patience: Patience,
): Promise<void> {
  // A fresh marker may be for a job that is just being started.
  if (patience.planning > 0 && context.now() - marker.modified < patience.planning) return;
  if (job && !job.announced) await addToIndex(context.store, job);
  if (job) await clearIfDeleted(context, job);
  await context.store.delete(marker.key);
}

async function reviveIfStalled(context: Context, job: JobRecord, patience: Patience): Promise<void> {
  const stored = job.work && (await storedWork(context.store, job.id, job.work, PAGES_FOR_A_GLANCE));
  const idle = Math.max(0, context.now() - Math.max(Date.parse(job.updatedAt), stored?.latest ?? 0));
  if (idle < (job.dispatched ? patience.running : patience.planning)) return;
  const revived = await updateJob(context, job.id, (now) => (isActive(now) ? { dispatched: undefined } : undefined));
  if (!isActive(revived)) return;
  if (!revived.announced) await addToIndex(context.store, revived);
  await askForPlan(context, revived);
  context.log('warn', 'Job resumed', { job: job.id, idleSeconds: Math.round(idle / 1000) });
}
