import { setTimeout as sleep } from 'node:timers/promises';

/** What Windows says while a virus scanner, a sync client or another reader holds a file. */
const HELD = ['EPERM', 'EBUSY', ...(process.platform === 'win32' ? ['EACCES'] : [])];
/** About ten seconds in all. */
const WAIT_MILLISECONDS = [5, 10, 20, 40, 80, 160, 320, 640, 1000, 1000, 2000, 2000, 3000];

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

export function isHeld(error: unknown): boolean {
  return HELD.includes(codeOf(error));
}

/** Tries again while another program holds the file. */
export async function onceFree<Value>(use: () => Promise<Value>): Promise<Value> {
  for (const wait of WAIT_MILLISECONDS) {
    try {
      return await use();
    } catch (error) {
      if (!isHeld(error)) throw error;
      await sleep(wait);
    }
  }
  return use();
}

/** Undefined where there is no such file. */
export function ifPresent<Value>(reading: Promise<Value>): Promise<Value | undefined> {
  return reading.catch((error: unknown) => {
    if (['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(codeOf(error))) return undefined;
    throw error;
  });
}
