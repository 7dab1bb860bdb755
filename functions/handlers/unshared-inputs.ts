import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import type { Claim, JobFile } from '../jobs/inputs.ts';
import { READS_AT_ONCE } from '../jobs/projects.ts';
import { readJobOrFault, type JobRecord } from '../jobs/record.ts';
import { latestOrFault } from '../jobs/revisions.ts';
import type { Context } from '../services/context.ts';
import { ACTIVE, CLAIMS, hashOf, INDEX, indexed, INPUTS, JOB_ID, keys } from '../services/keys.ts';
import { TIME_LIMIT_SECONDS } from '../services/settings.ts';
import { listAll, parseJson, type Store } from '../services/store.ts';

/** By then the step that made a claim has written its record, or has been stopped. */
const CLAIM_MILLISECONDS = 2 * 1000 * TIME_LIMIT_SECONDS;

/** Removes the inputs of deleted jobs that no other job names, or is about to. */
export async function removeUnsharedInputs(
  context: Context,
  order: string,
  deleted: readonly JobRecord[],
): Promise<void> {
  const { store } = context;
  await restoreSpares(store, order);
  const named = await inParallel(deleted, READS_AT_ONCE, (job) => inputsOf(store, job));
  const doomed = new Set([...named.flat(), ...(await claimedBy(store, deleted))]);
  if (doomed.size === 0) return;
  await inParallel(await everyJobId(store), READS_AT_ONCE, async (id) => {
    const job = doomed.size > 0 ? await readJobOrFault(store, id) : undefined;
    if (job instanceof Error) {
      context.log('warn', 'Inputs kept, as a job that may share them cannot be read', { cause: job.message });
      doomed.clear();
    } else if (job && !job.deleted) for (const key of await inputsOf(store, job)) doomed.delete(key);
  });
  // The lists go last, since another try needs them to find the rest.
  const lists = new Set(deleted.map(({ files }) => files));
  for (const isList of [false, true]) {
    const batch = [...doomed].filter((key) => lists.has(key) === isList);
    await inParallel(batch, 2, (key) => removeUnclaimed(context, order, key));
  }
}

/** A look at an upload keeps copies, which no record names if it found nothing new or lost to the deletion. */
async function claimedBy(store: Store, jobs: readonly JobRecord[]): Promise<string[]> {
  const surveys = new Set(jobs.map(({ survey }) => hashOf(survey)));
  return (await listAll(store, CLAIMS)).flatMap(({ key }) => {
    const [input, survey] = key.slice(CLAIMS.length).split('/');
    return surveys.has(survey) ? [keys.input(input)] : [];
  });
}

/** A job that is not in the index yet is marked as active, and stays so until it is. */
async function everyJobId(store: Store): Promise<string[]> {
  const active = (await listAll(store, ACTIVE)).map(({ key }) => key.slice(ACTIVE.length));
  const listed = (await listAll(store, INDEX)).flatMap(({ key }) => indexed(key.slice(INDEX.length))?.id ?? []);
  return [...new Set([...active.filter((id) => JOB_ID.test(id)), ...listed])];
}

async function inputsOf(store: Store, { source, draft, edits, files }: JobRecord): Promise<string[]> {
  const list = files === undefined ? undefined : await store.get(files);
  const named = [source, draft, edits, files, ...(list ? parseJson<JobFile[]>(list.bytes) : []).map(({ key }) => key)];
  return named.filter((key): key is string => key?.startsWith(INPUTS) === true);
}

/** A claim made before the second look gets the input back. One made after it finds the input gone, and stores its own. */
async function removeUnclaimed(context: Context, order: string, key: string): Promise<void> {
  const { store } = context;
  const object = await store.get(key);
  if (!object || (await isClaimed(context, key))) return;
  const spare = keys.spares(order) + key.slice(INPUTS.length);
  await store.put(spare, object.bytes);
  await store.delete(key);
  if (await isClaimed(context, key)) await store.put(key, object.bytes, { ifAbsent: true });
  await store.delete(spare);
}

/** A try that was stopped before its second look may have taken an input that had just been claimed. */
async function restoreSpares(store: Store, order: string): Promise<void> {
  const prefix = keys.spares(order);
  for (const { key } of await listAll(store, prefix)) {
    const spare = await store.get(key);
    if (spare) await store.put(keys.input(key.slice(prefix.length)), spare.bytes, { ifAbsent: true });
    await store.delete(key);
  }
}

async function isClaimed({ store, now }: Context, key: string): Promise<boolean> {
  const claims = await listAll(store, keys.claims(key));
  for (const { key: claim, modified } of claims) {
    const object = now() - modified < CLAIM_MILLISECONDS ? await store.get(claim) : undefined;
    if (!object) continue;
    const { survey, at } = parseJson<Claim>(object.bytes);
    const latest = await latestOrFault(store, survey);
    if (latest instanceof Error || !latest?.deleted || (!latest.purging && Date.parse(latest.createdAt) < at))
      return true;
  }
  return false;
}
