import { readJob } from '../../functions/jobs/record.ts';
import type { Context, Log } from '../../functions/services/context.ts';
import { SCRATCH } from '../../functions/services/keys.ts';
import { MAX_RECEIVES, type Message, type Queue } from '../../functions/services/queue.ts';
import type { Settings } from '../../functions/services/settings.ts';
import { messageOf } from '../../shared/core/errors.ts';
import type { FolderStore } from './folder-store.ts';
import { LocalQueue } from './local-queue.ts';
import type { Executor } from './threads.ts';

const FIRST_RETRY_MILLISECONDS = 50;

/** How long a message waits when even its failure cannot be recorded. */
const STUCK_MILLISECONDS = 5000;

/** The pipeline on one machine: a folder, queues in memory, and the handlers that run in the cloud. */
export class Runtime implements Context {
  readonly queue: LocalQueue;
  readonly now = Date.now;
  /** Hears of a failure that could not be stored. Its message waits, and is tried again. */
  onStuck?: (error: unknown) => void;

  constructor(
    readonly store: FolderStore,
    readonly settings: Settings,
    readonly log: Log,
    private readonly executor: Executor,
  ) {
    this.queue = new LocalQueue(settings.concurrency, {
      run: (message) => this.run(message),
      failed: (message, error, receives) => this.failed(message, error, receives),
    });
  }

  notice(survey: string): Promise<void> {
    return this.queue.send('uploads', [{ type: 'ingest', survey }]);
  }

  async close(): Promise<void> {
    this.queue.close();
    await this.executor.close();
  }

  private async run(message: Message): Promise<void> {
    if (message.type === 'plan') await this.store.keepReserve();
    await this.runThenSend(message);
    if (message.type === 'finish' && (await readJob(this.store, message.job))?.state === 'done') {
      await this.store.deleteFolder(SCRATCH + message.job);
    }
  }

  /** A step's messages wait until it ends, so that its thread, with the study loaded, takes the first of them. */
  private async runThenSend(message: Message): Promise<void> {
    const { store, settings, log, now } = this;
    const sent: Parameters<Queue['send']>[] = [];
    const queue: Queue = { send: async (...sending) => void sent.push(sending) };
    try {
      await this.executor.run({ store, queue, settings, log, now }, message);
    } finally {
      for (const sending of sent) await this.queue.send(...sending);
    }
  }

  private async failed(message: Message, error: unknown, receives: number): Promise<number | undefined> {
    this.log('warn', 'Step failed', { ...message, receives, cause: messageOf(error) });
    if (receives < MAX_RECEIVES) return FIRST_RETRY_MILLISECONDS * 2 ** (receives - 1);
    try {
      if (error instanceof Error && error.name === 'DiskFullError') await this.store.releaseReserve();
      const { deadLetter } = await import('../../functions/handlers/recover.ts');
      await deadLetter(this, { ...message, cause: messageOf(error) });
      return undefined;
    } catch (cause) {
      this.log('error', 'A failure could not be recorded', { ...message, cause: messageOf(cause) });
      this.onStuck?.(cause);
      return STUCK_MILLISECONDS;
    }
  }
}
