import { mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../shared/core/errors.ts';
import { codeOf, isHeld, onceFree } from './file-errors.ts';

const HEARTBEAT_MILLISECONDS = 5000;

/** Keeps a second server off a data folder, and returns the way to let go. A killed server's lock does not count. */
export async function lockFolder(folder: string): Promise<() => void> {
  const path = join(folder, '.lock');
  mkdirSync(folder, { recursive: true });
  const owner = await onceFree(async () => liveOwner(path));
  if (owner) {
    const remedy = 'Stop that server, or give this one another folder with --data';
    throw new InputError({
      file: folder,
      reason: `Another Borewave server, process ${owner}, is using this folder`,
      remedy,
    });
  }
  await onceFree(() => writeFile(path, String(process.pid)));
  // A missed beat does no harm, as the next comes well before the lock is stale.
  const beat = (): void => void onceFree(() => utimes(path, new Date(), new Date())).catch(() => undefined);
  const heartbeat = setInterval(beat, HEARTBEAT_MILLISECONDS).unref();
  return () => {
    clearInterval(heartbeat);
    try {
      rmSync(path, { force: true });
    } catch (error) {
      // The lock of a process that has ended does not count.
      if (!isHeld(error)) throw error;
    }
  };
}

function liveOwner(path: string): number | undefined {
  const lock = statSync(path, { throwIfNoEntry: false });
  // Process numbers are reused, so a lock also has to be fresh.
  if (!lock || Date.now() - lock.mtimeMs > 4 * HEARTBEAT_MILLISECONDS) return undefined;
  const owner = Number(readFileSync(path, 'utf8'));
  return owner > 0 && owner !== process.pid && isAlive(owner) ? owner : undefined;
}

function isAlive(pid: number): boolean {
  try {
    // Linux lists a killed process until its parent collects it.
    if (process.platform === 'linux') return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
