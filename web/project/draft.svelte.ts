import type { UploadFile } from '../../shared/app/jobs/job.ts';
import { holeNamer } from '../../shared/app/project/names.ts';
import { someOf } from '../../shared/app/project/project-warnings.ts';
import type { DetailsVersion, FileNotes } from '../../shared/app/project/service.ts';
import type { Warning } from '../../shared/core/errors.ts';
import type { HoleDetails, ProjectDetails } from '../../shared/study-kit/profile/details.ts';
import { service } from '../shell/connection.ts';

type Version = Pick<DetailsVersion, 'details' | 'version'>;

/** Changes to a project's details, until they are saved or discarded. */
export class DetailsDraft {
  /** Undefined while nothing has been changed. */
  changed = $state.raw<Version>();
  notes = $state.raw<Warning[]>([]);
  private files: FileNotes[] = [];
  /** What was last saved here, which the next look at the project has yet to bring back. */
  private saved = $state.raw<Version>();

  over(stored: Version): Version {
    return this.changed ?? (this.saved && this.saved.version > stored.version ? this.saved : stored);
  }

  change(stored: Version, fields: ProjectDetails): void {
    const { details, version } = this.over(stored);
    this.changed = { details: { ...details, ...fields }, version };
  }

  changeHole(stored: Version, hole: string, fields: HoleDetails): void {
    const { details } = this.over(stored);
    const name = holeNamer(details)(hole);
    const before = name === undefined ? {} : details.holes?.[name];
    this.change(stored, { holes: { ...details.holes, [name ?? hole]: { ...before, ...fields } } });
  }

  /** `hole` is for a table that names none. Nothing is taken unless every file can be read. */
  async add(stored: Version, files: readonly UploadFile[], hole?: string): Promise<void> {
    const { addDetails } = await import('../../shared/app/project/details/read.ts');
    let { details } = this.over(stored);
    const notes: Warning[] = [];
    const read: FileNotes[] = [];
    for (const { path: name, content } of files) {
      const added = await addDetails(details, { name, bytes: new Uint8Array(await content.arrayBuffer()) }, hole);
      const message = `${name} gives details of ${someOf(added.holes)}.`;
      notes.push(...(added.holes.length > 0 ? [{ code: 'project-details', message }] : []), ...added.notes);
      read.push({ name, notes: added.notes });
      details = added.details;
    }
    this.change(stored, details);
    this.notes = notes;
    this.files.push(...read);
  }

  async save(project: string): Promise<void> {
    if (!this.changed) return;
    const { details, version } = this.changed;
    await service.saveDetails(project, details, version, this.files);
    this.saved = { details, version: version + 1 };
    this.discard();
  }

  discard(): void {
    [this.changed, this.notes, this.files] = [undefined, [], []];
  }
}

// eslint-disable-next-line svelte/prefer-svelte-reactivity -- only the drafts are watched, not the list of them
const drafts = new Map<string, DetailsDraft>();

addEventListener('beforeunload', (event) => {
  if ([...drafts.values()].some(({ changed }) => changed)) event.preventDefault();
});

/** A draft outlives its page, so that a look at a hole's result loses nothing. */
export function draftOf(project: string): DetailsDraft {
  const draft = drafts.get(project) ?? new DetailsDraft();
  drafts.set(project, draft);
  return draft;
}
