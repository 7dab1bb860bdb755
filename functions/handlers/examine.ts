import { storedNames } from '../../shared/app/jobs/find-survey.ts';
import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { parseSurvey } from '../../shared/app/survey/parse.ts';
import { LIMITS } from '../../shared/core/limits.ts';
import type { SurveyFiles } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import {
  draftAt,
  filesOf,
  headingOf,
  isSurveyFile,
  keepBytes,
  keepJson,
  SURVEY_FILE,
  withHole,
  type JobFile,
} from '../jobs/inputs.ts';
import type { JobRecord } from '../jobs/record.ts';
import { isOpen } from '../jobs/revisions.ts';
import type { Upload } from '../jobs/upload.ts';
import type { StudyContext } from '../services/context.ts';
import { hashOf, INBOX } from '../services/keys.ts';
import { withFiles } from './job-files.ts';

type Findings = Partial<JobRecord> & Pick<JobRecord, 'state'>;

interface Needs {
  draft?: SurveyDraft;
  missing: string[];
  used: Set<string>;
}

/** A job's `seen` where the upload changed under its edit, so that another revision must follow. */
export const UNSETTLED = 'unsettled';

const MOST_NAMES_SHOWN = 200;

/** A file is held twice as it is read, so four of the largest at once would not fit in a function's memory. */
const LARGE_FILE_BYTES = 100e6;

/** Says whether an upload is complete and, if so, keeps its files. Faults in them are left for the plan to report. */
export async function examine(
  context: StudyContext,
  survey: string,
  upload: Upload,
  latest: JobRecord | undefined,
  folderProject: string | undefined,
): Promise<Findings> {
  const { store } = context;
  // A job can still be revised after its upload has been cleared away.
  const cleared = upload.files.length === 0 && latest !== undefined;
  const lone = cleared ? latest.packed === true : upload.lone;
  const listed = cleared ? await filesOf(store, latest) : upload.files;
  const files = await keep(context, survey, listed, (file) => lone || isSurveyFile(file));

  const uploaded = cleared ? latest.source : (files.find((file) => lone || isSurveyFile(file))?.key ?? 'none');
  // A saved edit always runs. If the upload changed under it, `seen` stays unsettled and that change runs next.
  const source = latest?.edits && !latest.seen ? (latest.source ?? uploaded) : uploaded;
  const edits = latest?.source === undefined || source === latest.source ? latest?.edits : undefined;
  const seen = source === uploaded ? upload.listing : UNSETTLED;

  const edited = await draftAt(store, edits);
  const { draft, missing, used } = lone ? needsOfLoneFile(edited) : await needsOfFolder(context, survey, files, edited);
  const notice = edits ? undefined : noticeAfter(latest);
  const found = {
    ...headingOf(survey, draft),
    ...(survey.includes('/') && { project: edits ? latest?.project : (folderProject ?? latest?.project) }),
    seen,
    source,
    edits,
    notice,
    draft: draft && (await keepJson(context, survey, draft)),
  };
  if (missing.length > 0) return { ...found, state: 'waiting', waitingFor: missing.slice(0, MOST_NAMES_SHOWN) };

  const kept = await keep(context, survey, files, ({ name }) => used.has(name));
  const fingerprint = hashOf(JSON.stringify([source, edits, kept.filter(({ name }) => used.has(name))]));
  const complete = { fingerprint, packed: lone, files: await keepJson(context, survey, kept) };
  return { ...found, ...complete, state: 'planning', waitingFor: undefined };
}

/** For a job with no edits. The notice stands until someone saves new ones, as each revision until then lacks the old. */
export function noticeAfter(latest: JobRecord | undefined): string | undefined {
  if (!latest?.edits) return latest?.notice;
  const edits = isOpen(latest) ? 'saved while this job was waiting' : `of revision ${latest.revision}`;
  return `The edits ${edits} are not applied here, because a newer upload replaced the survey. Make them again if they still hold.`;
}

function needsOfLoneFile(draft: SurveyDraft | undefined): Needs {
  return { draft, missing: [], used: new Set() };
}

async function needsOfFolder(
  context: StudyContext,
  name: string,
  list: JobFile[],
  edited: SurveyDraft | undefined,
): Promise<Needs> {
  if (!edited && !list.some(isSurveyFile)) return { missing: [SURVEY_FILE], used: new Set() };
  const needs: Needs = { draft: edited, missing: [], used: new Set() };
  const findNeeds = async (files: SurveyFiles): Promise<void> => {
    const draft = needs.draft ?? withHole(name, parseSurvey(await files.read(SURVEY_FILE)));
    // In a project it asks for a guess, which the plan makes from all the files.
    if (!edited && draft.kind === undefined && name.includes('/'))
      return files.names.forEach((file) => needs.used.add(file));
    needs.draft = draft;
    const { study, survey } = await context.studies.check(needs.draft);
    const named = [...new Set(await study.inputs(survey, files))];
    needs.missing = named.filter((file) => !files.has(file));
    if (needs.missing.length === 0) for (const file of await storedNames(files.names, named)) needs.used.add(file);
  };
  await withFiles(context.store, list, findNeeds, needs.used);
  return needs;
}

async function keep(
  context: StudyContext,
  survey: string,
  files: JobFile[],
  wanted: (file: JobFile) => boolean,
): Promise<JobFile[]> {
  const width = files.some(({ size }) => size > LARGE_FILE_BYTES) ? 1 : 4;
  return inParallel(files, width, async (file) => {
    if (!wanted(file) || !file.key.startsWith(INBOX) || file.size > LIMITS.fileBytes) return file;
    const object = await context.store.get(file.key);
    return object
      ? { name: file.name, size: object.bytes.length, key: await keepBytes(context, survey, object.bytes) }
      : file;
  });
}
