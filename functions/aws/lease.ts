// A queue's visibility timeout is six times the function's, to outlast throttling. Once the function has started that
// risk is past, so it holds its messages on a short lease and keeps renewing it. If it is killed, they soon come back.
import type { SQSRecord } from 'aws-lambda';
import { messageOf } from '../../shared/core/errors.ts';
import { TIME_LIMIT_SECONDS } from '../services/settings.ts';
import { messagesIn, type QueueContext } from './consume.ts';

const LEASE_SECONDS = 60;
const RENEW_SECONDS = LEASE_SECONDS / 4;
/** Time enough to send a dead letter before Lambda stops the function. */
const LAST_SECONDS = 10;

type LeaseContext = Pick<QueueContext, 'queue' | 'log' | 'now'>;

export interface Lease {
  records: Pick<SQSRecord, 'eventSourceARN' | 'receiptHandle' | 'body'>[];
  /** When Lambda will stop the function, in milliseconds since 1970. */
  deadline: number;
}

export async function renewLease({ queue, log }: LeaseContext, records: Lease['records']): Promise<void> {
  const renewals = records.map((record) => queue.release(record.eventSourceARN, record.receiptHandle, LEASE_SECONDS));
  const refused = (await Promise.allSettled(renewals)).find((renewal) => renewal.status === 'rejected');
  if (refused) log('warn', 'Lease not renewed', { cause: messageOf(refused.reason) });
}

/** Renews a lease until the function that it returns is called. A step that computes blocks timers, so this needs a thread. */
export function keepLease(context: LeaseContext, { records, deadline }: Lease): () => void {
  const renewing = setInterval(() => void renewLease(context, records), 1000 * RENEW_SECONDS);
  const ending = setTimeout(() => void giveUp(context, records), deadline - context.now() - 1000 * LAST_SECONDS);
  return () => {
    clearInterval(renewing);
    clearTimeout(ending);
  };
}

/** A step that had the whole time limit to itself would run out of it again, so its job fails now. */
async function giveUp({ queue, log }: LeaseContext, records: Lease['records']): Promise<void> {
  const messages = records.flatMap(({ body }) => messagesIn(body));
  if (messages.length !== 1) return;
  const cause = `It ran past a cloud function's ${TIME_LIMIT_SECONDS} s. Make the survey smaller, or use borewave run.`;
  await queue
    .send('dead', [{ ...messages[0], cause, timedOut: true }])
    .catch((error: unknown) => log('warn', 'Time-out not reported', { cause: messageOf(error) }));
}
