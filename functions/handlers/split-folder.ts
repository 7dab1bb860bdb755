import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { statedName, type Folder } from '../../shared/app/project/find-surveys.ts';
import { isNamedAsSurvey, type Layout } from '../../shared/app/project/layout.ts';
import { projectName } from '../../shared/app/project/names.ts';
import { fileUnder } from '../jobs/filing.ts';
import { projectOfFolder } from '../jobs/projects.ts';
import { readJobOrFault, splitFields, updateJob, type JobRecord } from '../jobs/record.ts';
import { createRevision, latestOrFault } from '../jobs/revisions.ts';
import { range } from '../jobs/shards.ts';
import { needsExamining, outsideSurveys, uploadOf, type Upload } from '../jobs/upload.ts';
import type { Context } from '../services/context.ts';
import { hashOf, INBOX, jobId } from '../services/keys.ts';
import type { ListedObject } from '../services/store.ts';
import { importDetails } from './import-details.ts';
import { loadFile } from './job-files.ts';

/**
 * Records that a folder is a project, and has each survey in it that has changed looked at by itself.
 * False where the record has changed meanwhile, so that the folder needs another look.
 */
export async function splitFolder(
  context: Context,
  survey: string,
  upload: Upload,
  layout: Layout,
  latest: JobRecord | undefined,
): Promise<boolean> {
  const { store } = context;
  const objectAt = (path: string): ListedObject => upload.objects.get(path) as ListedObject;
  const folder: Folder = {
    paths: [...upload.objects.keys()],
    load: (name) => loadFile(store, { ...objectAt(name), name }),
  };
  const others = outsideSurveys(layout);
  const seen = hashOf(JSON.stringify(others.map((path) => [path, objectAt(path).version])));
  if (!latest?.split || latest.seen !== seen) {
    const named = await statedName(folder);
    const project =
      (await projectOfFolder(store, survey)) ??
      named ??
      (latest?.split && latest.project) ??
      projectName(survey) ??
      'Project';
    const job = latest?.split
      ? latest
      : await createRevision(context, survey, (latest?.revision ?? 0) + 1, {
          ...splitFields(context, project),
          announced: true,
        });
    if (!job) return false;
    if (job.seen === undefined) await hideEarlier(context, job);
    await importDetails(store, project, { ...folder, paths: others }, layout.wrapper);
    await fileUnder(store, project, job.id);
    await updateJob(context, job.id, (now) =>
      now.seen === job.seen ? { ...splitFields(context, project), seen } : undefined,
    );
    return false;
  }
  const folders = [...layout.folders].filter(([name, paths]) => isNamedAsSurvey(name, paths));
  const changed = await inParallel(folders, 16, async ([name, paths]) => {
    const member = `${survey}/${name}`;
    const job = await latestOrFault(store, member);
    if (job instanceof Error) return [];
    const isMoved = job && !job.edits && !job.deleted && job.project !== latest.project;
    const isDue =
      isMoved || job?.announced === false || needsExamining(job, uploadOf(`${INBOX}${member}/`, paths.map(objectAt)));
    return isDue ? [{ type: 'ingest', survey: member } as const] : [];
  });
  await context.queue.send('uploads', changed.flat());
  return true;
}

/** The first of a project's surveys to arrive looks like the folder's only one. A job that it started is archived. */
async function hideEarlier(context: Context, { survey, revision }: JobRecord): Promise<void> {
  await inParallel(range(revision - 1), 8, async (index) => {
    const job = await readJobOrFault(context.store, jobId(survey, index + 1));
    if (!job || job instanceof Error) return;
    await updateJob(context, job.id, (now) => (now.fingerprint ? { archived: true } : splitFields(context)));
  });
}
