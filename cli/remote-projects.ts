import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, JobService } from '../shared/app/jobs/job.ts';
import { deletionLines } from '../shared/app/project/deletion-lines.ts';
import { byName } from '../shared/app/project/names.ts';
import type { FileNotes, Removable } from '../shared/app/project/service.ts';
import { readInput } from './disk-files.ts';
import type { ServerOptions } from './options.ts';
import { detailOf } from './progress.ts';
import { agrees } from './prompt.ts';
import { withService } from './service.ts';
import { CommandError, print, printColumns, printJson, say, sayForNow } from './terminal.ts';

type TargetOptions = ServerOptions & { project?: string };

const NOTICE_MILLISECONDS = 300_000;

export function targetOf(job: string | undefined, { project }: TargetOptions): Removable {
  if (job !== undefined && project === undefined) return { job };
  if (job === undefined && project !== undefined) return { project };
  throw new CommandError(2, 'Give the id of a job, or --project and the name of a project.');
}

export function listProjects(options: ServerOptions & { json?: boolean }): Promise<void> {
  return withService(options, async (service) => {
    const projects = await service.projects();
    if (options.json) projects.forEach(printJson);
    else if (projects.length === 0) say('There are no projects.');
    else printColumns(projects.map(({ name, archived }) => [name, archived ? 'archived' : '']));
  });
}

export function details(project: string, paths: string[], options: ServerOptions & { hole?: string }): Promise<void> {
  return withService(options, async (service) => {
    const stored = await service.details(project);
    if (paths.length === 0) return printJson(stored.details);
    const { addDetails } = await import('../shared/app/project/details/read.ts');
    let changed = stored.details;
    const files: FileNotes[] = [];
    for (const path of paths) {
      const added = await addDetails(changed, { name: basename(path), bytes: await readInput(path) }, options.hole);
      for (const { message } of added.notes) say(message);
      changed = added.details;
      files.push({ name: basename(path), notes: added.notes });
    }
    await service.saveDetails(project, changed, stored.version, files);
    say(`Saved. Holes with details: ${Object.keys(changed.holes ?? {}).length}.`);
  });
}

export function shelve(action: 'archive' | 'restore', job: string | undefined, options: TargetOptions): Promise<void> {
  const target = targetOf(job, options);
  return withService(options, async (service) => {
    await service[action](target);
    say(action === 'archive' ? 'Archived. borewave restore undoes this.' : 'Restored.');
  });
}

export function remove(job: string | undefined, options: TargetOptions & { yes?: boolean }): Promise<void> {
  const target = targetOf(job, options);
  return withService(options, async (service) => {
    const deletion = await service.deletion(target);
    say(['This deletes for good:', ...deletionLines(deletion).map((line) => `  ${line}`)].join('\n'));
    if (!options.yes && !(await agrees('Delete these?')))
      throw new CommandError(2, 'Nothing was deleted. Add --yes to delete without being asked.');
    await service.delete(target, deletion.confirmation);
    say('Deleted.');
  });
}

/** Prints the jobs of the surveys that have just been uploaded to a project. */
export async function followProject(
  service: JobService,
  project: string,
  surveys: readonly string[],
  { wait, json }: { wait?: boolean; json?: boolean },
): Promise<void> {
  const isBusy = ({ state }: Job): boolean => state === 'planning' || state === 'running';
  let jobs: Job[];
  for (const started = Date.now(); ; await sleep(500)) {
    jobs = (await service.project(project)).members
      .map(({ job }) => job)
      .filter(({ survey }) => surveys.includes(survey));
    // All the files are there, so a job that waits for its survey.json has only not seen it yet.
    const unseen = jobs.length < surveys.length || jobs.some(({ waitingFor }) => waitingFor?.includes('survey.json'));
    if (unseen ? Date.now() - started > NOTICE_MILLISECONDS : !wait || !jobs.some(isBusy)) break;
    if (process.stderr.isTTY)
      sayForNow(`${jobs.filter(({ state }) => state === 'done').length} of ${surveys.length} surveys are done`);
  }
  say(`The project is ${project}`);
  for (const job of jobs.sort((a, b) => byName(a.survey, b.survey))) {
    if (json) printJson(job);
    else print(job.id);
    if (job.state !== 'done' && !isBusy(job)) say(`${job.survey} is ${job.state}: ${detailOf(job)}`);
  }
  if (wait && !jobs.some(({ state }) => state === 'done'))
    throw new CommandError(2, `No survey of ${project} has a result.`);
}
