import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { statedName, type Folder, type ProjectFolder } from '../../shared/app/project/find-surveys.ts';
import { holeOfFolder, layoutOf } from '../../shared/app/project/layout.ts';
import { projectName } from '../../shared/app/project/names.ts';
import { tidyPaths } from '../../shared/app/survey/bundle.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import { fileUnder } from '../jobs/filing.ts';
import { keepBytes, keepJson, type JobFile } from '../jobs/inputs.ts';
import { splitFields, updateJob, type JobRecord } from '../jobs/record.ts';
import { announce, createRevision, latestOrFault, supersede } from '../jobs/revisions.ts';
import type { Context } from '../services/context.ts';
import { hashOf, jobId, keys } from '../services/keys.ts';
import { noticeAfter } from './examine.ts';
import { importDetails } from './import-details.ts';

/** Starts a job for each survey in a zip that is new or has changed. The zip's own job then stands only for the upload. */
export async function splitZip(
  context: Context,
  zip: JobRecord,
  upload: Folder,
  found: ProjectFolder,
): Promise<JobRecord> {
  const { store } = context;
  const project = (await statedName(upload)) ?? projectName(zip.survey.replace(/\.zip$/i, '')) ?? 'Project';
  await fileUnder(store, project, zip.id);
  if ((await updateJob(context, zip.id, () => ({ project }))).deleted) return { ...zip, split: true };
  await importDetails(store, project, { ...upload, paths: found.others }, layoutOf(upload.paths).wrapper);
  await inParallel([...found.surveys], 4, async ([folder, paths]) => {
    const names = tidyPaths(paths.map((path) => path.slice(folder.length + 1)));
    const files = await inParallel([...names], 4, async ([path, name]) => ({
      name,
      bytes: await upload.load(`${folder}/${path}`),
    }));
    await startSurvey(context, { ...zip, project }, `${zip.survey}/${folder}`, files);
  });
  return updateJob(context, zip.id, () => splitFields(context, project));
}

async function startSurvey(context: Context, zip: JobRecord, survey: string, files: InputFile[]): Promise<void> {
  const { store } = context;
  const source = hashOf(JSON.stringify([zip.project, files.map(({ name, bytes }) => [name, hashOf(bytes)])]));
  for (;;) {
    const latest = await latestOrFault(store, survey);
    if (latest instanceof Error || (await store.has(keys.job(jobId(zip.survey, zip.revision + 1))))) return;
    // Only a zip that came after a deletion brings the survey back.
    if (latest?.deleted && latest.createdAt >= zip.createdAt) return;
    if (latest?.source === source) return announce(context, latest);
    const list: JobFile[] = await inParallel(files, 4, async ({ name, bytes }) => ({
      name,
      size: bytes.length,
      key: await keepBytes(context, survey, bytes),
    }));
    if (latest) await supersede(context, latest.id);
    await createRevision(context, survey, (latest?.revision ?? 0) + 1, {
      state: 'planning',
      project: zip.project,
      hole: holeOfFolder(survey),
      source,
      fingerprint: source,
      files: await keepJson(context, survey, list),
      notice: noticeAfter(latest),
    });
  }
}
