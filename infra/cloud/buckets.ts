import { Aws, Duration, RemovalPolicy } from 'aws-cdk-lib';
import { ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import * as s3 from 'aws-cdk-lib/aws-s3';
import type { Queue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { ACTIVE, CLAIMS, INBOX, SCRATCH, SCRATCH_DAYS } from '../../functions/services/keys.ts';
import { PERMISSIONS } from './permissions.ts';

const GUARDED: s3.BucketProps = {
  blockPublicAccess: s3.BlockPublicAccess.BLOCK_ALL,
  encryption: s3.BucketEncryption.S3_MANAGED,
  enforceSSL: true,
  versioned: true,
  // Kept, unless it is the very deployment that made it which rolls back.
  removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
};

const days = Duration.days;

/** The top folders, with no rule of their own, that some function may delete from. */
function deletedFolders(): string[] {
  const folders = Object.values(PERMISSIONS).flatMap(({ remove = [] }) =>
    remove.map((keys) => `${keys.split('/')[0]}/`),
  );
  return [...new Set(folders)].filter((folder) => ![SCRATCH, CLAIMS, ACTIVE].includes(folder));
}

export class Buckets extends Construct {
  readonly logs = new s3.Bucket(this, 'Logs', {
    ...GUARDED,
    // CloudFront delivers its logs through an access control list.
    objectOwnership: s3.ObjectOwnership.BUCKET_OWNER_PREFERRED,
    lifecycleRules: [{ expiration: days(365), noncurrentVersionExpiration: days(1) }],
  });

  readonly site = new s3.Bucket(this, 'Site', {
    ...GUARDED,
    serverAccessLogsBucket: this.logs,
    serverAccessLogsPrefix: 'site/',
    lifecycleRules: [{ noncurrentVersionExpiration: days(30) }],
  });

  readonly data = new s3.Bucket(this, 'Data', {
    ...GUARDED,
    serverAccessLogsBucket: this.logs,
    serverAccessLogsPrefix: 'data/',
    // Naming the site itself would make a cycle. It is the signed address, not the origin, that grants access.
    cors: [
      {
        allowedOrigins: ['https://*.cloudfront.net'],
        allowedMethods: [s3.HttpMethods.GET, s3.HttpMethods.PUT],
        allowedHeaders: ['*'],
        maxAge: 3600,
      },
    ],
    lifecycleRules: [
      { prefix: SCRATCH, expiration: days(SCRATCH_DAYS), noncurrentVersionExpiration: days(1) },
      { prefix: CLAIMS, expiration: days(1), noncurrentVersionExpiration: days(1) },
      { prefix: ACTIVE, noncurrentVersionExpiration: days(1), expiredObjectDeleteMarker: true },
      // Without these a deleted job would stay for ever, as earlier versions. Each has its own prefix, as S3 may
      // refuse two rules that expire the same keys.
      ...deletedFolders().map((prefix) => ({
        prefix,
        noncurrentVersionExpiration: days(30),
        expiredObjectDeleteMarker: true,
      })),
      { abortIncompleteMultipartUploadAfter: days(7) },
    ],
  });

  /** Written into the bucket's own definition, which spares the stack a custom resource and its broad role. */
  sendUploadsTo(queue: Queue): void {
    const fromThisAccount = { StringEquals: { 'aws:SourceAccount': Aws.ACCOUNT_ID } };
    queue.grant(new ServicePrincipal('s3.amazonaws.com').withConditions(fromThisAccount), 'sqs:SendMessage');
    const bucket = this.data.node.defaultChild as s3.CfnBucket;
    const filter = { s3Key: { rules: [{ name: 'prefix', value: INBOX }] } };
    bucket.notificationConfiguration = {
      queueConfigurations: [{ event: 's3:ObjectCreated:*', queue: queue.queueArn, filter }],
    };
    // S3 tries the queue as it creates the bucket, so the queue's policy has to be there first.
    bucket.node.addDependency(queue);
  }
}
