import { PolicyStatement, type Role } from 'aws-cdk-lib/aws-iam';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { Queue } from 'aws-cdk-lib/aws-sqs';
import type { QueueName } from '../../functions/services/queue.ts';
import { except } from './nag.ts';
import { PERMISSIONS, type FunctionName } from './permissions.ts';

export function grant(name: FunctionName, role: Role, bucket: IBucket, queues: Record<QueueName, Queue>): void {
  const { read, write, remove = [], send } = PERMISSIONS[name];
  const allow = (action: string, resources: string[]): void => {
    if (resources.length > 0) role.addToPolicy(new PolicyStatement({ actions: [action], resources }));
  };
  const objects = (patterns: string[]): string[] => patterns.map((pattern) => bucket.arnForObjects(pattern));
  allow('s3:GetObject', objects(read));
  allow('s3:PutObject', objects(write));
  allow('s3:DeleteObject', objects(remove));
  // Without this, and with any condition on it, S3 answers 403 for a key that is merely absent.
  allow('s3:ListBucket', [bucket.bucketArn]);
  allow(
    'sqs:SendMessage',
    send.map((queue) => queues[queue].queueArn),
  );
  except(
    role,
    'IAM5',
    "Keys hold job ids, so each grant is a pattern: one action, under one prefix of the stack's bucket.",
  );
}
