import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import type { Context } from '../services/context.ts';
import { jobId } from '../services/keys.ts';
import { readJob, updateJob, type JobRecord } from './record.ts';
import { createRevision, markActive } from './revisions.ts';
import { range } from './shards.ts';

/** What deleting/ID holds. Once it is written the deletion is certain, whatever is stopped. */
export interface DeletionOrder {
  /** The project whose details go too. */
  project?: string;
  surveys: DoomedSurvey[];
}

export interface DoomedSurvey {
  survey: string;
  /** Its newest revision when the deletion was confirmed. */
  revision: number;
  /** Its files in the inbox then. One that has changed since is a new upload, and stays. */
  uploads: { key: string; version: string }[];
}

export interface Buried extends DoomedSurvey {
  tombstone: JobRecord;
  jobs: JobRecord[];
}

/**
 * Hides a survey for good. Its tombstone is its next revision, so the write that decides every other race decides this
 * one too. Undefined where a real revision came first, which spares the survey.
 */
export async function bury(context: Context, doomed: DoomedSurvey): Promise<Buried | undefined> {
  const { survey, revision } = doomed;
  const gone = { deleted: true, state: 'cancelled', announced: true } as const;
  const tombstone =
    (await readJob(context.store, jobId(survey, revision + 1))) ??
    (await createRevision(context, survey, revision + 1, { ...gone, purging: true })) ??
    (await readJob(context.store, jobId(survey, revision + 1)));
  if (!tombstone?.deleted) return undefined;
  const jobs = await inParallel(range(revision), 4, async (index) => {
    const id = jobId(survey, index + 1);
    // The sweep comes back for whatever a step that was under way writes later.
    await markActive(context.store, id);
    return updateJob(context, id, () => gone);
  });
  return { ...doomed, tombstone, jobs };
}
