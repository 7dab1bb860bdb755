import * as z from 'zod';
import type { JobState, Revision } from '../../shared/app/jobs/job.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { draftAt, headingOf, keepJson } from '../jobs/inputs.ts';
import { attemptOf, readJob, updateJob, type JobRecord } from '../jobs/record.ts';
import { announce, createRevision, markActive, supersede } from '../jobs/revisions.ts';
import type { Context } from '../services/context.ts';
import { jobId } from '../services/keys.ts';
import { bodyOf, Refusal, type ApiRequest, type ApiResponse } from './http.ts';

const ACCEPTED = { status: 204 };

const revisionSchema = z.strictObject({
  changes: z.record(z.string(), z.unknown()),
  notes: z.array(z.string().max(2000)).max(10_000).default([]),
  reason: z.string().max(2000).optional(),
  author: z.string().max(200).optional(),
});

export async function revise(context: Context, job: JobRecord, request: ApiRequest): Promise<ApiResponse> {
  const { store } = context;
  if (job.split) throw new Refusal(409, `${job.name} is a project. Revise one of its surveys.`);
  const revision = bodyOf(request, revisionSchema);
  const author = request.user ?? (revision.author || 'Not signed in');
  const draft = revised(
    (await draftAt(store, job.draft)) ?? {},
    revision,
    author,
    new Date(context.now()).toISOString(),
  );
  const edits = await keepJson(context, job.survey, draft);
  const { survey, source, files, packed } = job;
  await announce(context, job);
  const fields = {
    ...headingOf(survey, draft),
    ...(survey.includes('/') && !('project' in revision.changes) && { project: job.project }),
    state: 'planning',
    edits,
    draft: edits,
    source,
    files,
    packed,
  } as const;
  const next =
    (await createRevision(context, survey, job.revision + 1, fields)) ??
    (await readJob(store, jobId(survey, job.revision + 1)));
  // The store may refuse a write that it has in fact made, when its first answer was lost.
  if (next?.edits !== edits) {
    throw new Refusal(
      409,
      `${job.name} has changed since revision ${job.revision}. Open its newest revision and edit that.`,
    );
  }
  await announce(context, next);
  await supersede(context, job.id);
  context.log('info', 'Job revised', { job: next.id, author });
  return { status: 201, json: { id: next.id } };
}

function revised(draft: SurveyDraft, { changes, notes, reason }: Revision, author: string, time: string): SurveyDraft {
  const lines = notes.length > 0 ? notes : Object.keys(changes).map((field) => `Changed ${field}`);
  const earlier: unknown[] = Array.isArray(draft.history) ? draft.history : [];
  const history = [
    ...earlier,
    ...(lines.length > 0 ? lines : ['Ran again']).map((change) => ({
      author,
      time,
      change,
      ...(reason && { reason }),
    })),
  ];
  return Object.fromEntries(Object.entries({ ...draft, ...changes, history }).filter(([, value]) => value !== null));
}

export async function cancel(context: Context, { id }: JobRecord, { user }: ApiRequest): Promise<ApiResponse> {
  const finishedAt = new Date(context.now()).toISOString();
  const job = await updateJob(context, id, ({ state }) =>
    ['done', 'failed', 'cancelled'].includes(state)
      ? undefined
      : { state: 'cancelled', finishedAt, waitingFor: undefined },
  );
  if (job.state !== 'cancelled') throw new Refusal(409, `Job ${id} cannot be cancelled: it is ${job.state}.`);
  if (job.work) await context.queue.send('merges', [{ type: 'tally', ...attemptOf(job) }]);
  context.log('info', 'Job cancelled', { job: id, user });
  return ACCEPTED;
}

export function retry(context: Context, job: JobRecord, { user }: ApiRequest): Promise<ApiResponse> {
  return startAgain(context, job, { verb: 'retried', from: ['failed', 'cancelled'], user });
}

export function confirm(context: Context, job: JobRecord, { user }: ApiRequest): Promise<ApiResponse> {
  return startAgain(context, job, { verb: 'confirmed', from: ['held'], user });
}

async function startAgain(
  context: Context,
  seen: JobRecord,
  { verb, from, user }: { verb: 'retried' | 'confirmed'; from: JobState[]; user?: string },
): Promise<ApiResponse> {
  if (seen.split || !from.includes(seen.state))
    throw new Refusal(409, `Job ${seen.id} cannot be ${verb}: it is ${seen.state}.`);
  await markActive(context.store, seen.id);
  const cleared = {
    failure: undefined,
    finishedAt: undefined,
    measured: undefined,
    planner: undefined,
    dispatched: undefined,
  };
  const job = await updateJob(context, seen.id, ({ state, attempt, confirmed }) =>
    from.includes(state) && attempt === seen.attempt
      ? {
          ...cleared,
          state: 'planning',
          attempt: attempt + 1,
          announced: false,
          confirmed: confirmed || verb === 'confirmed',
        }
      : undefined,
  );
  await announce(context, job);
  context.log('info', `Job ${verb}`, { job: job.id, user });
  return ACCEPTED;
}
