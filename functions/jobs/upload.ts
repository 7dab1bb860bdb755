import { tidyPaths } from '../../shared/app/survey/bundle.ts';
import { leavesSurvey } from '../../shared/study-kit/survey/files.ts';
import { hashOf, INBOX } from '../services/keys.ts';
import { listAll, type Store } from '../services/store.ts';
import type { JobFile } from './inputs.ts';
import type { JobRecord } from './record.ts';

/** What the inbox holds under one name, at one moment. */
export interface Upload {
  files: JobFile[];
  /** A file directly under inbox/, not a folder. */
  lone: boolean;
  /** Changes whenever any of the files does. */
  listing: string;
}

export async function listUpload(store: Store, survey: string): Promise<Upload> {
  const folder = `${INBOX}${survey}/`;
  // The S3 console stands an empty object in for each folder.
  const inFolder = (await listAll(store, folder)).filter(({ key }) => !key.endsWith('/'));
  const lone = inFolder.length === 0;
  const first = lone ? (await store.list(INBOX + survey, { limit: 1 })).objects : [];
  const objects = lone ? first.filter(({ key }) => key === INBOX + survey) : inFolder;
  const byPath = new Map(objects.map((object) => [object.key.slice((lone ? INBOX : folder).length), object]));
  const names = tidyPaths([...byPath.keys()].filter((path) => !leavesSurvey(path)));
  const files = [...byPath].flatMap(([path, { key, size, version }]) => {
    const name = names.get(path);
    return name === undefined ? [] : [{ name, key, size, version }];
  });
  return {
    lone,
    listing: hashOf(JSON.stringify(files)),
    files: files.map(({ name, key, size }) => ({ name, key, size })),
  };
}

/** False where the newest revision already stands for this upload. */
export function needsExamining(latest: JobRecord | undefined, upload: Upload): boolean {
  if (latest?.state === 'planning' && !latest.fingerprint) return true;
  return upload.files.length > 0 && upload.listing !== latest?.seen;
}
