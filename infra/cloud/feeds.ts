import { QUEUE_NAMES, type QueueName } from '../../functions/services/queue.ts';
import { sum } from '../../shared/core/statistics.ts';
import type { StackOptions } from './options.ts';
import type { FunctionName } from './permissions.ts';

export interface Feed {
  consumer: FunctionName;
  batchSize: number;
  maxConcurrency: number;
  /** The queue that takes its messages instead. It then drives nothing itself. */
  divertedTo?: QueueName;
}

export type Feeds = Record<QueueName, Feed>;

type Sizes = Pick<StackOptions, 'concurrency' | 'smallJobConcurrency' | 'concurrencyQuota'>;

/** SQS drives no fewer functions from one queue. */
const FEWEST = 2;

export function functionsDriven(feeds: Feeds): number {
  return sum(QUEUE_NAMES.map((name) => (feeds[name].divertedTo ? 0 : feeds[name].maxConcurrency)));
}

/** What is kept back from the queues, so that busy solvers never starve the API. */
export function keptForApi(quota: number): number {
  return Math.min(20, Math.ceil(quota / 5));
}

/** A shard or a plan may take most of a function's time, so each has one to itself. */
export function feedsOf({ concurrency, smallJobConcurrency, concurrencyQuota }: Sizes): Feeds {
  const feeds: Feeds = {
    uploads: { consumer: 'Ingest', batchSize: 10, maxConcurrency: FEWEST },
    plans: { consumer: 'Ingest', batchSize: 1, maxConcurrency: 10 },
    small: { consumer: 'Solve', batchSize: 1, maxConcurrency: smallJobConcurrency },
    bulk: { consumer: 'Solve', batchSize: 1, maxConcurrency: concurrency },
    merges: { consumer: 'Aggregate', batchSize: 1, maxConcurrency: 10 },
    deletions: { consumer: 'Purge', batchSize: 1, maxConcurrency: FEWEST },
    dead: { consumer: 'Recover', batchSize: 10, maxConcurrency: FEWEST },
  };
  const room = concurrencyQuota - keptForApi(concurrencyQuota);
  if (room < FEWEST * QUEUE_NAMES.length) {
    // Too few for every queue, so three pairs share. S3 sends to `uploads`, which therefore stays.
    feeds.plans.divertedTo = 'uploads';
    feeds.uploads.batchSize = 1;
    feeds.deletions.divertedTo = 'merges';
    feeds.small.divertedTo = 'bulk';
  }
  const driving = Object.values(feeds).filter(({ divertedTo }) => !divertedTo);
  const least = FEWEST * driving.length;
  const share = Math.min(1, (room - least) / (functionsDriven(feeds) - least));
  for (const feed of driving) feed.maxConcurrency = FEWEST + Math.floor(share * (feed.maxConcurrency - FEWEST));
  return feeds;
}

/** The feed that serves a queue's messages. */
export function serving(feeds: Feeds, name: QueueName): QueueName {
  return feeds[name].divertedTo ?? name;
}

/** The functions whose work one function does: its own, and that of any queue diverted to it. */
export function dutiesOf(feeds: Feeds, name: FunctionName): FunctionName[] {
  const served = QUEUE_NAMES.filter((queue) => feeds[serving(feeds, queue)].consumer === name);
  return [...new Set([name, ...served.map((queue) => feeds[queue].consumer)])];
}
