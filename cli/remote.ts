import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, JobQuery, JobService } from '../shared/app/jobs/job.ts';
import { sentText } from '../shared/app/jobs/upload.ts';
import type { OutputOptions, ServerOptions } from './options.ts';
import { deliver } from './output.ts';
import { detailOf, progressReporter, requireDone } from './progress.ts';
import { followProject, targetOf } from './remote-projects.ts';
import { withService } from './service.ts';
import { connect } from './sign-in.ts';
import { CommandError, print, printColumns, printJson, say, sayForNow } from './terminal.ts';

type ShowOptions = ServerOptions & { wait?: boolean; json?: boolean };

const NOTICE_MILLISECONDS = 300_000;

export async function submit(path: string, options: ShowOptions & { set?: string[] }): Promise<void> {
  const submission = await (await import('./submission.ts')).readSubmission(path, options.set);
  await withService(options, async (service) => {
    const contents = submission.files.map((file) =>
      'path' in file ? file : { path: file.name, content: new Blob([file.bytes as Uint8Array<ArrayBuffer>]) },
    );
    const survey = await service.upload(submission.name, contents, (_fraction, bytes) => {
      if (process.stderr.isTTY) sayForNow(`Uploading: ${sentText(bytes)}`);
    });
    say(`Uploaded as ${survey}`);
    let job = await firstJob(service, survey);
    if ('surveys' in submission && job.project) {
      return followProject(
        service,
        job.project,
        submission.surveys.map((folder) => `${survey}/${folder}`),
        options,
      );
    }
    if (!options.json) print(job.id);
    if (options.wait) job = await waitFor(service, job.id);
    if (options.json) printJson(job);
    if (options.wait) requireDone(job);
  });
}

export function status(id: string | undefined, options: ShowOptions & JobQuery & { all?: boolean }): Promise<void> {
  if (options.wait && id === undefined) throw new CommandError(2, '--wait needs the id of a job.');
  return withService(options, async (service) => {
    const jobs =
      id === undefined ? await list(service, options) : [await (options.wait ? waitFor(service, id) : service.job(id))];
    if (options.json) jobs.forEach(printJson);
    else if (jobs.length === 0) say('There are no such jobs.');
    else printColumns(jobs.map((job) => [job.id, job.name, job.state, detailOf(job)]));
    for (const job of jobs) sayNotice(job);
    if (options.wait) requireDone(jobs[0]);
  });
}

export function download(
  id: string | undefined,
  options: ServerOptions & OutputOptions & { project?: string },
): Promise<void> {
  const target = targetOf(id, options);
  return withService(options, async (service) => {
    if ('project' in target) {
      const { deliverProject, refuseHole } = await import('./project-output.ts');
      refuseHole(options);
      return deliverProject(service, target.project, target.project, options);
    }
    const job = await service.job(target.job);
    requireDone(job);
    sayNotice(job);
    const result = await service.result(job.id);
    const details = await (await import('../shared/app/project/open.ts')).detailsOfJob(service, job);
    await deliver(job.survey, result, (name) => service.part(job.id, name), options, {
      details,
      revision: job.revision,
    });
  });
}

export function act(action: 'cancel' | 'retry' | 'confirm', id: string, options: ServerOptions): Promise<void> {
  return withService(options, async (service) => {
    await service[action](id);
    say(`Job ${id} is ${(await service.job(id)).state}.`);
  });
}

export async function printToken(options: ServerOptions): Promise<void> {
  const { token } = await connect({ ...options, token: undefined });
  if (!token) throw new CommandError(2, `${options.server} has no sign-in, so it needs no token.`);
  print(await token());
}

function sayNotice({ id, notice }: Job): void {
  if (notice) say(`Warning (${id}): ${notice}`);
}

async function list(
  service: JobService,
  { search, project, archived, sort, all }: JobQuery & { all?: boolean },
): Promise<Job[]> {
  const query = { search, project, archived, sort };
  let page = await service.jobs(query);
  const jobs = [...page.jobs];
  while (all && page.next) {
    page = await service.jobs({ ...query, cursor: page.next });
    jobs.push(...page.jobs);
  }
  if (page.next) say(`These are the ${sort ? 'first' : 'newest'}. Add --all for the rest.`);
  if (page.sortedAmong) say(`Only the newest ${page.sortedAmong} jobs were sorted.`);
  return jobs;
}

async function firstJob(service: JobService, survey: string): Promise<Job> {
  for (const started = Date.now(); Date.now() - started < NOTICE_MILLISECONDS; await sleep(250)) {
    const [job] = await service.revisions(survey);
    if (job) return job;
  }
  throw new CommandError(1, `The server has not noticed ${survey} yet. Look for it later with borewave status.`);
}

async function waitFor(service: JobService, id: string): Promise<Job> {
  const report = progressReporter();
  for (let wait = 100; ; wait = Math.min(1.5 * wait, 2000)) {
    const job = await service.job(id);
    report(job);
    if (!['waiting', 'planning', 'running'].includes(job.state)) return job;
    await sleep(wait);
  }
}
