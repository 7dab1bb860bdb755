import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import * as lambda from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { MAX_RECEIVES, QUEUE_NAMES, type QueueName } from '../../functions/services/queue.ts';
import { PLANNER_MEGABYTES, SOLVER_MEGABYTES, TIME_LIMIT_SECONDS } from '../../functions/services/settings.ts';
import type { Entry } from './bundle.ts';
import { dutiesOf, feedsOf, serving, type Feed } from './feeds.ts';
import { grant } from './grants.ts';
import { except } from './nag.ts';
import type { StackOptions } from './options.ts';
import type { FunctionName } from './permissions.ts';

const FUNCTIONS: Record<FunctionName, { entry: Entry; megabytes: number; seconds: number }> = {
  Ingest: { entry: 'work', megabytes: PLANNER_MEGABYTES, seconds: TIME_LIMIT_SECONDS },
  Solve: { entry: 'work', megabytes: SOLVER_MEGABYTES, seconds: TIME_LIMIT_SECONDS },
  Aggregate: { entry: 'work', megabytes: PLANNER_MEGABYTES, seconds: TIME_LIMIT_SECONDS },
  Purge: { entry: 'work', megabytes: PLANNER_MEGABYTES, seconds: TIME_LIMIT_SECONDS },
  Recover: { entry: 'recover', megabytes: 512, seconds: 120 },
  Api: { entry: 'api', megabytes: 1024, seconds: 29 },
};

export function logGroup(scope: Construct, id: string): LogGroup {
  return new LogGroup(scope, id, { retention: RetentionDays.THREE_MONTHS, removalPolicy: RemovalPolicy.DESTROY });
}

/** The queues and the functions that they drive. */
export class Pipeline extends Construct {
  readonly queues = {} as Record<QueueName, Queue>;
  /** Where each kind of message is sent. */
  private readonly destinations = {} as Record<QueueName, Queue>;
  readonly functions = {} as Record<FunctionName, lambda.Function>;

  constructor(scope: Construct, bucket: IBucket, code: lambda.Code, options: StackOptions) {
    super(scope, 'Pipeline');
    const feeds = feedsOf(options);
    // The dead letters come first, as the other queues name them.
    for (const name of QUEUE_NAMES.toReversed()) this.queues[name] = this.addQueue(name, feeds[name]);
    for (const name of QUEUE_NAMES) this.destinations[name] = this.queues[serving(feeds, name)];
    const environment = {
      BUCKET: bucket.bucketName,
      CONCURRENCY: String(feeds.bulk.maxConcurrency),
      SMALL_JOB_CONCURRENCY: String(feeds[serving(feeds, 'small')].maxConcurrency),
      COST_CAP: String(options.costCap),
      ...Object.fromEntries(
        QUEUE_NAMES.map((name) => [`${name.toUpperCase()}_QUEUE`, this.destinations[name].queueUrl]),
      ),
    };
    for (const name of Object.keys(FUNCTIONS) as FunctionName[]) {
      this.functions[name] = this.addFunction(name, dutiesOf(feeds, name), bucket, { code, environment });
      except(
        this.functions[name],
        'L1',
        'Node 24 has long-term support. The runtime changes with a release, not by itself.',
      );
    }
    for (const name of QUEUE_NAMES) {
      const { consumer, divertedTo, ...limits } = feeds[name];
      if (divertedTo) continue;
      this.functions[consumer].addEventSource(
        new SqsEventSource(this.queues[name], { ...limits, reportBatchItemFailures: true }),
      );
    }
    const sweep = new LambdaFunction(this.functions.Recover);
    new Rule(this, 'Sweep', { schedule: Schedule.rate(Duration.minutes(15)), targets: [sweep] });
  }

  private addQueue(name: QueueName, { consumer }: Feed): Queue {
    return new Queue(this, `${name}-queue`, {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
      visibilityTimeout: Duration.seconds(6 * FUNCTIONS[consumer].seconds),
      deadLetterQueue: name === 'dead' ? undefined : { queue: this.queues.dead, maxReceiveCount: MAX_RECEIVES },
    });
  }

  private addFunction(
    name: FunctionName,
    duties: FunctionName[],
    bucket: IBucket,
    shared: Pick<lambda.FunctionProps, 'code' | 'environment'>,
  ): lambda.Function {
    const { entry, megabytes, seconds } = FUNCTIONS[name];
    const role = new Role(this, `${name}Role`, { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    const logs = logGroup(this, `${name}Logs`);
    logs.grantWrite(role);
    for (const duty of duties) grant(duty, role, bucket, this.destinations);
    return new lambda.Function(this, name, {
      ...shared,
      handler: `${entry}.handler`,
      runtime: lambda.Runtime.NODEJS_24_X,
      architecture: lambda.Architecture.ARM_64,
      memorySize: megabytes,
      timeout: Duration.seconds(seconds),
      role,
      logGroup: logs,
    });
  }
}
