import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../shared/core/errors.ts';
import { codeOf } from './file-errors.ts';

const HEARTBEAT_MILLISECONDS = 5000;

/** Keeps a second server off a data folder, and returns the way to let go. A killed server's lock does not count. */
export function lockFolder(folder: string): () => void {
  const path = join(folder, '.lock');
  mkdirSync(folder, { recursive: true });
  const owner = liveOwner(path);
  if (owner) {
    const remedy = 'Stop that server, or give this one another folder with --data';
    throw new InputError({
      file: folder,
      reason: `Another Borewave server, process ${owner}, is using this folder`,
      remedy,
    });
  }
  writeFileSync(path, String(process.pid));
  const beat = (): void => void (statSync(path, { throwIfNoEntry: false }) && utimesSync(path, new Date(), new Date()));
  const heartbeat = setInterval(beat, HEARTBEAT_MILLISECONDS).unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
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
