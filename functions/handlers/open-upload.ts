import { findSurvey } from '../../shared/app/jobs/find-survey.ts';
import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { isBundle, unpackBundle } from '../../shared/app/survey/bundle.ts';
import { filesOf, headingOf, keepBytes, keepJson } from '../jobs/inputs.ts';
import { updateJob, type JobRecord } from '../jobs/record.ts';
import type { Context } from '../services/context.ts';
import { withFiles, type Outcome } from './job-files.ts';

/** Unpacks a zip, and reads or infers the survey. Each is recorded at once, so that a failed job can be revised. */
export async function openUpload(context: Context, job: JobRecord): Promise<Outcome<JobRecord>> {
  const unpacked = job.packed ? await unpack(context, job) : { value: job };
  if ('error' in unpacked || job.draft) return unpacked;
  const list = await filesOf(context.store, unpacked.value);
  const found = await withFiles(context.store, list, (files) => findSurvey(files, job.survey));
  if ('error' in found) return found;
  const draft = await keepJson(context.store, found.value);
  return { value: await updateJob(context, job.id, () => ({ draft, ...headingOf(job.survey, found.value) })) };
}

async function unpack(context: Context, job: JobRecord): Promise<Outcome<JobRecord>> {
  const { store } = context;
  const members = await withFiles(store, await filesOf(store, job), async (files) => {
    const file = await files.read(files.names[0]);
    return isBundle(file) ? unpackBundle(file) : [file];
  });
  if ('error' in members) return members;
  const list = await inParallel(members.value, 8, async ({ name, bytes }) => ({
    name,
    size: bytes.length,
    key: await keepBytes(store, bytes),
  }));
  const files = await keepJson(store, list);
  return { value: await updateJob(context, job.id, () => ({ files, packed: false })) };
}
