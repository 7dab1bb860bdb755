import { InputError } from '../../shared/core/errors.ts';
import { describeJob } from '../jobs/progress.ts';
import { isUnreadable, readJob, type JobRecord } from '../jobs/record.ts';
import { JOB_ID } from '../services/keys.ts';
import { cancel, confirm, retry, revise } from './actions.ts';
import { input, inputs, overview, part, preview, result, survey } from './contents.ts';
import { Refusal, type ApiContext, type ApiRequest, type ApiResponse } from './http.ts';
import { listJobs, listRevisions } from './lists.ts';
import { details, listProjects, members, projectOf, saveDetails, wholeProject } from './projects.ts';
import { confirmDeletion, describeDeletion, setArchived, type Target } from './removal.ts';
import { reserveSurvey, signUploads } from './uploads.ts';

type Route = (context: ApiContext, request: ApiRequest) => Promise<ApiResponse>;
type JobRoute = (context: ApiContext, job: JobRecord, request: ApiRequest) => Promise<ApiResponse>;
type ProjectRoute = (context: ApiContext, project: string, request: ApiRequest) => Promise<ApiResponse>;
type RemovalRoute = (context: ApiContext, target: Target, request: ApiRequest) => Promise<ApiResponse>;

const ROUTES = new Map<string, Route>([
  ['GET /jobs', listJobs],
  ['GET /revisions', listRevisions],
  ['GET /projects', listProjects],
  ['POST /surveys', reserveSurvey],
  ['POST /uploads', signUploads],
]);

/** Under /jobs/ID and /project alike. */
const REMOVAL_ROUTES: [string, RemovalRoute][] = [
  ['POST /archive', (context, target) => setArchived(context, target, true)],
  ['POST /restore', (context, target) => setArchived(context, target, undefined)],
  ['GET /deletion', describeDeletion],
  ['POST /delete', confirmDeletion],
];

/** Under /project, with the parameter `name`. */
const PROJECT_ROUTES = new Map<string, ProjectRoute>([
  ['GET ', members],
  ['GET /details', details],
  ['POST /details', saveDetails],
  ...REMOVAL_ROUTES.map(([name, remove]): [string, ProjectRoute] => [
    name,
    async (context, project, request) => remove(context, await wholeProject(context, project), request),
  ]),
]);

/** Under /jobs/ID. */
const JOB_ROUTES = new Map<string, JobRoute>([
  ['GET ', async (context, job) => ({ status: 200, json: await describeJob(context, job) })],
  ['GET /result', result],
  ['GET /overview', overview],
  ['GET /preview', preview],
  ['GET /part', part],
  ['GET /survey', survey],
  ['GET /inputs', inputs],
  ['GET /input', input],
  ['POST /revise', revise],
  ['POST /cancel', cancel],
  ['POST /retry', retry],
  ['POST /confirm', confirm],
  ...REMOVAL_ROUTES.map(([name, remove]): [string, JobRoute] => [
    name,
    (context, { survey }, request) => remove(context, { surveys: [survey] }, request),
  ]),
]);

/** Throws only where the fault is not the caller's. */
export async function answer(context: ApiContext, request: ApiRequest): Promise<ApiResponse> {
  try {
    return await route(context, request);
  } catch (error) {
    if (error instanceof Refusal) return { status: error.status, json: { message: error.message } };
    if (error instanceof InputError) return { status: 400, json: { message: error.message, problem: error.problem } };
    if (isUnreadable(error)) return { status: 422, json: { message: error.message } };
    throw error;
  }
}

async function route(context: ApiContext, request: ApiRequest): Promise<ApiResponse> {
  const { method, path } = request;
  const plain = ROUTES.get(`${method} ${path}`);
  if (plain) return plain(context, request);
  const forProject = path.startsWith('/project') && PROJECT_ROUTES.get(`${method} ${path.slice('/project'.length)}`);
  if (forProject) return forProject(context, await projectOf(context, request), request);
  const [, id, rest] = /^\/jobs\/([^/]+)(.*)$/.exec(path) ?? [];
  const forJob = id && JOB_ROUTES.get(`${method} ${rest}`);
  if (!forJob) throw new Refusal(404, `The API has no route ${method} ${path}.`);
  const job = JOB_ID.test(id) ? await readJob(context.store, id) : undefined;
  if (!job || job.deleted) throw new Refusal(404, `There is no job ${id}.`);
  return forJob(context, job, request);
}
