import { mkdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { INBOX, surveyOf } from '../../functions/services/keys.ts';
import type { ListedObject } from '../../functions/services/store.ts';
import { messageOf } from '../../shared/core/errors.ts';
import { codeOf } from './file-errors.ts';
import { FILE_NAMES } from './file-names.ts';
import { listFolder } from './list-folder.ts';
import type { Runtime } from './runtime.ts';

export interface Pace {
  /** Milliseconds between looks at the inbox. */
  look: number;
  /** How long a survey must lie unchanged before it is read. */
  settled: number;
  /** The same, where a file is empty or has been seen to grow, and so is being copied slowly. */
  settledAfterGrowth: number;
}

const USUAL_PACE: Pace = { look: 250, settled: 2000, settledAfterGrowth: 5000 };

/** What browsers and copy tools call a file until it is whole. */
const UNFINISHED = /\.(part|partial|filepart|crdownload|download|tmp)$/i;

interface Watched {
  files: Map<string, ListedObject>;
  /** When to read it, unless it changes again. */
  due?: number;
  slow: boolean;
}

/** Stands in for S3's events. It compares listings, since a file system's own events miss changes on network drives. */
export class InboxWatcher {
  private surveys = new Map<string, Watched>();
  private timer?: NodeJS.Timeout;
  private readonly reported = new Set<string>();
  private stopped = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly pace = USUAL_PACE,
  ) {
    mkdirSync(join(runtime.store.root, INBOX), { recursive: true });
    void this.lookAndWait();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private async lookAndWait(): Promise<void> {
    const started = performance.now();
    await this.look().catch(this.report);
    // A large inbox is looked at less often, to leave the cores to the solvers.
    const wait = Math.max(this.pace.look, Math.min(30 * (performance.now() - started), 20 * this.pace.look));
    if (!this.stopped) this.timer = setTimeout(() => void this.lookAndWait(), wait);
  }

  private readonly report = (error: unknown): void => {
    const cause = messageOf(error);
    if (!this.reported.has(cause)) this.runtime.log('error', 'Part of the inbox cannot be read', { cause });
    this.reported.add(cause);
  };

  private async look(): Promise<void> {
    const everything = { prefix: INBOX, after: '', limit: Infinity, passOver: this.report };
    const listed = new Map<string, Watched>();
    for (const file of await listFolder(join(this.runtime.store.root, INBOX), INBOX, everything)) {
      if (UNFINISHED.test(file.key)) continue;
      const survey = surveyOf(file.key) as string;
      const watched = listed.get(survey) ?? { files: new Map(), slow: false };
      watched.files.set(file.key, file);
      listed.set(survey, watched);
    }
    for (const [survey, watched] of listed) {
      this.schedule(watched, this.surveys.get(survey));
      if (watched.due === undefined || performance.now() < watched.due) continue;
      if (await this.isBeingCopied(watched)) {
        watched.due = performance.now() + this.pace.settled;
        continue;
      }
      Object.assign(watched, { due: undefined, slow: false });
      await this.runtime.notice(survey);
    }
    this.surveys = listed;
  }

  /** Explorer gives a copy its full size at once, and keeps others out until it has filled it. */
  private async isBeingCopied({ files }: Watched): Promise<boolean> {
    for (const key of files.keys()) {
      const path = join(this.runtime.store.root, ...key.split('/').map(FILE_NAMES.ofStep));
      if ((await open(path).then((file) => file.close(), codeOf)) === 'EBUSY') return true;
    }
    return false;
  }

  private schedule(watched: Watched, before: Watched | undefined): void {
    const changed = [...watched.files.values()].filter(
      ({ key, version }) => before?.files.get(key)?.version !== version,
    );
    const isGrowing = ({ key, size }: ListedObject): boolean =>
      size === 0 || (before?.due !== undefined && before.files.has(key));
    watched.slow = before?.slow === true || changed.some(isGrowing);
    const quiet = watched.slow ? this.pace.settledAfterGrowth : this.pace.settled;
    watched.due = changed.length > 0 ? performance.now() + quiet : before?.due;
  }
}
