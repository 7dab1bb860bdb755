import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { bury, type Buried, type DeletionOrder } from '../jobs/deletion.ts';
import { projectJobs } from '../jobs/projects.ts';
import { readJob, type JobRecord } from '../jobs/record.ts';
import { listUpload } from '../jobs/upload.ts';
import type { Context } from '../services/context.ts';
import { keys, SCRATCH } from '../services/keys.ts';
import { jsonBytes, listAll, parseJson, type Store } from '../services/store.ts';
import { removeUnsharedInputs } from './unshared-inputs.ts';

/** Carries out a deletion. Each step can be done twice, and the order goes last, so a try that is stopped loses nothing. */
export async function purge(context: Context, name: string): Promise<void> {
  const { store } = context;
  const object = await store.get(keys.deletion(name));
  if (!object) return;
  const order = parseJson<DeletionOrder>(object.bytes);
  const buried = (await inParallel(order.surveys, 8, (each) => bury(context, each))).filter(
    (each) => each !== undefined,
  );
  const jobs = buried.flatMap((each) => each.jobs);
  await inParallel(buried, 8, (each) => removeUploads(store, each));
  await removeUnsharedInputs(context, name, jobs);
  await inParallel(jobs, 8, async (job) => {
    await clear(context, job.id);
    if (job.project) await store.delete(keys.member(job.project, job.id));
    await store.put(keys.job(job.id), jsonBytes(stubOf(job)));
  });
  if (order.project && (await projectJobs(store, order.project)).length === 0) {
    await store.delete(keys.details(order.project));
    await store.delete(keys.project(order.project));
  }
  await inParallel(buried, 8, async ({ survey, tombstone }) => {
    await store.put(keys.job(tombstone.id), jsonBytes(stubOf(tombstone)));
    const { files } = await listUpload(store, survey);
    if (files.length > 0) await context.queue.send('uploads', [{ type: 'ingest', survey }]);
  });
  await store.delete(keys.deletion(name));
  context.log('info', 'Jobs deleted', { jobs: jobs.length, project: order.project });
}

/** Removes all that a deleted job holds but its record. */
export async function clear({ store }: Context, id: string): Promise<void> {
  const job = await readJob(store, id);
  if (!job?.deleted) return;
  const held = [...(await listAll(store, keys.jobFolder(id))), ...(await listAll(store, `${SCRATCH}${id}/`))];
  const doomed = [...held.map(({ key }) => key).filter((key) => key !== keys.job(id)), keys.index(id, job.createdAt)];
  await inParallel(doomed, 16, (key) => store.delete(key));
}

async function removeUploads(store: Store, { survey, uploads, tombstone }: Buried): Promise<void> {
  if (!tombstone.purging) return;
  const versions = new Map(uploads.map(({ key, version }) => [key, version]));
  const unchanged = (await listUpload(store, survey)).listed.filter(
    ({ key, version }) => versions.get(key) === version,
  );
  await inParallel(unchanged, 8, ({ key }) => store.delete(key));
}

/** Revisions are numbered without gaps, and a late message must find that its job is gone. */
function stubOf({ formatVersion, id, survey, revision, createdAt }: JobRecord): JobRecord {
  const heading = { formatVersion, id, survey, revision, name: survey, createdAt, updatedAt: createdAt };
  return { ...heading, state: 'cancelled', attempt: 0, announced: true, deleted: true };
}
