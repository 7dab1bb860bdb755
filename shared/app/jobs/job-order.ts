import { byName } from '../project/names.ts';

export const JOB_ORDERS = ['name', 'project', 'kind', 'hole', 'createdAt', 'state'] as const;

export type JobOrder = (typeof JOB_ORDERS)[number];

/** A minus sign reverses the order. */
export type JobSort = JobOrder | `-${JobOrder}`;

export const NEWEST_FIRST: JobSort = '-createdAt';

export function isJobSort(text: string | null): text is JobSort {
  return JOB_ORDERS.some((field) => text === field || text === `-${field}`);
}

/** Jobs that lack the field come last either way, and ties keep their order. */
export function sortJobs<Job extends Partial<Record<JobOrder, string>>>(jobs: readonly Job[], sort: JobSort): Job[] {
  const [field, sign] = [sort.replace(/^-/, '') as JobOrder, sort.startsWith('-') ? -1 : 1];
  return jobs.toSorted(({ [field]: a }, { [field]: b }) => (a && b ? sign * byName(a, b) : Number(!a) - Number(!b)));
}
