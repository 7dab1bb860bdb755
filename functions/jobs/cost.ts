import type { Job } from '../../shared/app/jobs/job.ts';
import { SOLVER_MEGABYTES, type Settings } from '../services/settings.ts';
import { shardCount, type Work } from './shards.ts';

/** US dollars, on demand in us-east-1, with Lambda on arm64 and no free tier. */
export const PRICES = {
  gigabyteSecond: 0.0000133334,
  invocation: 0.2e-6,
  writeOrList: 5e-6,
  read: 0.4e-6,
  queueRequest: 0.4e-6,
};

/** A shard is written once and its group listed once; it takes three reads; its message is sent, received and deleted. */
const PER_SHARD = PRICES.invocation + 2 * PRICES.writeOrList + 3 * PRICES.read + 3 * PRICES.queueRequest;

export function costOf(computeSeconds: number, shards: number): number {
  return computeSeconds * (SOLVER_MEGABYTES / 1024) * PRICES.gigabyteSecond + shards * PER_SHARD;
}

export function estimateOf(work: Work, secondsEach: number, settings: Settings): NonNullable<Job['estimate']> {
  const shards = shardCount(work);
  const computeSeconds = work.realizations * secondsEach;
  const wallSeconds = Math.max(
    computeSeconds / settings.concurrency,
    Math.min(work.shardSize, work.realizations) * secondsEach,
  );
  return { computeSeconds, wallSeconds, cost: costOf(computeSeconds, shards) };
}

export function measuredOf(computeSeconds: number, shards: number): NonNullable<Job['measured']> {
  return { computeSeconds, cost: costOf(computeSeconds, shards) };
}
