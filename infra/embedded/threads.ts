import { MessageChannel } from 'node:worker_threads';
import { Tinypool } from 'tinypool';
import type { Context } from '../../functions/services/context.ts';
import type { Message } from '../../functions/services/queue.ts';
import { answerCalls, type Task } from './remote-calls.ts';

/** Where the handlers run. */
export interface Executor {
  run(context: Context, message: Message): Promise<void>;
  close(): Promise<void>;
}

const IDLE_MILLISECONDS = 60_000;

/** One thread starts at once, the rest when there is work for them. worker.js is built beside this file. */
export function workerThreads(workers: number): Executor {
  const pool = new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: 1,
    maxThreads: workers + 1,
    idleTimeout: IDLE_MILLISECONDS,
    useAtomics: false,
  });
  return {
    async run(context, message) {
      const { port1, port2 } = new MessageChannel();
      answerCalls(port1, context);
      try {
        const task: Task = { message, settings: context.settings, port: port2 };
        const error: unknown = await pool.run(task, { transferList: [port2] });
        if (error) throw Object.assign(new Error(), error);
      } finally {
        port1.close();
      }
    },
    close: () => pool.destroy(),
  };
}
