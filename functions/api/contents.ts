import { filesOf, isSurveyFile, type JobFile } from '../jobs/inputs.ts';
import { findPart, firstPresent } from '../jobs/outputs.ts';
import { describeJob } from '../jobs/progress.ts';
import { attemptOf, type JobRecord } from '../jobs/record.ts';
import { listUpload } from '../jobs/upload.ts';
import type { Context } from '../services/context.ts';
import { keys, PART_NAME } from '../services/keys.ts';
import { parameter, Refusal, type ApiRequest, type ApiResponse } from './http.ts';

/** However many pages watch a job, it is summarized early at most this often. */
const MOST_PREVIEWS = 20;

const asJson = (key: string): ApiResponse => ({ key, contentType: 'application/json' });
const asBytes = (key: string): ApiResponse => ({ key, contentType: 'application/octet-stream' });

export async function result(_context: Context, job: JobRecord): Promise<ApiResponse> {
  if (job.state !== 'done') throw new Refusal(404, `Job ${job.id} has no result: it is ${job.state}.`);
  return asJson(keys.result(job.id));
}

export async function overview(context: Context, job: JobRecord): Promise<ApiResponse> {
  const key = keys.overview(job.id);
  return job.state === 'done' && (await context.store.has(key)) ? asJson(key) : result(context, job);
}

export async function preview(context: Context, job: JobRecord): Promise<ApiResponse> {
  if (job.state === 'done') return overview(context, job);
  if (job.state === 'running') await askForPreview(context, job);
  const key = await firstPresent(context.store, [keys.preview(job.id)]);
  return key ? asJson(key) : { status: 204 };
}

async function askForPreview(context: Context, job: JobRecord): Promise<void> {
  const { done = 0, total = 0 } = (await describeJob(context, job)).progress ?? {};
  if (done === 0 || done === total) return;
  const request = keys.previewRequest(job.id, Math.floor((MOST_PREVIEWS * done) / total));
  if (await context.store.put(request, new Uint8Array(), { ifAbsent: true })) {
    await context.queue.send('merges', [{ type: 'preview', ...attemptOf(job) }]);
  }
}

export async function part(context: Context, job: JobRecord, request: ApiRequest): Promise<ApiResponse> {
  const name = parameter(request, 'name');
  const key = PART_NAME.test(name) ? await findPart(context.store, job, name) : undefined;
  if (!key) throw new Refusal(404, `Job ${job.id} has no part "${name}".`);
  return asBytes(key);
}

export async function survey(_context: Context, job: JobRecord): Promise<ApiResponse> {
  return job.draft ? asJson(job.draft) : { status: 200, json: {} };
}

export async function inputs(context: Context, job: JobRecord): Promise<ApiResponse> {
  const files = await currentFiles(context, job);
  return { status: 200, json: files.filter((file) => !isSurveyFile(file)).map(({ name }) => name) };
}

export async function input(context: Context, job: JobRecord, request: ApiRequest): Promise<ApiResponse> {
  const path = parameter(request, 'path');
  const file = (await currentFiles(context, job)).find(({ name }) => name === path);
  if (!file || !(await context.store.has(file.key))) throw new Refusal(404, `Job ${job.id} has no file "${path}".`);
  return asBytes(file.key);
}

/** Until a job starts, its files are whatever the inbox holds. */
async function currentFiles({ store }: Context, job: JobRecord): Promise<JobFile[]> {
  return job.fingerprint ? filesOf(store, job) : (await listUpload(store, job.survey)).files;
}
