import type { Context, SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { consume, shortenVisibility } from '../aws/consume.ts';
import { context, logger } from '../aws/environment.ts';
import { handle } from '../handlers/handle.ts';
import { REGISTERED_STUDIES } from '../services/studies.ts';

/** The code of ingest, solve, aggregate and purge. Their queues, memory and roles tell them apart. */
export async function handler(event: SQSEvent, invocation: Context): Promise<SQSBatchResponse> {
  logger.addContext(invocation);
  await shortenVisibility(context, event);
  return consume(context, event, (message) => {
    // A function that is stopped for time or memory leaves only this line to say what it was doing.
    context.log('info', 'Step started', { ...message });
    return handle({ ...context, studies: REGISTERED_STUDIES }, message);
  });
}
