import { statSync, type Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { ListedObject } from '../../functions/services/store.ts';
import { ifPresent, onceFree } from './file-errors.ts';
import { FILE_NAMES } from './file-names.ts';

interface Page {
  prefix: string;
  after: string;
  limit: number;
  /** Hears of a file or folder inside that cannot be read, which is then left out. Without it the listing fails. */
  passOver?: (error: unknown) => void;
}

/** Lists the files under `path`, whose key is `folder`, in the order of their keys. Links are left out. */
export async function listFolder(
  path: string,
  folder: string,
  page: Page,
  found: ListedObject[] = [],
): Promise<ListedObject[]> {
  const read = (): Promise<Dirent[]> => readdir(path, { withFileTypes: true });
  // Whoever passes over a folder looks again soon, and need not wait for it.
  const entries = ((await ifPresent(page.passOver ? read() : onceFree(read))) ?? [])
    .filter((entry) => entry.isFile() || entry.isDirectory())
    .map((entry) => ({
      name: entry.name,
      key: folder + FILE_NAMES.toStep(entry.name) + (entry.isDirectory() ? '/' : ''),
    }))
    .filter(
      ({ key }) =>
        key.startsWith(page.prefix) && (key > page.after || (key.endsWith('/') && page.after.startsWith(key))),
    )
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  for (const { name, key } of entries) {
    if (found.length >= page.limit) break;
    if (key.endsWith('/')) await listFolder(join(path, name), key, page, found).catch(page.passOver);
    else await onceFree(async () => addFile(join(path, name), key, found)).catch(page.passOver);
  }
  return found;
}

function addFile(path: string, key: string, found: ListedObject[]): void {
  // Several times cheaper than waiting for each, and a page is short.
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file) return;
  found.push({ key, size: file.size, modified: file.mtimeMs, version: `${file.size}-${file.mtimeMs}-${file.ctimeMs}` });
}
