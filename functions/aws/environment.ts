import { Logger } from '@aws-lambda-powertools/logger';
import { S3Client } from '@aws-sdk/client-s3';
import { SQSClient } from '@aws-sdk/client-sqs';
import { QUEUE_NAMES, type QueueName } from '../services/queue.ts';
import { cloudSettings } from '../services/settings.ts';
import { clientSettings } from './client-settings.ts';
import type { QueueContext } from './consume.ts';
import { S3Store } from './s3-store.ts';
import { SqsQueue } from './sqs-queue.ts';

function variable(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`The function's environment lacks ${name}.`);
  return value;
}

const urls = Object.fromEntries(QUEUE_NAMES.map((name) => [name, variable(`${name.toUpperCase()}_QUEUE`)]));

export const bucket = variable('BUCKET');
export const logger = new Logger({ serviceName: 'borewave' });

/** Made once for the life of a Lambda instance. */
export const context: QueueContext = {
  store: new S3Store(new S3Client(clientSettings()), bucket),
  queue: new SqsQueue(new SQSClient(clientSettings()), urls as Record<QueueName, string>),
  settings: cloudSettings(
    Number(variable('CONCURRENCY')),
    Number(variable('COST_CAP')),
    Number(variable('SMALL_JOB_CONCURRENCY')),
  ),
  log: (level, message, fields) => logger[level](message, fields),
  now: Date.now,
};
