import type { MessagePort } from 'node:worker_threads';
import type { Context } from '../../functions/services/context.ts';
import type { Message } from '../../functions/services/queue.ts';
import type { Settings } from '../../functions/services/settings.ts';
import { messageOf } from '../../shared/core/errors.ts';

/** The main thread owns the folder and the queues. A worker reaches them through the port that comes with its task. */
export interface Task {
  message: Message;
  settings: Settings;
  port: MessagePort;
}

export type Method = 'get' | 'has' | 'put' | 'delete' | 'list' | 'send' | 'log';

interface Call {
  id: number;
  method: Method;
  args: unknown[];
}

interface Reply {
  id: number;
  value?: unknown;
  error?: { name: string; message: string };
}

export function answerCalls(port: MessagePort, { store, queue, log }: Context): void {
  port.on('message', async ({ id, method, args }: Call) => {
    const owner = { send: queue, log: { log } }[method as string] ?? store;
    try {
      const value = await (owner as unknown as Record<Method, (...args: unknown[]) => unknown>)[method](...args);
      port.postMessage({ id, value } satisfies Reply);
    } catch (error) {
      const name = error instanceof Error ? error.name : 'Error';
      port.postMessage({ id, error: { name, message: messageOf(error) } } satisfies Reply);
    }
  });
}

export function caller(port: MessagePort): (method: Method, args: unknown[]) => Promise<unknown> {
  const open = new Map<number, (reply: Reply) => void>();
  let calls = 0;
  port.on('message', (reply: Reply) => {
    open.get(reply.id)?.(reply);
    open.delete(reply.id);
  });
  return (method, args) =>
    new Promise((resolve, reject) => {
      open.set(++calls, ({ value, error }) => (error ? reject(Object.assign(new Error(), error)) : resolve(value)));
      port.postMessage({ id: calls, method, args } satisfies Call);
    });
}
