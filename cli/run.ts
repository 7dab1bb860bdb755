import { accessSync, constants as access, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeJob } from '../functions/jobs/progress.ts';
import { readJob } from '../functions/jobs/record.ts';
import { INBOX, jobId } from '../functions/services/keys.ts';
import { embeddedSettings } from '../functions/services/settings.ts';
import { FolderStore } from '../infra/embedded/folder-store.ts';
import { Runtime } from '../infra/embedded/runtime.ts';
import { workerThreads } from '../infra/embedded/threads.ts';
import { inParallel } from '../shared/app/jobs/in-parallel.ts';
import type { Job } from '../shared/app/jobs/job.ts';
import type { ProjectUpload } from '../shared/app/project/prepare-upload.ts';
import { InputError } from '../shared/core/errors.ts';
import type { OutputOptions, WorkerOptions } from './options.ts';
import { cannotWrite, DEFAULT_OUT, deliver, loadExports, writesFiles } from './output.ts';
import { progressReporter, requireDone } from './progress.ts';
import { storedResults } from './stored-results.ts';
import type { Submission } from './submission.ts';
import { say, sayForNow } from './terminal.ts';

type RunOptions = OutputOptions & WorkerOptions & { set?: string[] };

const PROGRESS_MILLISECONDS = 1000;

/** The survey goes through the pipeline that `serve` runs, in a data folder that lasts as long as the command. */
export async function runCommand(path: string, options: RunOptions): Promise<void> {
  const { workers = availableParallelism(), shardSize } = options;
  const folder = temporaryFolder();
  const settings = { ...embeddedSettings(workers), shardSize };
  const runtime = new Runtime(new FolderStore(folder), settings, () => {}, workerThreads(workers));
  try {
    const submission = await (await import('./submission.ts')).readSubmission(path, options.set);
    if (writesFiles(options)) prepareFolder(options.out);
    await ('surveys' in submission
      ? runProject(runtime, submission, options)
      : runSurvey(runtime, submission, options));
  } finally {
    await runtime.close();
  }
}

async function runSurvey(runtime: Runtime, { name, files }: Submission, options: RunOptions): Promise<void> {
  await inParallel(files, 8, (file) => runtime.store.put(`${INBOX}${name}/${file.name}`, file.bytes));
  const [id, report] = [jobId(name, 1), progressReporter()];
  const look = async (): Promise<Job | undefined> => {
    const record = await readJob(runtime.store, id);
    const job = record && (await describeJob(runtime, record));
    if (job) report(job);
    return job;
  };
  // The report's code loads while the plan is made, which takes one core.
  const [job] = await Promise.all([runToEnd(runtime, name, look), writesFiles(options) && loadExports()]);
  if (!job) throw new Error(`No job was made from ${name}.`);
  if (job.failure?.problem) throw new InputError(job.failure.problem);
  requireDone(job);
  const stored = storedResults(runtime);
  await deliver(name, await stored.result(id), (part) => stored.part(id, part), options);
}

async function runProject(
  runtime: Runtime,
  { name, surveys, files }: ProjectUpload,
  options: RunOptions,
): Promise<void> {
  const { deliverProject, refuseHole } = await import('./project-output.ts');
  refuseHole(options);
  await inParallel(files, 4, async ({ path, content }) =>
    runtime.store.put(`${INBOX}${name}/${path}`, new Uint8Array(await content.arrayBuffer())),
  );
  say(`${name}: a project of ${surveys.length} ${surveys.length > 1 ? 'surveys' : 'survey'}.`);
  let [said, saidAt] = [0, Date.now()];
  const upload = await runToEnd(runtime, name, async () => {
    if (Date.now() - saidAt >= (process.stderr.isTTY ? PROGRESS_MILLISECONDS : 5 * PROGRESS_MILLISECONDS)) {
      const jobs = await inParallel(surveys, 8, (folder) => readJob(runtime.store, jobId(`${name}/${folder}`, 1)));
      const done = jobs.filter((job) => job?.finishedAt).length;
      if (done > said) sayForNow(`${done} of ${surveys.length} surveys have ended`);
      [said, saidAt] = [done, Date.now()];
    }
    return readJob(runtime.store, jobId(name, 1));
  });
  if (!upload?.project) throw new Error(`No project was made from ${name}.`);
  await deliverProject(storedResults(runtime), upload.project, name, options);
}

/** Calls `look` now and then, and once more at the end. */
async function runToEnd<Seen>(runtime: Runtime, name: string, look: () => Promise<Seen>): Promise<Seen> {
  await runtime.notice(name);
  const ended = new Promise<true>((resolve, reject) => {
    runtime.onStuck = reject;
    void runtime.queue.idle().then(() => resolve(true));
  });
  for (let wait = PROGRESS_MILLISECONDS / 5; ; wait = Math.min(1.5 * wait, PROGRESS_MILLISECONDS)) {
    const hasEnded = await Promise.race([ended, sleep(wait, false, { ref: false })]);
    const seen = await look();
    if (hasEnded) return seen;
  }
}

/** A folder that cannot be written is better found before a long run than after it. */
function prepareFolder(out: string | undefined): void {
  try {
    if (out !== undefined) mkdirSync(out, { recursive: true });
    accessSync(out ?? (existsSync(DEFAULT_OUT) ? DEFAULT_OUT : '.'), access.W_OK);
  } catch (error) {
    throw cannotWrite(out ?? DEFAULT_OUT, error);
  }
}

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'borewave-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  return folder;
}
