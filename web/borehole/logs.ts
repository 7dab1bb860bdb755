import type { Job } from '../../shared/app/jobs/job.ts';
import { loadPresenter } from '../../shared/app/registry.ts';
import type { LabelledLog } from '../../shared/presentation/borehole.ts';
import type { HoleLog } from '../../shared/presentation/content.ts';
import { service } from '../shell/connection.ts';

/** One hole of one job, as `JOB:HOLE` in the page's address. */
export type LogKey = string;

export interface ChosenLog extends LabelledLog {
  key: LogKey;
  job: Job;
}

export const logKey = (id: string, hole: string): LogKey => `${id}:${hole}`;

const loaded = new Map<string, Promise<HoleLog[]>>();

/** A finished result never changes, so each is fetched once. */
export function logsOf(id: string): Promise<HoleLog[]> {
  const logs =
    loaded.get(id) ??
    service.result(id).then(async (result) => (await loadPresenter(result.kind)).logs?.(result) ?? []);
  loaded.set(id, logs);
  logs.catch(() => loaded.delete(id));
  return logs;
}

export async function chosenLog(key: LogKey): Promise<ChosenLog> {
  const [id, ...rest] = key.split(':');
  const hole = rest.join(':');
  const [job, logs] = await Promise.all([service.job(id), logsOf(id)]);
  const log = logs.find((each) => each.hole === hole);
  if (!log) throw new Error(`${job.name} has no log of a hole “${hole}”.`);
  const name = job.name.includes(hole) ? job.name : `${hole}, ${job.name}`;
  return { key, job, log, label: job.revision > 1 ? `${name}, rev. ${job.revision}` : name };
}

/** Finished jobs whose kind of study gives depth logs. */
export async function jobsWithLogs(search?: string): Promise<Job[]> {
  const { jobs } = await service.jobs({ search });
  const withLogs = jobs.map(async (job) =>
    job.state === 'done' && job.kind && (await loadPresenter(job.kind)).logs ? [job] : [],
  );
  return (await Promise.all(withLogs)).flat();
}

/** A job's hole, with the newest revision of every other survey that names that hole and no other site. */
export async function sameHole(id: string, hole: string | undefined): Promise<LogKey[]> {
  const [job, logs] = await Promise.all([service.job(id), logsOf(id)]);
  const name = hole ?? logs[0]?.hole;
  if (name === undefined) return [];
  const keys = [logKey(id, name)];
  const surveys = new Set([job.survey]);
  for (const other of await jobsWithLogs(name)) {
    const elsewhere = other.site && job.site && other.site !== job.site;
    if ((other.hole ?? other.name) !== name || elsewhere || surveys.has(other.survey)) continue;
    surveys.add(other.survey);
    if ((await logsOf(other.id)).some((log) => log.hole === name)) keys.push(logKey(other.id, name));
  }
  return keys;
}
