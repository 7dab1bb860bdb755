import { findSurvey } from '../../shared/app/jobs/find-survey.ts';
import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { findSurveys, type Folder } from '../../shared/app/project/find-surveys.ts';
import { isBundle, plainPaths, tidyPaths, unpackBundle } from '../../shared/app/survey/bundle.ts';
import { parseSurvey } from '../../shared/app/survey/parse.ts';
import type { SurveyFiles } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { surveyFiles } from '../../shared/study-kit/survey/files.ts';
import { fileUnder } from '../jobs/filing.ts';
import { filesOf, headingOf, isSurveyFile, keepBytes, keepJson, withHole } from '../jobs/inputs.ts';
import { updateJob, type JobRecord } from '../jobs/record.ts';
import type { Context } from '../services/context.ts';
import { withFiles, type Outcome } from './job-files.ts';
import { splitZip } from './split-zip.ts';

/** Unpacks a zip, and reads or infers the survey. Each is recorded at once, so that a failed job can be revised. */
export async function openUpload(context: Context, job: JobRecord): Promise<Outcome<JobRecord>> {
  const { store } = context;
  const unpacked = job.packed ? await unpack(context, job) : { value: job };
  if ('error' in unpacked || unpacked.value.split || unpacked.value.deleted || job.draft) return unpacked;
  const list = await filesOf(store, unpacked.value);
  const inProject = job.survey.includes('/');
  const found = await withFiles(store, list, (files) => (inProject ? surveyInProject : findSurvey)(files, job.survey));
  if ('error' in found) return found;
  const survey = withHole(job.survey, found.value);
  const draft = await keepJson(context, job.survey, survey);
  const heading = headingOf(job.survey, survey);
  if (!inProject) await fileUnder(store, heading.project, job.id);
  const change = ({ project }: JobRecord): Partial<JobRecord> => ({ draft, ...heading, ...(inProject && { project }) });
  return { value: await updateJob(context, job.id, change) };
}

/** In a project, a survey.json with no kind holds only what is to be added to the guess. */
async function surveyInProject(files: SurveyFiles, survey: string): Promise<SurveyDraft> {
  const own = files.names.find((name) => isSurveyFile({ name }));
  const stated = own === undefined ? {} : parseSurvey(await files.read(own));
  if (stated.kind !== undefined) return stated;
  const others = files.names.filter((name) => name !== own);
  return {
    ...(await findSurvey(
      surveyFiles(others, async (name) => (await files.read(name)).bytes),
      survey,
    )),
    ...stated,
  };
}

async function unpack(context: Context, job: JobRecord): Promise<Outcome<JobRecord>> {
  const { store } = context;
  const opened = await withFiles(store, await filesOf(store, job), async (files) => {
    const file = await files.read(files.names[0]);
    const members = isBundle(file) ? unpackBundle(file, plainPaths) : [file];
    const contents = new Map(members.map(({ name, bytes }) => [name, bytes]));
    const upload: Folder = { paths: [...contents.keys()], load: async (path) => contents.get(path) as Uint8Array };
    return { members, upload, project: job.draft ? undefined : await findSurveys(upload) };
  });
  if ('error' in opened) return opened;
  const { members, upload, project } = opened.value;
  if (project) return { value: await splitZip(context, job, upload, project) };
  const names = members.length > 1 ? tidyPaths(upload.paths) : undefined;
  const list = await inParallel(members, 8, async ({ name, bytes }) => ({
    name: names?.get(name) ?? name,
    size: bytes.length,
    key: await keepBytes(context, job.survey, bytes),
  }));
  const files = await keepJson(context, job.survey, list);
  return { value: await updateJob(context, job.id, () => ({ files, packed: false })) };
}
