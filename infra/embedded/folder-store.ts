import { randomUUID } from 'node:crypto';
import { mkdirSync, realpathSync, rmSync } from 'node:fs';
import { mkdir, readFile, realpath, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { hashOf, INBOX } from '../../functions/services/keys.ts';
import {
  PAGE_SIZE,
  type Condition,
  type Listing,
  type Store,
  type StoredObject,
} from '../../functions/services/store.ts';
import { codeOf, ifPresent, isHeld, onceFree } from './file-errors.ts';
import { FILE_NAMES } from './file-names.ts';
import { listFolder } from './list-folder.ts';

/** Given up when the disk fills, which leaves room to record that jobs have failed. */
const RESERVE_BYTES = 256 * 1024;

export interface FolderOptions {
  /** Flushes each write, so that it outlives a power cut. */
  durable?: boolean;
  /** Stands in for the disk in tests. */
  write?: typeof writeFile;
}

export class DiskFullError extends Error {
  override readonly name = 'DiskFullError';
}

/**
 * Keys as files. Each is written aside and renamed into place, so a reader, a crash or a full disk never meets half of
 * one. Conditions hold within one process, which is why a data folder has one owner.
 */
export class FolderStore implements Store {
  readonly root: string;
  private readonly inside: string;
  private readonly staging: string;
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(
    root: string,
    private readonly options: FolderOptions = {},
  ) {
    mkdirSync(root, { recursive: true });
    // The same call as for its files: only the native one expands short names, mapped drives and letter case.
    this.root = realpathSync.native(root);
    this.inside = this.root.endsWith(sep) ? this.root : this.root + sep;
    this.staging = join(this.root, '.staging');
    rmSync(this.staging, { recursive: true, force: true, maxRetries: 10 });
    mkdirSync(this.staging, { recursive: true });
  }

  async get(key: string): Promise<StoredObject | undefined> {
    const path = await this.fileOf(key);
    const bytes = path && (await ifPresent(onceFree(() => readFile(path))));
    if (!bytes) return undefined;
    return { bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), etag: hashOf(bytes) };
  }

  async has(key: string): Promise<boolean> {
    const path = await this.fileOf(key);
    return path !== undefined && (await ifPresent(onceFree(() => stat(path))))?.isFile() === true;
  }

  put(key: string, bytes: Uint8Array | AsyncIterable<Uint8Array>, condition?: Condition): Promise<boolean> {
    return this.inTurn(key, async () => {
      if (condition && !(await this.holds(key, condition))) return false;
      await this.write(key, bytes);
      return true;
    });
  }

  delete(key: string): Promise<void> {
    return this.inTurn(key, async () => {
      const path = await this.fileOf(key);
      if (path) await onceFree(() => rm(path, { force: true }));
      await this.removeEmptyFolders(key);
    });
  }

  async deleteFolder(key: string): Promise<void> {
    const path = await this.fileOf(key);
    if (path) await onceFree(() => rm(path, { recursive: true, force: true, maxRetries: 3 }));
  }

  async list(prefix: string, { after = '', limit = PAGE_SIZE } = {}): Promise<Listing> {
    const folder = prefix.slice(0, prefix.lastIndexOf('/') + 1);
    const path = folder ? await this.fileOf(folder.slice(0, -1)) : this.root;
    const objects = path ? await listFolder(path, folder, { prefix, after, limit: limit + 1 }) : [];
    return { objects: objects.slice(0, limit), more: objects.length > limit };
  }

  /** Sets the reserve aside if there is room for it. */
  async keepReserve(): Promise<void> {
    if (await this.has('.reserve')) return;
    await this.put('.reserve', new Uint8Array(RESERVE_BYTES)).catch((error: unknown) => {
      if (!(error instanceof DiskFullError)) throw error;
    });
  }

  releaseReserve(): Promise<void> {
    return this.delete('.reserve');
  }

  /** The file or folder of a key, unless it is absent or a link leads out of the data folder. */
  async fileOf(key: string): Promise<string | undefined> {
    const path = await ifPresent(onceFree(() => realpath(this.pathOf(key))));
    return path?.startsWith(this.inside) ? path : undefined;
  }

  private pathOf(key: string): string {
    const steps = key.split('/');
    if (steps.some((step) => ['', '.', '..'].includes(step) || step.includes(sep) || step.includes('\0'))) {
      throw new Error(`The key "${key}" would leave the data folder.`);
    }
    return join(this.root, ...steps.map(FILE_NAMES.ofStep));
  }

  /** Those that held the key, but for the top one. */
  private async removeEmptyFolders(key: string): Promise<void> {
    const steps = key.split('/').slice(0, -1);
    const isRemoved = (path: string): Promise<boolean> =>
      rmdir(path).then(
        () => true,
        () => false,
      );
    while (steps.length > 1 && (await isRemoved(this.pathOf(steps.join('/'))))) steps.pop();
  }

  private async holds(key: string, condition: Condition): Promise<boolean> {
    return 'ifAbsent' in condition ? !(await this.has(key)) : (await this.get(key))?.etag === condition.ifMatch;
  }

  private async write(key: string, bytes: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const { durable = false, write = writeFile } = this.options;
    const [path, staged] = [this.pathOf(key), join(this.staging, randomUUID())];
    try {
      await write(staged, bytes, { flush: durable });
      // Users put things in the inbox, and one of them may be a link.
      if (key.startsWith(INBOX)) await this.refuseLinks(key, dirname(path));
      const place = (): Promise<void> =>
        onceFree(() => mkdir(dirname(path), { recursive: true }).then(() => moveOver(staged, path)));
      // A deletion may take the folder away while it is still empty.
      await place().catch((error: unknown) => (codeOf(error) === 'ENOENT' ? place() : Promise.reject(error)));
    } catch (cause) {
      await onceFree(() => rm(staged, { force: true }));
      if (!['ENOSPC', 'EDQUOT'].includes(codeOf(cause))) throw cause;
      throw new DiskFullError(`The disk that holds ${this.root} is full. Free some space, then try again.`, { cause });
    }
  }

  private async refuseLinks(key: string, folder: string): Promise<void> {
    const real = await ifPresent(onceFree(() => realpath(folder)));
    if (!real) return this.refuseLinks(key, dirname(folder));
    if (!(real + sep).startsWith(this.inside)) throw new Error(`The key "${key}" would leave the data folder.`);
  }

  /** Writers of one key go one after another. */
  private inTurn<Value>(key: string, step: () => Promise<Value>): Promise<Value> {
    const turn = (this.turns.get(key) ?? Promise.resolve()).then(step, step);
    const leave = (): void => void (this.turns.get(key) === turn && this.turns.delete(key));
    this.turns.set(key, turn);
    turn.then(leave, leave);
    return turn;
  }
}

/** Windows gives the same code for a folder in the way as for a file that is held. */
async function moveOver(staged: string, path: string): Promise<void> {
  await rename(staged, path).catch(async (cause: unknown) => {
    if (!isHeld(cause) || !(await stat(path).catch(() => undefined))?.isDirectory()) throw cause;
    throw Object.assign(new Error(`${path} is a folder.`, { cause }), { code: 'EISDIR' });
  });
}
