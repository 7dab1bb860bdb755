import {
  isNamedAsProject,
  isNamedAsSurvey,
  isSurveyPath,
  layoutOf,
  type Layout,
} from '../../shared/app/project/layout.ts';
import { tidyPaths } from '../../shared/app/survey/bundle.ts';
import { leavesSurvey } from '../../shared/study-kit/survey/files.ts';
import { hashOf, INBOX } from '../services/keys.ts';
import { listAll, type ListedObject, type Store } from '../services/store.ts';
import type { JobFile } from './inputs.ts';
import type { JobRecord } from './record.ts';
import { isOpen } from './revisions.ts';

/** What the inbox holds under one name, at one moment. */
export interface Upload {
  files: JobFile[];
  /** A file directly under inbox/, not a folder. */
  lone: boolean;
  /** Changes whenever any of the files does. */
  listing: string;
  /** The same files, by their paths in the folder. */
  objects: Map<string, ListedObject>;
  /** With the system files that a survey passes over. */
  listed: ListedObject[];
}

export async function listUpload(store: Store, survey: string): Promise<Upload> {
  const folder = `${INBOX}${survey}/`;
  // The S3 console stands an empty object in for each folder.
  const inFolder = (await listAll(store, folder)).filter(({ key }) => !key.endsWith('/'));
  if (inFolder.length > 0) return uploadOf(folder, inFolder);
  const first = survey.includes('/') ? [] : (await store.list(INBOX + survey, { limit: 1 })).objects;
  return {
    ...uploadOf(
      INBOX,
      first.filter(({ key }) => key === INBOX + survey),
    ),
    lone: true,
  };
}

export function uploadOf(folder: string, listed: ListedObject[]): Upload {
  const byPath = new Map(listed.map((object) => [object.key.slice(folder.length), object]));
  const names = tidyPaths([...byPath.keys()].filter((path) => !leavesSurvey(path)));
  const objects = new Map([...byPath].filter(([path]) => names.has(path)));
  const files = [...objects].map(([path, { key, size, version }]) => ({
    name: names.get(path) as string,
    key,
    size,
    version,
  }));
  return {
    lone: false,
    listing: hashOf(JSON.stringify(files)),
    files: files.map(({ name, key, size }) => ({ name, key, size })),
    objects,
    listed,
  };
}

/** False where the newest revision already stands for this upload. */
export function needsExamining(latest: JobRecord | undefined, upload: Upload): boolean {
  if (latest?.state === 'planning' && !latest.fingerprint) return true;
  return upload.files.length > 0 && upload.listing !== latest?.seen;
}

/** The layout of a folder in the inbox that is a project. It stays one while its surveys come and go. */
export function projectLayout(upload: Upload, latest: JobRecord | undefined): Layout | undefined {
  if (upload.lone) return undefined;
  const paths = [...upload.objects.keys()];
  const layout = layoutOf(paths);
  if (!latest?.split) {
    const isOneSurvey =
      latest && (isOpen(latest) ? latest.edits : latest.fingerprint && latest.seen === upload.listing);
    return !isOneSurvey && isNamedAsProject(layout) ? layout : undefined;
  }
  const opened = isNamedAsProject(layout) ? layout : layoutOf(paths, layout.wrapper.replace(/[^/]*\/$/, ''));
  return opened.root.some(isSurveyPath) ? undefined : opened;
}

/** The files that are in none of a project's surveys. */
export function outsideSurveys({ root, folders }: Layout): string[] {
  return [...root, ...[...folders].flatMap(([folder, paths]) => (isNamedAsSurvey(folder, paths) ? [] : paths))];
}
