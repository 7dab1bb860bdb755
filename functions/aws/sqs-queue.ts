import { setTimeout as sleep } from 'node:timers/promises';
import { ChangeMessageVisibilityCommand, SendMessageBatchCommand, type SQSClient } from '@aws-sdk/client-sqs';
import { inBatches, inParallel } from '../../shared/app/jobs/in-parallel.ts';
import type { DeadLetter, Queue, QueueName } from '../services/queue.ts';

const BATCH_SIZE = 10;
const BATCHES_AT_ONCE = 16;
const SEND_TRIES = 6;

export class SqsQueue implements Queue {
  constructor(
    private readonly client: Pick<SQSClient, 'send'>,
    private readonly urls: Record<QueueName, string>,
    private readonly wait: (milliseconds: number) => Promise<unknown> = sleep,
  ) {}

  async send(queue: QueueName, messages: readonly DeadLetter[]): Promise<void> {
    await inParallel(inBatches(messages, BATCH_SIZE), BATCHES_AT_ONCE, (batch) =>
      this.sendBatch(this.urls[queue], batch),
    );
  }

  /** Brings a received message back after `seconds`, in place of the queue's long visibility timeout. */
  async release(queueArn: string, receipt: string, seconds: number): Promise<void> {
    const QueueUrl = Object.values(this.urls).find((url) => url.endsWith(`/${queueArn.split(':').at(-1)}`));
    await this.client.send(
      new ChangeMessageVisibilityCommand({ QueueUrl, ReceiptHandle: receipt, VisibilityTimeout: seconds }),
    );
  }

  /** SQS reports the entries that failed inside a successful answer. */
  private async sendBatch(QueueUrl: string, batch: DeadLetter[]): Promise<void> {
    let Entries = batch.map((message, index) => ({ Id: String(index), MessageBody: JSON.stringify(message) }));
    for (let tries = 1; ; tries++) {
      const { Failed = [] } = await this.client.send(new SendMessageBatchCommand({ QueueUrl, Entries }));
      if (Failed.length === 0) return;
      if (tries === SEND_TRIES) throw new Error(`SQS refused a message: ${Failed[0].Message ?? Failed[0].Code}`);
      Entries = Entries.filter(({ Id }) => Failed.some((entry) => entry.Id === Id));
      await this.wait(Math.random() * 20 * 2 ** tries);
    }
  }
}
