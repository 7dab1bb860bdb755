/* eslint-disable @typescript-eslint/no-explicit-any -- a template is untyped JSON */
import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { CreateBucketCommand, PutBucketNotificationConfigurationCommand } from '@aws-sdk/client-s3';
import { CreateQueueCommand, DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import type { SQSBatchResponse } from 'aws-lambda';
import { ACCOUNT, clientsAt, REGION, startFauxqs } from '../../support/fauxqs.ts';
import { LocalLambda } from './local-lambda.ts';
import { accessOf, forward, listen, type Reply } from './loopback.ts';
import type { Template } from './template.ts';

export const USER = { email: 'engineer@example.org', password: 'correct horse', token: 'id-token' };

export type Deployment = Awaited<ReturnType<typeof deployLocally>>;

const lastOf = (arn: string) => arn.split(':').at(-1)!;

/**
 * Makes the template's bucket, queues and triggers in fauxqs, and runs its bundles with its environments. Each function
 * signs with its own name, through a proxy that records what it asks for and how deep in a chain each message lies.
 */
export async function deployLocally(template: Template, node?: string[]) {
  const aws = await startFauxqs();
  const accesses: ReturnType<typeof accessOf>[] = [];
  const depthOfMessage = new Map<string, number>();
  const depthOfFunction = new Map<string, number>();
  const depths: number[] = [];
  const proxy = await listen(async (request, body) => {
    const access = accessOf(request, body);
    accesses.push(access);
    const reply = await forward(aws.endpoint, request, body);
    const sent = access.action === 'sqs:SendMessage' ? JSON.parse(String(reply.body)).Successful : [];
    for (const { MessageId } of sent) depthOfMessage.set(MessageId, (depthOfFunction.get(access.who) ?? 1) + 1);
    return reply;
  });
  template.endpoint = proxy.address;
  const bucket = await createResources(template, aws);

  const lambdas = new Map(
    template.functions().map((lambda) => [lambda.id, startLambda(template, lambda, proxy.address, node)]),
  );
  const mappings = template.all('Lambda::EventSourceMapping');
  const pollers = new Map(
    mappings.map(({ FunctionName }) => [FunctionName, clientsAt(proxy.address, FunctionName).sqs]),
  );

  /** What Lambda's poller does, under the function's own role. */
  async function poll({ FunctionName, EventSourceArn, BatchSize }: any) {
    const [sqs, QueueUrl] = [pollers.get(FunctionName)!, `${proxy.address}/${ACCOUNT}/${lastOf(EventSourceArn)}`];
    const receive = { QueueUrl, MaxNumberOfMessages: BatchSize, MessageSystemAttributeNames: ['All' as const] };
    const { Messages = [] } = await sqs.send(new ReceiveMessageCommand(receive));
    if (Messages.length === 0) return 0;
    depths.push(Math.max(...Messages.map(({ MessageId }) => depthOfMessage.get(MessageId!) ?? 1)));
    depthOfFunction.set(FunctionName, depths.at(-1)!);
    const Records = Messages.map(({ MessageId, ReceiptHandle, Body, Attributes }) => ({
      ...{ messageId: MessageId, receiptHandle: ReceiptHandle, body: Body, attributes: Attributes },
      eventSourceARN: EventSourceArn,
    }));
    const { batchItemFailures } = await lambdas.get(FunctionName)!.invoke<SQSBatchResponse>({ Records });
    for (const { MessageId, ReceiptHandle } of Messages) {
      if (batchItemFailures.some(({ itemIdentifier }) => itemIdentifier === MessageId)) continue;
      await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    }
    return Messages.length;
  }

  const api = lambdas.get(lastOf(template.all('ApiGatewayV2::Integration')[0].IntegrationUri))!;
  const site = await listen((request, body) => front(request, String(body), api));

  /** Delivers messages until there are none, and `work` has ended. `queue` is part of the name of the only one to read. */
  async function drain<Value>(work?: Promise<Value>, queue = '') {
    let working = true;
    void Promise.allSettled([work]).then(() => (working = false));
    for (let busy = true; busy;) {
      const wasWorking = working;
      let delivered = 0;
      for (const mapping of mappings.filter(({ EventSourceArn }) => EventSourceArn.includes(queue)))
        delivered += await poll(mapping);
      if (delivered === 0 && working) await sleep(400);
      busy = wasWorking || delivered > 0;
    }
    return work as Promise<Value>;
  }

  return {
    ...{ aws, bucket, accesses, depths, api, drain, address: site.address },
    sweep: () => lambdas.get(lastOf(template.all('Events::Rule')[0].Targets[0].Arn))!.invoke({ source: 'aws.events' }),
    logs: () =>
      [...lambdas.values()].flatMap(({ output }) => output.split('\n').filter((line) => line.startsWith('{'))),
    stop: () => Promise.all([site, proxy, aws, ...lambdas.values()].map((running) => running.stop())),
  };
}

async function createResources(template: Template, { s3, sqs }: ReturnType<typeof clientsAt>) {
  for (const { id, VisibilityTimeout } of template.all('SQS::Queue')) {
    await sqs.send(
      new CreateQueueCommand({ QueueName: id, Attributes: { VisibilityTimeout: String(VisibilityTimeout) } }),
    );
  }
  const { id, NotificationConfiguration } = template
    .all('S3::Bucket')
    .find((bucket) => bucket.NotificationConfiguration);
  const Bucket: string = id.toLowerCase();
  const QueueConfigurations = NotificationConfiguration.QueueConfigurations.map(({ Event, Queue, Filter }: any) => ({
    Events: [Event],
    QueueArn: Queue,
    Filter: { Key: { FilterRules: Filter.S3Key.Rules } },
  }));
  await s3.send(new CreateBucketCommand({ Bucket }));
  await s3.send(
    new PutBucketNotificationConfigurationCommand({ Bucket, NotificationConfiguration: { QueueConfigurations } }),
  );
  return Bucket;
}

function startLambda(template: Template, lambda: any, endpoint: string, node?: string[]) {
  return new LocalLambda(
    template.codeOf(lambda),
    {
      ...lambda.Environment.Variables,
      AWS_REGION: REGION,
      AWS_ENDPOINT_URL: endpoint,
      AWS_ACCESS_KEY_ID: lambda.id,
      AWS_SECRET_ACCESS_KEY: 'dummy',
      AWS_EC2_METADATA_DISABLED: 'true',
    },
    node,
  );
}

/** Stands in for CloudFront, Cognito and the gateway's token check, none of which is under test. */
async function front({ url, method, headers }: IncomingMessage, body: string, api: LocalLambda): Promise<Reply> {
  const json = (statusCode: number, value: object) => ({ statusCode, body: JSON.stringify(value) });
  const [rawPath, rawQueryString = ''] = url!.split('?');
  if (rawPath === '/config.json')
    return json(200, { api: '/api', auth: { authority: `http://${headers.host}/pool`, clientId: 'site' } });
  if (headers['x-amz-target'] === 'AWSCognitoIdentityProviderService.InitiateAuth') {
    const { ClientId, AuthParameters } = JSON.parse(body);
    const isUser =
      ClientId === 'site' && AuthParameters.USERNAME === USER.email && AuthParameters.PASSWORD === USER.password;
    if (!isUser) return json(400, { message: 'Incorrect username or password.' });
    return json(200, { AuthenticationResult: { IdToken: USER.token, ExpiresIn: 3600 } });
  }
  if (headers.authorization !== `Bearer ${USER.token}`) return json(401, { message: 'Unauthorized' });
  const requestContext = { http: { method }, authorizer: { jwt: { claims: { email: USER.email } } } };
  return api.invoke({ rawPath, rawQueryString, body, requestContext });
}
