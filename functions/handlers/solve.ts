import { InputError, messageOf } from '../../shared/core/errors.ts';
import { decode, encode } from '../../shared/study-kit/codec.ts';
import { attemptOf, failJob, runningJob, type PlannedJob } from '../jobs/record.ts';
import { realizationsInShard, shardsInGroup, type Shard } from '../jobs/shards.ts';
import type { StudyContext } from '../services/context.ts';
import { groupOf, keys } from '../services/keys.ts';
import type { MessageOf } from '../services/queue.ts';
import type { Store } from '../services/store.ts';
import { afterGroup } from './dispatch.ts';

const CANCEL_CHECK_MILLISECONDS = 5000;
const PLANS_KEPT = 3;

export const PLAN_GONE =
  "The job's working files have expired, or were made by another version of Borewave. Retry the job to make them again.";

/** Studies cache work against the plan object, so a warm solver keeps it. */
const plansByStore = new WeakMap<Store, Map<string, { plan: unknown }>>();

export async function solve(context: StudyContext, message: MessageOf<'solve'>): Promise<void> {
  const { store } = context;
  const job = await runningJob(store, message);
  if (!job) return;
  const key = keys.shard(job.id, message.shard);
  if (!(await store.has(key))) {
    const bytes = await realizeShard(context, job, message.shard);
    if (!bytes) return;
    await store.put(key, bytes, { ifAbsent: true });
  }
  // Each solver lists after it writes, so the last of a group always sees it complete.
  const group = groupOf(message.shard);
  const { objects } = await store.list(keys.shardsOf(job.id, group));
  if (objects.length === shardsInGroup(job.work, group).length) {
    await context.queue.send('merges', [afterGroup(job, group)]);
  }
}

/** Undefined where the job has stopped. A study is pure, so its error would come again and fails the job at once. */
async function realizeShard(context: StudyContext, job: PlannedJob, shard: number): Promise<Uint8Array | undefined> {
  const fail = (error: unknown): Promise<undefined> => failJob(context, attemptOf(job), error).then(() => undefined);
  const [study, loaded] = await Promise.all([context.studies.load(job.kind), loadPlan(context.store, job.id)]);
  if (!loaded) return fail(PLAN_GONE);
  const firstIndex = shard * job.work.shardSize;
  const count = realizationsInShard(job.work, shard);
  const samples: unknown[] = [];
  const started = context.now();
  for (let checked = started; ;) {
    const index = firstIndex + samples.length;
    try {
      // A study may reuse its buffers, so each sample is copied before the next is made.
      samples.push(snapshot(study.realize(loaded.plan, index)));
      if (samples.length === count) {
        return encode({ firstIndex, samples, seconds: (context.now() - started) / 1000 } satisfies Shard);
      }
    } catch (error) {
      if (error instanceof InputError) return fail(error);
      return fail(new Error(`Realization ${index + 1} failed: ${messageOf(error)}`, { cause: error }));
    }
    if (context.now() - checked < CANCEL_CHECK_MILLISECONDS) continue;
    if (!(await runningJob(context.store, attemptOf(job)))) return undefined;
    checked = context.now();
  }
}

function snapshot(sample: unknown): unknown {
  return typeof sample === 'object' ? decode(encode(sample)) : sample;
}

async function loadPlan(store: Store, id: string): Promise<{ plan: unknown } | undefined> {
  const plans = plansByStore.get(store) ?? new Map<string, { plan: unknown }>();
  plansByStore.set(store, plans);
  let loaded = plans.get(id);
  if (!loaded) {
    const object = await store.get(keys.plan(id));
    if (!object) return undefined;
    loaded = { plan: decode(object.bytes) };
  }
  plans.delete(id);
  plans.set(id, loaded);
  if (plans.size > PLANS_KEPT) plans.delete([...plans.keys()][0]);
  return loaded;
}
