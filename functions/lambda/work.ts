import { Worker } from 'node:worker_threads';
import type { Context, SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { messageOf } from '../../shared/core/errors.ts';
import { consume } from '../aws/consume.ts';
import { context, logger } from '../aws/environment.ts';
import { renewLease, type Lease } from '../aws/lease.ts';
import { handle } from '../handlers/handle.ts';
import { REGISTERED_STUDIES } from '../services/studies.ts';

const keeper = new Worker(new URL('lease-keeper.mjs', import.meta.url));
// Without it a long step is only delivered twice, which changes no result.
keeper.on('error', (error) => context.log('error', 'The lease keeper stopped', { cause: messageOf(error) }));
keeper.unref();

/** The code of ingest, solve, aggregate and purge. Their queues, memory and roles tell them apart. */
export async function handler(event: SQSEvent, invocation: Context): Promise<SQSBatchResponse> {
  logger.addContext(invocation);
  const lease: Lease = { records: event.Records, deadline: context.now() + invocation.getRemainingTimeInMillis() };
  await renewLease(context, lease.records);
  keeper.postMessage(lease);
  return consume(context, event, (message) => {
    // A function that is stopped for memory leaves only this line to say what it was doing.
    context.log('info', 'Step started', { ...message });
    return handle({ ...context, studies: REGISTERED_STUDIES }, message);
  }).finally(() => keeper.postMessage(null));
}
