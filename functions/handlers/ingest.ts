import { fileUnder } from '../jobs/filing.ts';
import { projectOfFolder } from '../jobs/projects.ts';
import { updateJob, type JobRecord } from '../jobs/record.ts';
import { announce, createRevision, isOpen, latestRevision, markActive, settleEarlier } from '../jobs/revisions.ts';
import { listUpload, needsExamining, projectLayout } from '../jobs/upload.ts';
import type { StudyContext } from '../services/context.ts';
import { jobId, keys } from '../services/keys.ts';
import { examine } from './examine.ts';
import { splitFolder } from './split-folder.ts';

/** While files keep coming there is always more to see, but each of them brings an event of its own. */
const MOST_ROUNDS = 4;

/**
 * Brings a survey's newest revision into line with what the inbox holds now. An event says only where to look, so
 * its order, age and number do not matter. It looks again after each write, in case the inbox changed meanwhile.
 * `folder` is the subfolder that changed, which spares a project a listing of all its surveys.
 */
export async function ingest(context: StudyContext, survey: string, folder?: string): Promise<void> {
  const { store } = context;
  for (let round = 0; ; round++) {
    const latest = await latestRevision(store, survey);
    if (latest) await announce(context, latest);
    if (latest) await settleEarlier(context, latest);
    // The inbox still holds what is being deleted. The purge asks for another look when it is done.
    if (latest?.purging) return;
    if (latest?.split && folder && (await store.has(keys.job(jobId(`${survey}/${folder}`, 1))))) {
      return context.queue.send('uploads', [{ type: 'ingest', survey: `${survey}/${folder}` }]);
    }
    const upload = await listUpload(store, survey);
    const layout = projectLayout(upload, latest);
    if (layout && (await splitFolder(context, survey, upload, layout, latest))) return;
    if (layout && round >= MOST_ROUNDS) throw new Error(`${survey} kept changing while it was being read.`);
    if (layout) continue;
    if (round >= MOST_ROUNDS) return;
    const project = await projectOfFolder(store, survey);
    if (latest && project && latest.project !== project && !latest.edits && !latest.deleted) {
      await fileUnder(store, project, latest.id);
      await updateJob(context, latest.id, () => ({ project }));
    }
    if (!needsExamining(latest, upload)) return;
    await record(context, survey, latest, await examine(context, survey, upload, latest, project));
  }
}

async function record(
  context: StudyContext,
  survey: string,
  latest: JobRecord | undefined,
  found: Partial<JobRecord> & Pick<JobRecord, 'state'>,
): Promise<void> {
  if (latest && isOpen(latest)) {
    if (found.state === 'planning') await markActive(context.store, latest.id);
    if (found.project !== latest.project) await fileUnder(context.store, found.project, latest.id);
    await updateJob(context, latest.id, (job) =>
      isOpen(job) && job.seen === latest.seen ? { ...found, announced: found.state === 'waiting' } : undefined,
    );
  } else if (latest && found.fingerprint && found.fingerprint === latest.fingerprint) {
    await updateJob(context, latest.id, () => ({ seen: found.seen }));
  } else {
    const job = await createRevision(context, survey, (latest?.revision ?? 0) + 1, found);
    if (job) context.log('info', 'Job created', { job: job.id, survey, state: job.state, notice: job.notice });
  }
}
