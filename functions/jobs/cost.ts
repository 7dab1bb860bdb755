import type { Job } from '../../shared/app/jobs/job.ts';
import { PLANNER_MEGABYTES, SOLVER_MEGABYTES, type Settings } from '../services/settings.ts';
import { shardCount, type Work } from './shards.ts';

/** US dollars, on demand in us-east-1, with Lambda on arm64 and no free tier. */
export const PRICES = {
  gigabyteSecond: 0.0000133334,
  invocation: 0.2e-6,
  writeOrList: 5e-6,
  read: 0.4e-6,
  queueRequest: 0.4e-6,
};

/** A shard is written once and its group listed once; it takes three reads; its message is sent, received, leased and deleted. */
const PER_SHARD = PRICES.invocation + 2 * PRICES.writeOrList + 3 * PRICES.read + 4 * PRICES.queueRequest;

/** Planning and combining run in larger functions than the solvers do. */
export function costOf(solverSeconds: number, shards: number, plannerSeconds = 0): number {
  const megabyteSeconds = solverSeconds * SOLVER_MEGABYTES + plannerSeconds * PLANNER_MEGABYTES;
  return (megabyteSeconds / 1024) * PRICES.gigabyteSecond + shards * PER_SHARD;
}

export function estimateOf(work: Work, secondsEach: number, settings: Settings): NonNullable<Job['estimate']> {
  const shards = shardCount(work);
  const computeSeconds = work.realizations * secondsEach;
  const solvers = (work.queue === 'small' && settings.smallJobConcurrency) || settings.concurrency;
  const wallSeconds = Math.max(computeSeconds / solvers, Math.min(work.shardSize, work.realizations) * secondsEach);
  return { computeSeconds, wallSeconds, cost: costOf(computeSeconds, shards, work.planSeconds) };
}

export function measuredOf(
  solverSeconds: number,
  shards: number,
  plannerSeconds: number,
): NonNullable<Job['measured']> {
  return { computeSeconds: solverSeconds + plannerSeconds, cost: costOf(solverSeconds, shards, plannerSeconds) };
}
