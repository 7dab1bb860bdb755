import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import type { Job } from '../../shared/app/jobs/job.ts';
import { summaryOf } from '../../shared/app/project/member.ts';
import { encode } from '../../shared/study-kit/codec.ts';
import { resultJson } from '../../shared/study-kit/result-json.ts';
import { stamped, type Stamp } from '../../shared/study-kit/steps.ts';
import type { Output, StudyResult } from '../../shared/study-kit/study.ts';
import type { Context } from '../services/context.ts';
import { keys, PART_NAME } from '../services/keys.ts';
import { jsonBytes, type Store } from '../services/store.ts';
import { clearIfDeleted, readJob, updateJob, type JobRecord } from './record.ts';

export interface EncodedOutput {
  result: Uint8Array;
  overview?: Uint8Array;
  /** What the job's project shows of it. */
  summary: Uint8Array;
  parts: [name: string, bytes: Uint8Array][];
}

/** The first result, kept for the aggregator. */
export interface First {
  stamp: Stamp;
  result: StudyResult;
}

export function encodeOutput(stamp: Stamp, { result, overview, parts }: Output<StudyResult>): EncodedOutput {
  const json = (value: StudyResult): Uint8Array => new TextEncoder().encode(resultJson(stamped(stamp, value)));
  return {
    result: json(result),
    overview: overview && json(overview),
    summary: jsonBytes(summaryOf(result)),
    parts: encodeParts(parts),
  };
}

function encodeParts(parts: Record<string, unknown> = {}): EncodedOutput['parts'] {
  return Object.entries(parts).map(([name, part]) => {
    if (!PART_NAME.test(name)) throw new Error(`"${name}" cannot name a part. This is a fault in Borewave.`);
    return [name, encode(part)];
  });
}

export async function putParts(store: Store, output: EncodedOutput, keyOf: (name: string) => string): Promise<void> {
  await inParallel(output.parts, 16, ([name, bytes]) => store.put(keyOf(name), bytes));
}

/** result.json comes after all that it refers to. A complete result outranks a late cancellation or dead letter. */
export async function completeJob(
  context: Context,
  id: string,
  output: EncodedOutput,
  measured: Job['measured'],
): Promise<void> {
  const { store } = context;
  if ((await readJob(store, id))?.deleted) return;
  await putParts(store, output, (name) => keys.part(id, 'final', name));
  await store.put(keys.summary(id), output.summary);
  if (output.overview) await store.put(keys.overview(id), output.overview, { ifAbsent: true });
  await store.put(keys.result(id), output.result, { ifAbsent: true });
  const finishedAt = new Date(context.now()).toISOString();
  const job = await updateJob(context, id, ({ state }) =>
    state === 'done' ? undefined : { state: 'done', finishedAt, measured, failure: undefined },
  );
  if (job.deleted) return clearIfDeleted(context, job);
  context.log('info', 'Job done', { job: id, ...measured });
}

/** Where a part is: the last step to have written one of that name wins. */
export async function findPart(store: Store, job: JobRecord, name: string): Promise<string | undefined> {
  const later = job.state === 'done' ? keys.part(job.id, 'final', name) : keys.previewPart(job.id, name);
  return firstPresent(store, [later, keys.part(job.id, 'first', name)]);
}

export async function firstPresent(store: Store, candidates: string[]): Promise<string | undefined> {
  for (const key of candidates) if (await store.has(key)) return key;
  return undefined;
}
