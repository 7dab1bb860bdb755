import { randomBytes } from 'node:crypto';
import * as z from 'zod';
import { checkLimit } from '../../shared/core/limits.ts';
import type { Context } from '../services/context.ts';
import { INBOX, jobId, keys } from '../services/keys.ts';
import { bodyOf, Refusal, type ApiContext, type ApiRequest, type ApiResponse } from './http.ts';

/** What a name may not hold if it is to be a file on every system. */
const UNSAFE = /[/\\:*?"<>|\p{Cc}\p{Cs}]/gu;
const NUMBERED_TRIES = 20;

const surveySchema = z.strictObject({ name: z.string().max(2000) });

const uploadsSchema = z.strictObject({
  survey: z.string(),
  /** A file with no path is the survey itself: a zip, a survey file or a table. */
  files: z.array(z.strictObject({ path: z.string().optional(), size: z.int().min(0) })).max(100),
});

/** Finds a name that no survey has, so that two uploads never mix. */
export async function reserveSurvey(context: Context, request: ApiRequest): Promise<ApiResponse> {
  const safe = bodyOf(request, surveySchema)
    .name.normalize()
    .replace(UNSAFE, '-')
    .replace(/^[\s.~]+|[\s.]+$/g, '');
  const [, stem, extension = ''] = /^(.*?)(\.[a-z][a-z0-9]{0,4})?$/is.exec(safe) ?? [];
  const short = [...stem].slice(0, 55).join('').trim() || 'survey';
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? '' : `-${number <= NUMBERED_TRIES ? number : randomBytes(3).toString('hex')}`;
    const survey = short + suffix + extension;
    if (await claim(context, survey)) return { status: 201, json: { survey } };
  }
}

async function claim({ store }: Context, survey: string): Promise<boolean> {
  if (!(await store.put(keys.name(survey), new Uint8Array(), { ifAbsent: true }))) return false;
  // A file copied straight into the inbox has reserved nothing.
  const inFolder = await store.list(`${INBOX}${survey}/`, { limit: 1 });
  return (
    inFolder.objects.length === 0 &&
    !(await store.has(INBOX + survey)) &&
    !(await store.has(keys.job(jobId(survey, 1))))
  );
}

export async function signUploads(context: ApiContext, request: ApiRequest): Promise<ApiResponse> {
  const { survey, files } = bodyOf(request, uploadsSchema);
  if (survey.includes('/')) throw new Refusal(400, `"${survey}" cannot name a survey.`);
  const urls = files.map(async ({ path, size }) => {
    checkLimit('fileBytes', size, { file: path ?? survey });
    return context.uploadUrl(inboxKey(path === undefined ? survey : `${survey}/${path}`), size);
  });
  return { status: 200, json: { urls: await Promise.all(urls) } };
}

export function inboxKey(path: string): string {
  const isPlain = (step: string): boolean =>
    !['', '.', '..'].includes(step) && !/[\\\p{Cc}\p{Cs}]/u.test(step) && Buffer.byteLength(step) <= 255;
  if (path.split('/').every(isPlain) && Buffer.byteLength(path) <= 900) return INBOX + path;
  throw new Refusal(400, `"${path}" cannot name an upload. Use a short path inside the survey, with forward slashes.`);
}
