import type { Context, ScheduledEvent, SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { consume } from '../aws/consume.ts';
import { context, logger } from '../aws/environment.ts';
import { CLOUD_PATIENCE, deadLetter, sweep } from '../handlers/recover.ts';

/** Takes the dead letters, which have nowhere further to go, and the timer that looks for stalled jobs. */
export async function handler(
  event: SQSEvent | ScheduledEvent,
  invocation: Context,
): Promise<SQSBatchResponse | undefined> {
  logger.addContext(invocation);
  if ('Records' in event) return consume(context, event, (letter) => deadLetter(context, letter), Infinity);
  await sweep(context, CLOUD_PATIENCE);
  return undefined;
}
