import { once } from 'node:events';
import { readdir } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { sweep } from '../../functions/handlers/recover.ts';
import { isActive, readJobOrFault } from '../../functions/jobs/record.ts';
import { CLAIMS, SCRATCH, SCRATCH_DAYS } from '../../functions/services/keys.ts';
import { listAll } from '../../functions/services/store.ts';
import { messageOf } from '../../shared/core/errors.ts';
import { ifPresent } from './file-errors.ts';
import { createHttpServer } from './http-server.ts';
import { InboxWatcher, type Pace } from './inbox-watcher.ts';
import type { Runtime } from './runtime.ts';

export interface Served {
  address: string;
  close(): Promise<void>;
}

const MINUTE = 60_000;

/** Serves the site and the API on loopback, watches the inbox, and takes up the jobs that were left unfinished. */
export async function serve(runtime: Runtime, options: { port: number; site: string; pace?: Pace }): Promise<Served> {
  const server = createHttpServer(runtime, options.site).listen(options.port, '127.0.0.1');
  await once(server, 'listening');
  await keepHouse(runtime, 0);
  const watcher = new InboxWatcher(runtime, options.pace);
  const housekeeping = setInterval(() => void keepHouse(runtime, 10 * MINUTE), 10 * MINUTE);
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      clearInterval(housekeeping);
      watcher.stop();
      server.close().closeAllConnections();
      await runtime.close();
    },
  };
}

async function keepHouse(runtime: Runtime, patience: number): Promise<void> {
  try {
    await expireScratch(runtime);
    await expireClaims(runtime);
    // Queues in memory lose nothing while the server runs, so only a restart revives a job that has its shards queued.
    await sweep(runtime, { planning: patience, running: patience === 0 ? 0 : Infinity });
  } catch (error) {
    runtime.log('error', 'Unfinished jobs could not be resumed', { cause: messageOf(error) });
    setTimeout(() => void keepHouse(runtime, patience), MINUTE / 4).unref();
  }
}

/** What the bucket's lifecycle rule does in the cloud. */
async function expireScratch({ store, now }: Runtime): Promise<void> {
  for (const id of (await ifPresent(readdir(join(store.root, SCRATCH)))) ?? []) {
    const job = await readJobOrFault(store, id);
    if (job instanceof Error || (job && isActive(job))) continue;
    const days = job ? (now() - Date.parse(job.updatedAt)) / (24 * 60 * MINUTE) : Infinity;
    if (job?.state === 'done' || job?.deleted || days > SCRATCH_DAYS) await store.deleteFolder(SCRATCH + id);
  }
}

async function expireClaims({ store, now }: Runtime): Promise<void> {
  for (const { key, modified } of await listAll(store, CLAIMS))
    if (now() - modified > 60 * MINUTE) await store.delete(key);
}
