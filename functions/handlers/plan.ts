import { InputError } from '../../shared/core/errors.ts';
import { encode } from '../../shared/study-kit/codec.ts';
import { checkMemory } from '../../shared/study-kit/memory.ts';
import { planStudy, type PlannedStudy } from '../../shared/study-kit/steps.ts';
import type { SurveyFiles } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { estimateOf, measuredOf } from '../jobs/cost.ts';
import { draftAt, filesOf, SURVEY_FILE } from '../jobs/inputs.ts';
import { completeJob, encodeOutput, putParts, type EncodedOutput, type First } from '../jobs/outputs.ts';
import {
  clearIfDeleted,
  failJob,
  isCurrent,
  readJob,
  updateJob,
  type JobRecord,
  type PlannedJob,
} from '../jobs/record.ts';
import { announce, supersede } from '../jobs/revisions.ts';
import { shardSizeFor, type Work } from '../jobs/shards.ts';
import type { StudyContext } from '../services/context.ts';
import { jobId, keys } from '../services/keys.ts';
import type { Attempt, MessageOf } from '../services/queue.ts';
import { dispatch } from './dispatch.ts';
import { UNSETTLED } from './examine.ts';
import { ingest } from './ingest.ts';
import { withFiles } from './job-files.ts';
import { openUpload } from './open-upload.ts';

interface EncodedPlan extends Pick<PlannedStudy, 'realizations' | 'secondsEach'> {
  output: EncodedOutput;
  plan: Uint8Array;
  first: Uint8Array;
}

/** Takes a job on from wherever it stands, which also serves for a retry, a confirmation and a restart. */
export async function plan(context: StudyContext, attempt: MessageOf<'plan'>): Promise<void> {
  const { store } = context;
  let job = await readJob(store, attempt.job);
  // The try that collected its files may have been stopped before it started the revision that must follow.
  if (job?.seen === UNSETTLED) await ingest(context, job.survey);
  if (!job || !isCurrent(job, attempt) || job.dispatched) return;
  if (!job.fingerprint) return collectFiles(context, job);
  job = await updateJob(context, job.id, (current) =>
    isCurrent(current, attempt) && !current.planner ? { planner: attempt.ticket } : undefined,
  );
  if (job.planner !== attempt.ticket) return;
  if (!job.work || !(await store.has(keys.plan(job.id)))) await makePlan(context, job, attempt);
  const { costCap = Infinity } = context.settings;
  job = await updateJob(context, job.id, (current) => {
    if (!isCurrent(current, attempt) || !current.estimate) return undefined;
    return { state: current.estimate.cost > costCap && !current.confirmed ? 'held' : 'running' };
  });
  await clearIfDeleted(context, job);
  if (job.state === 'running' && job.attempt === attempt.attempt) await dispatch(context, job as PlannedJob);
}

/** For a revision made through the API, which has yet to be matched with the survey's files. */
async function collectFiles(context: StudyContext, job: JobRecord): Promise<void> {
  await ingest(context, job.survey);
  if (!(await context.store.has(keys.job(jobId(job.survey, job.revision + 1))))) return;
  await supersede(context, job.id);
  await announce(context, (await readJob(context.store, job.id)) ?? job);
}

async function makePlan(context: StudyContext, unopened: JobRecord, attempt: Attempt): Promise<void> {
  const { store } = context;
  const started = context.now();
  const opened = unopened.packed || !unopened.draft ? await openUpload(context, unopened) : { value: unopened };
  if ('error' in opened) return failJob(context, attempt, opened.error);
  const job = opened.value;
  if (job.split || job.deleted) return;
  const list = await filesOf(store, job);
  const draft = (await draftAt(store, job.draft)) ?? {};
  const outcome = await withFiles(store, list, (files) => planSurvey(context, job.survey, draft, files));
  if ('error' in outcome) return failJob(context, attempt, outcome.error);
  const planSeconds = (context.now() - started) / 1000;
  if (outcome.value.realizations > 0) await storePlan(context, job.id, outcome.value, planSeconds);
  else await completeJob(context, job.id, outcome.value.output, measuredOf(0, 0, planSeconds));
}

async function planSurvey(
  { studies, settings }: StudyContext,
  name: string,
  draft: SurveyDraft,
  files: SurveyFiles,
): Promise<EncodedPlan> {
  const { study, survey } = await studies.check(draft);
  const missing = (await study.inputs(survey, files)).find((file) => !files.has(file));
  if (missing !== undefined) {
    const remedy = 'Put the survey and every file that it names in one folder or zip';
    throw new InputError({ file: missing, reason: `The survey names this file, but ${name} does not hold it`, remedy });
  }
  const planned = await planStudy(study, survey, files, name, settings.plannerBytes);
  const { stamp, result, realizations, secondsEach } = planned;
  checkLength(planned, settings.longestRealizationSeconds);
  checkMemory(planned.bytesEach ?? 0, settings.solverBytes ?? Infinity, {
    file: SURVEY_FILE,
    subject: 'One realization',
    remedy: 'Use a larger cell or a smaller model',
  });
  const first = encode({ stamp, result } satisfies First);
  return { realizations, secondsEach, output: encodeOutput(stamp, planned), plan: encode(planned.plan), first };
}

function checkLength({ realizations, secondsEach }: PlannedStudy, longest = Infinity): void {
  if (realizations === 0 || secondsEach <= longest) return;
  throw new InputError({
    file: SURVEY_FILE,
    reason: `One realization would take about ${Math.round(secondsEach)} s, and a cloud function allows for ${longest} s`,
    remedy: 'Use a larger cell or a shorter duration, or run it on your own machine with borewave run',
  });
}

async function storePlan(context: StudyContext, id: string, planned: EncodedPlan, planSeconds: number): Promise<void> {
  const { store, settings } = context;
  const { realizations, secondsEach, output } = planned;
  await putParts(store, output, (name) => keys.part(id, 'first', name));
  await store.put(keys.preview(id), output.overview ?? output.result, { ifAbsent: true });
  await store.put(keys.first(id), planned.first, { ifAbsent: true });
  const fresh: Work = {
    realizations,
    shardSize: shardSizeFor(realizations, secondsEach, settings),
    queue: realizations * secondsEach <= settings.smallJobSeconds ? 'small' : 'bulk',
    planSeconds,
  };
  // Shards may be stored already, so their size stands even if the settings have changed.
  await updateJob(context, id, ({ work }) =>
    work?.realizations === realizations
      ? undefined
      : { work: fresh, estimate: estimateOf(fresh, secondsEach, settings) },
  );
  // Last, because its presence says that planning is over.
  await store.put(keys.plan(id), planned.plan, { ifAbsent: true });
}
