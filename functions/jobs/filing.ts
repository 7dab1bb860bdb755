import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { projectName } from '../../shared/app/project/names.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import type { Context } from '../services/context.ts';
import { INDEX, indexed, keys } from '../services/keys.ts';
import { jsonBytes, parseJson, type Store } from '../services/store.ts';
import { readJobOrFault, updateJob } from './record.ts';

const JOBS_AT_ONCE = 200;
/** Leaves a request time to answer. The next one goes on from there. */
const LONGEST_MILLISECONDS = 10_000;

/** Comes before the write that names a job's project, so that the project always finds the job. */
export async function fileUnder(store: Store, project: string | undefined, id: string): Promise<void> {
  if (project === undefined) return;
  await store.put(keys.member(project, id), new Uint8Array());
  await store.put(keys.project(project), jsonBytes({ name: project }), { ifAbsent: true });
}

/** Files, once, the jobs of a release that kept `project` only in their surveys, or that were copied from another store. */
export async function fileEarlierJobs(context: Context): Promise<void> {
  const { store, now } = context;
  const stored = await store.get(keys.filed);
  let reached = stored ? parseJson<{ after?: string; more: boolean }>(stored.bytes) : { more: true };
  for (const started = now(); reached.more && now() - started < LONGEST_MILLISECONDS;) {
    const { objects, more } = await store.list(INDEX, { after: reached.after, limit: JOBS_AT_ONCE });
    await inParallel(objects, 16, async ({ key }) => {
      const id = indexed(key.slice(INDEX.length))?.id;
      if (id) await fileEarlierJob(context, id);
    });
    reached = { after: objects.at(-1)?.key, more };
    await store.put(keys.filed, jsonBytes(reached));
  }
}

async function fileEarlierJob(context: Context, id: string): Promise<void> {
  const job = await readJobOrFault(context.store, id);
  if (!job || job instanceof Error || job.deleted) return;
  if (job.project || !job.draft) return fileUnder(context.store, job.project, id);
  const draft = await context.store.get(job.draft);
  const project = draft && projectName(parseJson<SurveyDraft>(draft.bytes).project);
  if (!project) return;
  await fileUnder(context.store, project, id);
  await updateJob(context, id, (now) => (now.draft === job.draft ? { project } : undefined));
}
