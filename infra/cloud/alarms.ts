import { Aws, Duration } from 'aws-cdk-lib';
import { ComparisonOperator, TreatMissingData, type Metric } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import { Construct } from 'constructs';
import { QUEUE_NAMES } from '../../functions/services/queue.ts';
import type { Pipeline } from './pipeline.ts';

/** A campaign's shards wait their turn for hours in the ordinary way. */
const OLDEST_MINUTES = { bulk: 360, other: 30 };

export class Alarms extends Construct {
  readonly topic = new Topic(this, 'Topic', { enforceSSL: true });

  constructor(scope: Construct, { queues, functions }: Pipeline, email: string) {
    super(scope, 'Alarms');
    const fromThisAccount = { StringEquals: { 'aws:SourceAccount': Aws.ACCOUNT_ID } };
    this.topic.grantPublish(new ServicePrincipal('cloudwatch.amazonaws.com').withConditions(fromThisAccount));
    if (email) this.topic.addSubscription(new EmailSubscription(email));

    // Dead letters are taken at once, so the queue's length would seldom show them.
    this.add(
      'DeadLetters',
      queues.dead.metricNumberOfMessagesReceived(),
      1,
      'A step used up its tries and failed its job.',
    );
    for (const name of QUEUE_NAMES) {
      const minutes = name === 'bulk' ? OLDEST_MINUTES.bulk : OLDEST_MINUTES.other;
      const description = `A message has waited over ${minutes} minutes in the ${name} queue.`;
      this.add(`${name}-age`, queues[name].metricApproximateAgeOfOldestMessage(), 60 * minutes, description);
    }
    for (const [name, handler] of Object.entries(functions)) {
      const dropped = handler.metric('RecursiveInvocationsDropped', { statistic: 'Sum' });
      this.add(`${name}Recursion`, dropped, 1, `Lambda took a chain through ${name} for a loop, and cut it.`);
    }
    this.add(
      'RecoverErrors',
      functions.Recover.metricErrors(),
      1,
      'The function that ends and revives jobs has failed.',
    );
  }

  private add(id: string, metric: Metric, threshold: number, alarmDescription: string): void {
    const alarm = metric.with({ period: Duration.minutes(5) }).createAlarm(this, id, {
      alarmDescription,
      threshold,
      evaluationPeriods: 1,
      comparisonOperator: ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD,
      treatMissingData: TreatMissingData.NOT_BREACHING,
    });
    alarm.addAlarmAction(new SnsAction(this.topic));
  }
}
