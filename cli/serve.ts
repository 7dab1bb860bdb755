import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Log } from '../functions/services/context.ts';
import { embeddedSettings } from '../functions/services/settings.ts';
import { codeOf } from '../infra/embedded/file-errors.ts';
import { lockFolder } from '../infra/embedded/folder-lock.ts';
import { FolderStore } from '../infra/embedded/folder-store.ts';
import { Runtime } from '../infra/embedded/runtime.ts';
import { serve, type Served } from '../infra/embedded/serve.ts';
import { workerThreads } from '../infra/embedded/threads.ts';
import { DEFAULT_PORT, type WorkerOptions } from './options.ts';
import { CommandError, print, say } from './terminal.ts';

type ServeOptions = WorkerOptions & { port?: number; data: string; costCap?: number };

/** The build puts the site beside this file. */
const SITE = fileURLToPath(new URL('site', import.meta.url));

/** One line of JSON for each event, as in the cloud, or plain words on a terminal. */
const log: Log = (level, message, fields) => {
  if (!process.stderr.isTTY)
    return say(JSON.stringify({ timestamp: new Date().toISOString(), level, message, ...fields }));
  say(
    [new Date().toLocaleTimeString(), message, fields.job ?? fields.survey, fields.cause ?? fields.notice]
      .filter(Boolean)
      .join('  '),
  );
};

export async function serveCommand(options: ServeOptions): Promise<void> {
  const { workers = availableParallelism(), shardSize, costCap } = options;
  const data = resolve(options.data);
  process.on('exit', await lockFolder(data));
  const store = new FolderStore(data, { durable: true });
  const runtime = new Runtime(store, { ...embeddedSettings(workers), shardSize, costCap }, log, workerThreads(workers));
  const { address } = await listen(runtime, options.port).catch(async (error: unknown) => {
    await runtime.close();
    throw error;
  });
  print(`Borewave is at ${address}`);
  say(`Drop surveys on that page, or copy them into ${join(data, 'inbox')}. Ctrl+C stops the server.`);
  // Every write is atomic and unfinished jobs resume, so there is nothing to wait for.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(0));
}

async function listen(runtime: Runtime, port: number | undefined): Promise<Served> {
  try {
    return await serve(runtime, { port: port ?? DEFAULT_PORT, site: SITE });
  } catch (error) {
    // Windows reserves ranges of ports, and answers EACCES for them.
    const fault = { EADDRINUSE: 'in use', EACCES: 'reserved by the system' }[codeOf(error)];
    if (!fault || port === 0 || (error as NodeJS.ErrnoException).syscall !== 'listen') throw error;
    if (port === undefined) return listen(runtime, 0);
    throw new CommandError(1, `Port ${port} is ${fault}. Choose another, or take a free one with --port 0.`);
  }
}
