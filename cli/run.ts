import { accessSync, constants as access, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findPart } from '../functions/jobs/outputs.ts';
import { describeJob } from '../functions/jobs/progress.ts';
import { readJob, type JobRecord } from '../functions/jobs/record.ts';
import { INBOX, jobId, keys } from '../functions/services/keys.ts';
import { embeddedSettings } from '../functions/services/settings.ts';
import { getRequired, parseJson } from '../functions/services/store.ts';
import { FolderStore } from '../infra/embedded/folder-store.ts';
import { Runtime } from '../infra/embedded/runtime.ts';
import { workerThreads } from '../infra/embedded/threads.ts';
import { inParallel } from '../shared/app/jobs/in-parallel.ts';
import { decode } from '../shared/study-kit/codec.ts';
import type { OutputOptions, WorkerOptions } from './options.ts';
import { cannotWrite, DEFAULT_OUT, deliver, loadExports, writesFiles } from './output.ts';
import { progressReporter, requireDone } from './progress.ts';
import type { Submission } from './submission.ts';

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
    // The report's code loads while the plan is made, which takes one core.
    const [job] = await Promise.all([runToEnd(runtime, submission), writesFiles(options) && loadExports()]);
    const loadPart = async <Part>(name: string): Promise<Part> => {
      const key = await findPart(runtime.store, job, name);
      if (!key) throw new Error(`The result has no part "${name}".`);
      return decode(await getRequired(runtime.store, key));
    };
    await deliver(submission.name, parseJson(await getRequired(runtime.store, keys.result(job.id))), loadPart, options);
  } finally {
    await runtime.close();
  }
}

async function runToEnd(runtime: Runtime, { name, files }: Submission): Promise<JobRecord> {
  await inParallel(files, 8, (file) => runtime.store.put(`${INBOX}${name}/${file.name}`, file.bytes));
  await runtime.notice(name);
  const report = progressReporter();
  const ended = new Promise<true>((resolve, reject) => {
    runtime.onStuck = reject;
    void runtime.queue.idle().then(() => resolve(true));
  });
  for (let wait = PROGRESS_MILLISECONDS / 5; ; wait = Math.min(1.5 * wait, PROGRESS_MILLISECONDS)) {
    const hasEnded = await Promise.race([ended, sleep(wait, false, { ref: false })]);
    const job = await readJob(runtime.store, jobId(name, 1));
    const described = job && (await describeJob(runtime, job));
    if (described) report(described);
    if (!hasEnded) continue;
    if (!job || !described) throw new Error(`No job was made from ${name}.`);
    requireDone(described);
    return job;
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
