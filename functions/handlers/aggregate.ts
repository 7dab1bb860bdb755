import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { messageOf } from '../../shared/core/errors.ts';
import { decode, encode } from '../../shared/study-kit/codec.ts';
import type { Realized } from '../../shared/study-kit/study.ts';
import { estimateOf, measuredOf } from '../jobs/cost.ts';
import { completeJob, encodeOutput, putParts, type EncodedOutput, type First } from '../jobs/outputs.ts';
import { PAGES_FOR_A_GLANCE, storedWork } from '../jobs/progress.ts';
import { attemptOf, failJob, isCurrent, readJob, runningJob, updateJob, type PlannedJob } from '../jobs/record.ts';
import { groupCount, realizationsInGroup, shardCount, shardsInGroup, type Shard } from '../jobs/shards.ts';
import type { Context, StudyContext } from '../services/context.ts';
import { keys } from '../services/keys.ts';
import type { Attempt, MessageOf } from '../services/queue.ts';
import { getRequired, listAll } from '../services/store.ts';
import type { Outcome } from './job-files.ts';
import { PLAN_GONE } from './solve.ts';
import { readSamples, visitShards } from './stored-shards.ts';

/** One group is a rough guide to the rest, so it must point well past the cap before the job is held. */
const OVERSPEND_MARGIN = 1.5;

export async function merge(context: Context, message: MessageOf<'merge'>): Promise<void> {
  const { store } = context;
  const job = await runningJob(store, message);
  if (!job) return;
  const key = keys.group(job.id, message.group);
  if (!(await store.has(key))) {
    const numbers = shardsInGroup(job.work, message.group);
    const shards = await inParallel(numbers, 16, (shard) => getRequired(store, keys.shard(job.id, shard)));
    const seconds = shards.reduce((sum, bytes) => sum + decode<Shard>(bytes).seconds, 0);
    await holdIfOverspending(context, job, seconds / realizationsInGroup(job.work, message.group));
    await store.put(key, encode(shards), { ifAbsent: true });
  }
  if ((await listAll(store, keys.groups(job.id))).length === groupCount(job.work)) {
    await context.queue.send('merges', [{ type: 'finish', ...attemptOf(job) }]);
  }
}

/** The cap also holds where the study's estimate was too low. */
async function holdIfOverspending(context: Context, job: PlannedJob, secondsEach: number): Promise<void> {
  const estimate = estimateOf(job.work, secondsEach, context.settings);
  if (job.confirmed || estimate.cost <= OVERSPEND_MARGIN * (context.settings.costCap ?? Infinity)) return;
  await updateJob(context, job.id, (now) => (isCurrent(now, attemptOf(job)) ? { state: 'held', estimate } : undefined));
  context.log('warn', 'Job held, as it costs more than estimated', { job: job.id, ...estimate });
}

export async function finish(context: StudyContext, attempt: Attempt): Promise<void> {
  const job = await runningJob(context.store, attempt);
  if (!job) return;
  const { samples, seconds } = await readSamples(
    context.store,
    job.id,
    await storedWork(context.store, job.id, job.work),
  );
  if (samples.length !== job.work.realizations || samples.some(({ index }, place) => index !== place)) {
    return failJob(
      context,
      attempt,
      `${samples.length} of ${job.work.realizations} realizations are stored. ${PLAN_GONE}`,
    );
  }
  const started = context.now();
  const outcome = await summarize(context, job, samples);
  if ('error' in outcome) return failJob(context, attempt, outcome.error);
  const plannerSeconds = job.work.planSeconds + (context.now() - started) / 1000;
  await completeJob(context, job.id, outcome.value, measuredOf(seconds, shardCount(job.work), plannerSeconds));
}

export async function preview(context: StudyContext, attempt: Attempt): Promise<void> {
  const { store } = context;
  const job = await runningJob(store, attempt);
  if (!job) return;
  const { samples } = await readSamples(store, job.id, await storedWork(store, job.id, job.work, PAGES_FOR_A_GLANCE));
  const outcome = await summarize(context, job, samples);
  // The page keeps the last preview. If the fault is real, it fails the job at the end.
  if ('error' in outcome) return context.log('warn', 'No preview', { job: job.id, cause: messageOf(outcome.error) });
  await putParts(store, outcome.value, (name) => keys.previewPart(job.id, name));
  await store.put(keys.preview(job.id), outcome.value.overview ?? outcome.value.result);
}

/** Records what a failed or cancelled job spent. */
export async function tally(context: Context, attempt: Attempt): Promise<void> {
  const job = await readJob(context.store, attempt.job);
  if (!job?.work) return;
  const { planSeconds } = job.work;
  let [seconds, shards] = [0, 0];
  await visitShards(context.store, job.id, await storedWork(context.store, job.id, job.work), (shard) => {
    seconds += shard.seconds;
    shards++;
  });
  await updateJob(context, job.id, ({ state }) =>
    state === 'failed' || state === 'cancelled' ? { measured: measuredOf(seconds, shards, planSeconds) } : undefined,
  );
}

async function summarize(
  { store, studies }: StudyContext,
  job: PlannedJob,
  samples: Realized<unknown>[],
): Promise<Outcome<EncodedOutput>> {
  const [plan, first] = await Promise.all([store.get(keys.plan(job.id)), store.get(keys.first(job.id))]);
  if (!plan || !first) return { error: PLAN_GONE };
  const study = await studies.load(job.kind);
  try {
    const { stamp, result } = decode<First>(first.bytes);
    return { value: encodeOutput(stamp, study.summarize(decode(plan.bytes), result, samples)) };
  } catch (error) {
    return { error };
  }
}
