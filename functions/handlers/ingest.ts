import { updateJob, type JobRecord } from '../jobs/record.ts';
import { announce, createRevision, isOpen, latestRevision, markActive, settleEarlier } from '../jobs/revisions.ts';
import { listUpload, needsExamining } from '../jobs/upload.ts';
import type { StudyContext } from '../services/context.ts';
import { examine } from './examine.ts';

/** While files keep coming there is always more to see, but each of them brings an event of its own. */
const MOST_ROUNDS = 4;

/**
 * Brings a survey's newest revision into line with what the inbox holds now. An event says only where to look, so
 * its order, age and number do not matter. It looks again after each write, in case the inbox changed meanwhile.
 */
export async function ingest(context: StudyContext, survey: string): Promise<void> {
  for (let round = 0; ; round++) {
    const latest = await latestRevision(context.store, survey);
    if (latest) await announce(context, latest);
    if (latest) await settleEarlier(context, latest);
    if (round === MOST_ROUNDS) return;
    const upload = await listUpload(context.store, survey);
    if (!needsExamining(latest, upload)) return;
    await record(context, survey, latest, await examine(context, survey, upload, latest));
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
