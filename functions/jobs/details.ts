import type { DetailsVersion } from '../../shared/app/project/service.ts';
import type { Warning } from '../../shared/core/errors.ts';
import { checkFormat } from '../../shared/core/stored-format.ts';
import { FORMAT_VERSION } from '../../shared/core/version.ts';
import type { ProjectDetails } from '../../shared/study-kit/profile/details.ts';
import { keys } from '../services/keys.ts';
import { jsonBytes, parseJson, type Store } from '../services/store.ts';

/** What details/HASH holds. */
export interface StoredDetails {
  formatVersion: number;
  /** Counts the saves, so that one person's does not undo another's. */
  version: number;
  details: ProjectDetails;
  /** The files that gave details. One in the inbox is read once, so that it does not undo what is typed later. */
  files: { name: string; hash: string; notes: Warning[] }[];
}

const UPDATE_TRIES = 8;

async function read(store: Store, project: string): Promise<{ stored: StoredDetails; etag?: string }> {
  const object = await store.get(keys.details(project));
  if (!object) return { stored: { formatVersion: FORMAT_VERSION, version: 0, details: {}, files: [] } };
  return { stored: checkFormat(parseJson<StoredDetails>(object.bytes), `Project ${project}`), etag: object.etag };
}

export async function readDetails(store: Store, project: string): Promise<DetailsVersion> {
  const { details, version, files } = (await read(store, project)).stored;
  return { details: { ...details, name: project }, version, notes: files.flatMap(({ notes }) => notes) };
}

/** Applies `change` to the newest details, again if another writer came first. */
export async function updateDetails(
  store: Store,
  project: string,
  change: (stored: StoredDetails) => Promise<Pick<StoredDetails, 'details' | 'files'> | undefined>,
): Promise<void> {
  for (let tries = 0; tries < UPDATE_TRIES; tries++) {
    const { stored, etag } = await read(store, project);
    const changes = await change(stored);
    if (!changes) return;
    const bytes = jsonBytes({ ...stored, ...changes, version: stored.version + 1 });
    if (await store.put(keys.details(project), bytes, etag ? { ifMatch: etag } : { ifAbsent: true })) return;
  }
  throw new Error(`The details of ${project} kept changing while they were being saved.`);
}
