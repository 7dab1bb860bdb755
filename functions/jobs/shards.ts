import { GROUP_SIZE } from '../services/keys.ts';
import type { Settings } from '../services/settings.ts';

export interface Work {
  realizations: number;
  shardSize: number;
  queue: 'small' | 'bulk';
  planSeconds: number;
}

/** What a solver stores. A group is an encoded list of its shards' bytes. */
export interface Shard {
  firstIndex: number;
  samples: unknown[];
  seconds: number;
}

/** One page then lists all of a job's groups. */
const MOST_SHARDS = 1000 * GROUP_SIZE;

export function shardSizeFor(realizations: number, secondsEach: number, settings: Settings): number {
  if (settings.shardSize) return settings.shardSize;
  const [shortest, longest] = settings.shardSeconds;
  const spread = Math.ceil(realizations / (settings.concurrency * settings.shardsPerSolver));
  const worthwhile = Math.max(spread, Math.floor(shortest / secondsEach));
  const size = Math.min(worthwhile, Math.floor(longest / secondsEach), realizations);
  return Math.max(1, size, Math.ceil(realizations / MOST_SHARDS));
}

type Sizes = Pick<Work, 'realizations' | 'shardSize'>;

export function shardCount({ realizations, shardSize }: Sizes): number {
  return Math.ceil(realizations / shardSize);
}

export function groupCount(work: Sizes): number {
  return Math.ceil(shardCount(work) / GROUP_SIZE);
}

export function shardsInGroup(work: Sizes, group: number): number[] {
  const first = group * GROUP_SIZE;
  return range(Math.min(GROUP_SIZE, shardCount(work) - first)).map((offset) => first + offset);
}

export function realizationsInShard({ realizations, shardSize }: Sizes, shard: number): number {
  return Math.min(shardSize, realizations - shard * shardSize);
}

export function realizationsInGroup({ realizations, shardSize }: Sizes, group: number): number {
  return realizationsInShard({ realizations, shardSize: shardSize * GROUP_SIZE }, group);
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
