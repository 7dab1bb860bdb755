import { storedWork, type StoredWork } from '../jobs/progress.ts';
import { attemptOf, updateJob, type PlannedJob } from '../jobs/record.ts';
import { groupCount, range, shardsInGroup } from '../jobs/shards.ts';
import type { Context } from '../services/context.ts';
import type { Message } from '../services/queue.ts';

/** Asks for whatever the store still lacks: shards, the merges of complete groups, or only the result. */
export async function dispatch(context: Context, job: PlannedJob): Promise<void> {
  const { store, queue } = context;
  const stored = await storedWork(store, job.id, job.work);
  const { solves, merges } = remainingSteps(job, stored);
  const dispatched = { at: context.now(), done: stored.realizations };
  await queue.send(job.work.queue, solves);
  await queue.send('merges', merges);
  await updateJob(context, job.id, ({ attempt }) => (attempt === job.attempt ? { dispatched } : undefined));
  context.log('info', 'Shards queued', { job: job.id, shards: solves.length, queue: job.work.queue });
}

function remainingSteps(job: PlannedJob, stored: StoredWork): { solves: Message[]; merges: Message[] } {
  const [merged, solved] = [new Set(stored.groups), new Set(stored.shards)];
  const open = range(groupCount(job.work)).filter((group) => !merged.has(group));
  const solves: Message[] = [];
  const merges: Message[] = open.length === 0 ? [{ type: 'finish', ...attemptOf(job) }] : [];
  for (const group of open) {
    const missing = shardsInGroup(job.work, group).filter((shard) => !solved.has(shard));
    for (const shard of missing) solves.push({ type: 'solve', ...attemptOf(job), shard });
    if (missing.length === 0) merges.push(afterGroup(job, group));
  }
  return { solves, merges };
}

/** The step that follows a group's last shard. A job of one group needs no merge. */
export function afterGroup(job: PlannedJob, group: number): Message {
  return groupCount(job.work) === 1
    ? { type: 'finish', ...attemptOf(job) }
    : { type: 'merge', ...attemptOf(job), group };
}
