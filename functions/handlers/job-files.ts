import { InputError } from '../../shared/core/errors.ts';
import { checkLimit } from '../../shared/core/limits.ts';
import type { SurveyFiles } from '../../shared/study-kit/study.ts';
import { surveyFiles } from '../../shared/study-kit/survey/files.ts';
import type { JobFile } from '../jobs/inputs.ts';
import { INPUTS } from '../services/keys.ts';
import type { Store } from '../services/store.ts';

export type Outcome<Value> = { value: Value } | { error: unknown };

/**
 * Lends a job's files to `step`, whose own error comes back as an outcome. A fault of the store is thrown, even where
 * the step caught it and went on, since another delivery may cure it. `read` collects the names of the files read.
 */
export async function withFiles<Value>(
  store: Store,
  list: readonly JobFile[],
  step: (files: SurveyFiles) => Promise<Value>,
  read = new Set<string>(),
): Promise<Outcome<Value>> {
  const byName = new Map(list.map((file) => [file.name, file]));
  const storeFaults: unknown[] = [];
  const load = async (name: string): Promise<Uint8Array> => {
    read.add(name);
    return loadFile(store, byName.get(name) as JobFile).catch((error: unknown) => {
      if (!(error instanceof InputError)) storeFaults.push(error);
      throw error;
    });
  };
  let outcome: Outcome<Value>;
  try {
    outcome = { value: await step(surveyFiles([...byName.keys()], load)) };
  } catch (error) {
    outcome = { error };
  }
  if (storeFaults.length > 0) throw storeFaults[0];
  return outcome;
}

export async function loadFile(store: Store, { name, key, size }: JobFile): Promise<Uint8Array> {
  checkLimit('fileBytes', size, { file: name });
  const object = await store.get(key);
  if (object) return object.bytes;
  // A deletion that took it by a race puts it back, so another try may find it.
  if (key.startsWith(INPUTS)) throw new Error(`The stored copy of ${name} is missing.`);
  throw new InputError({ file: name, reason: 'The file has left the inbox', remedy: 'Upload it again' });
}
