import { BatchProcessor, EventType, processPartialResponse } from '@aws-lambda-powertools/batch';
import type { S3Event, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { messageOf } from '../../shared/core/errors.ts';
import type { Context } from '../services/context.ts';
import { subfolderOf, surveyOf } from '../services/keys.ts';
import { MAX_RECEIVES, type DeadLetter } from '../services/queue.ts';
import type { SqsQueue } from './sqs-queue.ts';

export type QueueContext = Context & { queue: SqsQueue };

const FIRST_RETRY_SECONDS = 5;
const LONGEST_RETRY_SECONDS = 900;
const LONGEST_CAUSE = 2000;

/** A body is one of our messages, an S3 event, or S3's test event, which has no records. */
export function messagesIn(body: string): DeadLetter[] {
  const parsed = JSON.parse(body) as DeadLetter | Partial<S3Event>;
  if ('type' in parsed) return [parsed];
  const keys = (parsed.Records ?? []).map(({ s3 }) => decodeURIComponent(s3.object.key.replaceAll('+', ' ')));
  const places = new Map(keys.map((key) => [`${surveyOf(key)}/${subfolderOf(key) ?? ''}`, key]));
  return [...places.values()].flatMap((key) => {
    const survey = surveyOf(key);
    return survey ? [{ type: 'ingest', survey, folder: subfolderOf(key) }] : [];
  });
}

/**
 * Runs a batch, and reports the records that failed so that only they come again. On its last try a message is sent to
 * the dead letters with its cause; the queue's own redrive is for a function that was stopped before it could do so.
 */
export function consume(
  context: QueueContext,
  event: SQSEvent,
  run: (message: DeadLetter) => Promise<void>,
  mostReceives = MAX_RECEIVES,
): Promise<SQSBatchResponse> {
  const runRecord = async (record: SQSRecord): Promise<void> => {
    const receives = Number(record.attributes.ApproximateReceiveCount);
    for (const message of messagesIn(record.body)) {
      try {
        await run(message);
      } catch (error) {
        const cause = messageOf(error).slice(0, LONGEST_CAUSE);
        context.log('warn', 'Step failed', { ...message, receives, cause });
        if (receives >= mostReceives) {
          await context.queue.send('dead', [{ ...message, cause }]);
          continue;
        }
        const seconds = Math.min(FIRST_RETRY_SECONDS * 3 ** (receives - 1), LONGEST_RETRY_SECONDS);
        await context.queue.release(record.eventSourceARN, record.receiptHandle, seconds);
        throw error;
      }
    }
  };
  const options = { processInParallel: false, throwOnFullBatchFailure: false };
  return processPartialResponse(event, runRecord, new BatchProcessor(EventType.SQS), options);
}
