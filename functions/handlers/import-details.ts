import { mayHoldDetails } from '../../shared/app/project/details/detail-files.ts';
import type { Folder } from '../../shared/app/project/find-surveys.ts';
import { isProjectPath } from '../../shared/app/project/layout.ts';
import { InputError } from '../../shared/core/errors.ts';
import { updateDetails } from '../jobs/details.ts';
import { hashOf } from '../services/keys.ts';
import type { Store } from '../services/store.ts';

/** Reads the files beside a project's surveys into its details. One that cannot be read leaves a note, and stops nothing.
 * `wrapper` is the folder around the whole upload. */
export async function importDetails(
  store: Store,
  project: string,
  { paths, load }: Folder,
  wrapper: string,
): Promise<void> {
  // project.json is last, as it outranks the rest.
  const names = paths.filter(mayHoldDetails).sort((a, b) => Number(isProjectPath(a)) - Number(isProjectPath(b)));
  if (names.length === 0) return;
  const { addDetails, unreadNote } = await import('../../shared/app/project/details/read.ts');
  await updateDetails(store, project, async (stored) => {
    let { details, files } = stored;
    // A table that gave no details may since have become part of a survey.
    const current = files.filter(({ name, notes }) => names.includes(name) || notes[0]?.code !== 'details-not-read');
    if (current.length < files.length) files = current;
    for (const name of names) {
      const read = { name, hash: '', notes: [] as (typeof files)[number]['notes'] };
      try {
        const bytes = await load(name);
        read.hash = hashOf(bytes);
        if (files.some((file) => file.name === name && file.hash === read.hash)) continue;
        ({ details, notes: read.notes } = await addDetails(details, { name, bytes }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        read.notes = [unreadNote(error, name.slice(wrapper.length))];
      }
      files = [...files.filter((file) => file.name !== name), read];
    }
    return files === stored.files ? undefined : { details, files };
  });
}
