import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { ListedObject } from '../../functions/services/store.ts';
import { ifPresent } from './file-errors.ts';

interface Page {
  prefix: string;
  after: string;
  limit: number;
  /** Hears of a folder inside that cannot be read, which is then left out. Without it the listing fails. */
  passOver?: (error: unknown) => void;
}

/** Lists the files under `path`, whose key is `folder`, in the order of their keys. Links are left out. */
export async function listFolder(
  path: string,
  folder: string,
  page: Page,
  found: ListedObject[] = [],
): Promise<ListedObject[]> {
  const entries = ((await ifPresent(readdir(path, { withFileTypes: true }))) ?? [])
    .filter((entry) => entry.isFile() || entry.isDirectory())
    .map((entry) => ({ name: entry.name, key: folder + entry.name + (entry.isDirectory() ? '/' : '') }))
    .filter(
      ({ key }) =>
        key.startsWith(page.prefix) && (key > page.after || (key.endsWith('/') && page.after.startsWith(key))),
    )
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  for (const { name, key } of entries) {
    if (found.length >= page.limit) break;
    if (key.endsWith('/')) await listFolder(join(path, name), key, page, found).catch(page.passOver);
    else addFile(join(path, name), key, found);
  }
  return found;
}

function addFile(path: string, key: string, found: ListedObject[]): void {
  // Several times cheaper than waiting for each, and a page is short.
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file) return;
  found.push({ key, size: file.size, modified: file.mtimeMs, version: `${file.size}-${file.mtimeMs}-${file.ctimeMs}` });
}
