import type { Job } from '../../shared/app/jobs/job.ts';
import type { Context } from '../services/context.ts';
import { groupOf, keys, numberIn } from '../services/keys.ts';
import { listAll, type ListedObject, type Store } from '../services/store.ts';
import type { JobRecord } from './record.ts';
import { groupCount, range, realizationsInGroup, realizationsInShard, type Work } from './shards.ts';

export interface StoredWork {
  groups: number[];
  /** Those outside the merged groups. */
  shards: number[];
  realizations: number;
  /** When the newest of them was written, or 0. */
  latest: number;
}

/** Enough for the shards that a thousand solvers have under way. */
export const PAGES_FOR_A_GLANCE = 3;

/** What a job has stored so far. With few `pages` the cost is bounded, and the count may fall short. */
export async function storedWork(store: Store, id: string, work: Work, pages = Infinity): Promise<StoredWork> {
  const groups = await listAll(store, keys.groups(id));
  const merged = new Set(groups.map(({ key }) => numberIn(key)));
  const open = range(groupCount(work)).filter((group) => !merged.has(group));
  const shards: ListedObject[] = [];
  let after = open.length > 0 ? keys.shardsOf(id, open[0]) : undefined;
  for (let read = 0; after !== undefined && read < pages; read++) {
    const { objects, more } = await store.list(keys.shards(id), { after });
    shards.push(...objects.filter(({ key }) => !merged.has(groupOf(numberIn(key)))));
    after = more ? nextStart(id, objects[objects.length - 1].key, open) : undefined;
  }
  const numbers = shards.map(({ key }) => numberIn(key));
  return {
    groups: [...merged],
    shards: numbers,
    realizations:
      [...merged].reduce((sum, group) => sum + realizationsInGroup(work, group), 0) +
      numbers.reduce((sum, shard) => sum + realizationsInShard(work, shard), 0),
    latest: [...groups, ...shards].reduce((latest, { modified }) => Math.max(latest, modified), 0),
  };
}

/** Goes on from the last key, or jumps over the groups that are merged. */
function nextStart(id: string, lastKey: string, open: number[]): string | undefined {
  const reached = groupOf(numberIn(lastKey));
  const next = open.find((group) => group >= reached);
  if (next === undefined) return undefined;
  return next === reached ? lastKey : keys.shardsOf(id, next);
}

/** The record as the API shows it. */
export async function describeJob(context: Context, job: JobRecord): Promise<Job> {
  const { id, survey, revision, name, kind, hole, site, project, archived, split, state, createdAt, finishedAt } = job;
  const { waitingFor, notice, estimate, measured, failure } = job;
  const progress = await progressOf(context, job);
  const heading = { id, survey, revision, name, kind, hole, site, project, archived, split };
  return { ...heading, state, createdAt, finishedAt, waitingFor, notice, progress, estimate, measured, failure };
}

async function progressOf({ store, now }: Context, job: JobRecord): Promise<Job['progress']> {
  const { work, dispatched, estimate } = job;
  if (!work?.realizations) return undefined;
  const total = work.realizations;
  if (job.state === 'done') return { done: total, total, secondsLeft: 0 };
  const done = (await storedWork(store, job.id, work, PAGES_FOR_A_GLANCE)).realizations;
  if (job.state !== 'running' || !estimate) return { done, total, secondsLeft: null };
  const secondsEach =
    dispatched && done > dispatched.done
      ? (now() - dispatched.at) / 1000 / (done - dispatched.done)
      : estimate.wallSeconds / total;
  return { done, total, secondsLeft: (total - done) * secondsEach };
}
