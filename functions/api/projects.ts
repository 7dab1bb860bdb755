import * as z from 'zod';
import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { checkDetails } from '../../shared/app/project/details/schema.ts';
import { byName, projectName } from '../../shared/app/project/names.ts';
import type { MemberPage, ProjectEntry } from '../../shared/app/project/service.ts';
import { readDetails, updateDetails } from '../jobs/details.ts';
import { fileEarlierJobs } from '../jobs/filing.ts';
import { describeMembers, filedSurveys, newestIn, projectJobs } from '../jobs/projects.ts';
import type { Context } from '../services/context.ts';
import { keys, PROJECTS } from '../services/keys.ts';
import { listAll, parseJson, type Store } from '../services/store.ts';
import { bodyOf, parameter, Refusal, type ApiRequest, type ApiResponse } from './http.ts';
import type { Target } from './removal.ts';

/** Keeps an answer well under the 6 MB that a function may return. */
const SURVEYS_PER_PAGE = 320;

const noteSchema = z.object({
  code: z.string().max(100),
  message: z.string().max(10_000),
  severity: z.enum(['critical', 'caution', 'note']).optional(),
  depth: z.number().optional(),
});
const saveSchema = z.strictObject({
  details: z.unknown(),
  version: z.int(),
  files: z
    .array(z.object({ name: z.string().max(1000), notes: z.array(noteSchema) }))
    .max(1000)
    .default([]),
});

export async function listProjects(context: Context): Promise<ApiResponse> {
  const { store } = context;
  await fileEarlierJobs(context);
  const named = (await listAll(store, PROJECTS)).filter(({ key }) => /\/[0-9a-f]{64}$/.test(key));
  const entries = await inParallel(named, 16, async ({ key }) => {
    const name = await nameAt(store, key);
    return name === undefined ? [] : entryOf(store, name);
  });
  return { status: 200, json: entries.flat().sort((a, b) => byName(a.name, b.name)) };
}

/** It reads only as far as the first survey that is in sight. A project with none left is not listed. */
async function entryOf(store: Store, name: string): Promise<ProjectEntry[]> {
  let hasArchived = false;
  for (const ids of await filedSurveys(store, name)) {
    const job = await newestIn(store, name, ids);
    if (!job || job.split) continue;
    if (!job.archived) return [{ name, archived: false }];
    hasArchived = true;
  }
  return hasArchived ? [{ name, archived: true }] : [];
}

async function nameAt(store: Store, key: string): Promise<string | undefined> {
  const object = await store.get(key);
  return object && parseJson<{ name: string }>(object.bytes).name;
}

/** The project that a request names, as it was first spelt. */
export async function projectOf(context: Context, request: ApiRequest): Promise<string> {
  const asked = projectName(parameter(request, 'name')) ?? '';
  await fileEarlierJobs(context);
  const name = await nameAt(context.store, keys.project(asked));
  if (name === undefined) throw new Refusal(404, `There is no project "${asked}".`);
  return name;
}

export async function members(context: Context, name: string, { query }: ApiRequest): Promise<ApiResponse> {
  const from = Number(query.get('cursor') ?? 0);
  if (!Number.isInteger(from) || from < 0) throw new Refusal(400, 'The cursor is not one that this API gave.');
  const surveys = await filedSurveys(context.store, name);
  const jobs = await projectJobs(context.store, name, surveys.slice(from, from + SURVEYS_PER_PAGE));
  const next = from + SURVEYS_PER_PAGE < surveys.length ? String(from + SURVEYS_PER_PAGE) : undefined;
  return { status: 200, json: { name, members: await describeMembers(context, jobs), next } satisfies MemberPage };
}

export async function details({ store }: Context, name: string): Promise<ApiResponse> {
  return { status: 200, json: await readDetails(store, name) };
}

export async function saveDetails(context: Context, name: string, request: ApiRequest): Promise<ApiResponse> {
  const body = bodyOf(request, saveSchema);
  const checked = checkDetails(body.details, name);
  await updateDetails(context.store, name, async ({ version, details: stored, files }) => {
    // The store may refuse a write that it has in fact made, when its first answer was lost.
    if (version === body.version + 1 && JSON.stringify(stored) === JSON.stringify(checked)) return undefined;
    if (version !== body.version) {
      throw new Refusal(
        409,
        `The details of ${name} have changed since you opened them. Open them again, and redo your changes.`,
      );
    }
    // A hash stays, so that the inbox does not read its file of that name again.
    const read = body.files.map((file) => ({
      ...file,
      hash: files.find(({ name }) => name === file.name)?.hash ?? '',
    }));
    return { details: checked, files: [...new Map([...files, ...read].map((file) => [file.name, file])).values()] };
  });
  context.log('info', 'Project details saved', { project: name, user: request.user });
  return { status: 204 };
}

export async function wholeProject({ store }: Context, project: string): Promise<Target> {
  return { project, surveys: (await projectJobs(store, project)).map(({ survey }) => survey) };
}
