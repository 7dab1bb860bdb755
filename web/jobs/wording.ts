import type { Job, JobState } from '../../shared/app/jobs/job.ts';
import { KINDS } from '../../shared/app/registry.ts';

export const STATE_TITLES: Record<JobState, string> = {
  waiting: 'Waiting for files',
  planning: 'Reading',
  held: 'Needs confirming',
  running: 'Running',
  done: 'Done',
  failed: 'Failed',
  cancelled: 'Cancelled',
};

export function isSettled(job: Job): boolean {
  return ['done', 'failed', 'cancelled'].includes(job.state);
}

export function kindTitle(job: Job): string {
  return KINDS[job.kind ?? '']?.title ?? 'Survey';
}

export function when(time: string): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function duration(seconds: number): string {
  if (seconds < 1) return 'under a second';
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function dollars(cost: number): string {
  return cost < 0.01 ? 'under $0.01' : `$${cost.toFixed(2)}`;
}
