import * as z from 'zod';
import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import type { Deletion } from '../../shared/app/project/service.ts';
import { bury, type DeletionOrder, type DoomedSurvey } from '../jobs/deletion.ts';
import { updateJob, type JobRecord } from '../jobs/record.ts';
import { allRevisions } from '../jobs/revisions.ts';
import { listUpload, outsideSurveys, projectLayout } from '../jobs/upload.ts';
import type { Context } from '../services/context.ts';
import { hashOf, keys } from '../services/keys.ts';
import { jsonBytes } from '../services/store.ts';
import { bodyOf, Refusal, type ApiRequest, type ApiResponse } from './http.ts';

/** Whole surveys, with every revision of each. With `project`, they are all of that project's. */
export interface Target {
  surveys: string[];
  project?: string;
}

const confirmationSchema = z.strictObject({ confirmation: z.string() });

export async function setArchived(
  context: Context,
  { surveys }: Target,
  archived: true | undefined,
): Promise<ApiResponse> {
  await inParallel(surveys, 16, async (survey) => {
    for (const { id } of await allRevisions(context.store, survey)) {
      await updateJob(context, id, (job) => (job.archived === archived ? undefined : { archived }));
    }
  });
  return { status: 204 };
}

export async function describeDeletion(context: Context, target: Target): Promise<ApiResponse> {
  return { status: 200, json: (await planDeletion(context, target)).deletion };
}

export async function confirmDeletion(context: Context, target: Target, request: ApiRequest): Promise<ApiResponse> {
  const { confirmation } = bodyOf(request, confirmationSchema);
  const { order, deletion } = await planDeletion(context, target);
  if (confirmation !== deletion.confirmation) {
    throw new Refusal(
      409,
      'Nothing was deleted, because what would go has changed since it was listed. Look at it again.',
    );
  }
  await context.store.put(keys.deletion(confirmation), jsonBytes(order));
  await context.queue.send('deletions', [{ type: 'purge', order: confirmation }]);
  const buried = await inParallel(order.surveys, 16, (doomed) => bury(context, doomed));
  const spared = order.surveys.filter((_, i) => !buried[i]).map(({ survey }) => survey);
  context.log('info', 'Deletion confirmed', {
    surveys: target.surveys.slice(0, 20),
    project: target.project,
    user: request.user,
  });
  if (spared.length > 0)
    throw new Refusal(409, `${spared.join(', ')} got a new revision just now, and was not deleted.`);
  return { status: 204 };
}

async function planDeletion({ store }: Context, target: Target): Promise<{ order: DeletionOrder; deletion: Deletion }> {
  const found = await inParallel(target.surveys.toSorted(), 16, async (survey) => {
    const jobs = await allRevisions(store, survey);
    if (jobs.length === 0) return [];
    const upload = await listUpload(store, survey);
    // The surveys inside a project's folder have their own jobs, and go only with those.
    const layout = projectLayout(upload, jobs[0]);
    const own = layout && new Set(outsideSurveys(layout).map((path) => upload.objects.get(path)));
    const inSurveys = new Set([...upload.objects.values()].filter((object) => own?.has(object) === false));
    return [{ jobs, files: upload.listed.filter((object) => !inSurveys.has(object)) }];
  });
  const surveys = found.flat().map(({ jobs: [{ survey, revision }], files }): DoomedSurvey => ({
    survey,
    revision,
    uploads: files.map(({ key, version }) => ({ key, version })),
  }));
  const order = { project: target.project, surveys };
  const described = found.flat().map(({ jobs, files }) => ({
    survey: jobs[0].survey,
    name: jobs[0].name,
    jobs: jobs.filter(({ split }: JobRecord) => !split).map(({ id }) => id),
    uploads: files.length,
    bytes: files.reduce((total, { size }) => total + size, 0),
  }));
  return {
    order,
    deletion: { project: target.project, surveys: described, confirmation: hashOf(JSON.stringify(order)) },
  };
}
