/* eslint-disable @typescript-eslint/no-explicit-any -- inputs are whatever the SDK's commands hold */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ApiResponse } from '../../../functions/api/http.ts';
import { answer } from '../../../functions/api/router.ts';
import { consume, type QueueContext } from '../../../functions/aws/consume.ts';
import { renewLease } from '../../../functions/aws/lease.ts';
import { S3Store } from '../../../functions/aws/s3-store.ts';
import { SqsQueue } from '../../../functions/aws/sqs-queue.ts';
import { handle } from '../../../functions/handlers/handle.ts';
import { CLOUD_PATIENCE, deadLetter, sweep } from '../../../functions/handlers/recover.ts';
import type { JobRecord } from '../../../functions/jobs/record.ts';
import type { Studies } from '../../../functions/services/context.ts';
import { MAX_RECEIVES, QUEUE_NAMES, type QueueName } from '../../../functions/services/queue.ts';
import { cloudSettings, type Settings } from '../../../functions/services/settings.ts';
import { PERMISSIONS, type FunctionName } from '../../../infra/cloud/permissions.ts';
import { Random } from '../../../shared/core/random.ts';
import { diceStudies } from '../../support/dice-study.ts';
import { matchesPattern } from '../../support/key-pattern.ts';
import { awsError, MemoryBucket } from './memory-bucket.ts';

export const FAULTS = ['kill-before', 'kill-after', 'throttle', 'conflict', 'lost-answer', 'failed-entry'] as const;
export type Fault = (typeof FAULTS)[number];

export interface Call {
  by: FunctionName;
  action: string;
  input: any;
  /** The messages that the function was started for. */
  bodies: string[];
}

interface Waiting {
  queue: QueueName;
  body: string;
  receives: number;
  depth: number;
}

/** One Lambda instance. It is used again until it is killed. */
interface Instance {
  name: FunctionName;
  context: QueueContext;
  batch: Waiting[];
  depth: number;
  calls: (() => void)[];
  kill(): void;
}

const CONSUMERS = {
  uploads: 'Ingest',
  plans: 'Ingest',
  small: 'Solve',
  bulk: 'Solve',
  merges: 'Aggregate',
  deletions: 'Purge',
  dead: 'Recover',
} as const;
const QUEUE_URLS = Object.fromEntries(QUEUE_NAMES.map((name) => [name, `/${name}`])) as Record<QueueName, string>;

/**
 * S3, SQS and Lambda in memory, under the real handlers and the real AWS adapters. Several functions run at once, and
 * a seeded scheduler decides whose request goes next, which message is delivered, and what goes wrong.
 */
export class SimulatedCloud {
  clock = Date.UTC(2030, 0, 1);
  readonly bucket = new MemoryBucket(() => this.clock);
  readonly random: Random;
  readonly settings: Settings;
  readonly waiting: Waiting[] = [];
  readonly logs: { message: string; job?: unknown }[] = [];
  /** Requests that the function's role would not allow. */
  readonly denied: string[] = [];
  studies: Studies = diceStudies();
  /** Sees every request, and may spoil it. */
  faultFor: (call: Call) => Fault | undefined = () => undefined;
  /** Hears of the end of each invocation. */
  onEnd?: (name: FunctionName, bodies: string[]) => void;
  duplicateChance = 0;
  inOrder = false;
  width = 4;
  deepest = 0;
  private readonly running = new Set<Instance>();
  private readonly warm: Instance[] = [];
  private wake?: () => void;

  constructor(seed = 1, settings: Partial<Settings> = {}) {
    this.random = new Random('cloud', seed);
    this.settings = { ...cloudSettings(4, 5), ...settings };
  }

  upload(path: string, content: string | object) {
    const Key = `inbox/${path}`;
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    this.bucket.put({ Key, Body: content instanceof Uint8Array ? content : new TextEncoder().encode(text) });
    const key = encodeURIComponent(Key).replaceAll('%2F', '/').replaceAll('%20', '+');
    this.enqueue('uploads', JSON.stringify({ Records: [{ s3: { object: { key } } }] }), 1);
  }

  enqueue(queue: QueueName, body: string, depth: number) {
    do this.waiting.push({ queue, body, receives: 0, depth });
    while (this.random.uniform() < this.duplicateChance);
  }

  /** Oldest revision first. */
  jobs(): JobRecord[] {
    const records = this.bucket.keysUnder('jobs/').filter((key) => key.endsWith('/job.json'));
    return records.map((key) => JSON.parse(this.bucket.text(key))).sort((a, b) => a.revision - b.revision);
  }

  /** Starts a request, which goes forward with `run`. It gives undefined where the function failed or was killed. */
  request(method: string, address: string, body?: object, user = 'someone@example.org') {
    const { pathname, searchParams } = new URL(address, 'http://api');
    const request = { method, path: pathname, query: searchParams, body: JSON.stringify(body), user };
    return this.invoke<ApiResponse>('Api', [], (context) =>
      answer({ ...context, uploadUrl: async (key) => key }, request),
    );
  }

  /** A request that is served before anything else happens. */
  async call(method: string, address: string, body?: object): Promise<any> {
    const answered = this.request(method, address, body);
    await this.run({ deliver: false });
    return answered;
  }

  async sweepLater({ deliver = true } = {}) {
    this.clock += CLOUD_PATIENCE.running;
    void this.invoke('Recover', [], (context) => sweep(context, CLOUD_PATIENCE));
    await this.run({ deliver });
  }

  /** Goes on until nothing is left to do, or until `until` holds. */
  async run({ until = (): boolean => false, deliver = true } = {}) {
    for (;;) {
      await this.settle();
      if (until()) return;
      const canDeliver = deliver && this.waiting.length > 0 && this.running.size < this.width;
      const choice = this.random.integer(this.running.size + Number(canDeliver));
      const instance = [...this.running][choice];
      this.clock++;
      if (instance) instance.calls.splice(this.random.integer(instance.calls.length), 1)[0]();
      else if (canDeliver) this.deliver();
      else return;
    }
  }

  /** Waits until every function is waiting for a request, so that the seed alone decides what happens next. */
  private async settle() {
    for (await nextTurn(); [...this.running].some(({ calls }) => calls.length === 0); await nextTurn()) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  private deliver() {
    const [first] = this.waiting.splice(this.inOrder ? 0 : this.random.integer(this.waiting.length), 1);
    const batch = [first];
    for (let i = 0; ['uploads', 'dead'].includes(first.queue) && i < this.waiting.length && batch.length < 3; i++) {
      if (this.waiting[i].queue === first.queue) batch.push(...this.waiting.splice(i, 1));
    }
    const Records = batch.map((message, index) => ({
      messageId: String(index),
      body: message.body,
      eventSourceARN: `arn:${message.queue}`,
      attributes: { ApproximateReceiveCount: String(++message.receives) },
    })) as any;
    const answered = this.invoke(CONSUMERS[first.queue], batch, async (context) => {
      if (first.queue === 'dead')
        return consume(context, { Records }, (letter) => deadLetter(context, letter), Infinity);
      await renewLease(context, Records);
      return consume(context, { Records }, (message) => handle({ ...context, studies: this.studies }, message));
    });
    void answered.then((response) => {
      const failed = response?.batchItemFailures.map(({ itemIdentifier }) => batch[Number(itemIdentifier)]) ?? batch;
      for (const message of failed) {
        const isDead = message.queue !== 'dead' && message.receives >= MAX_RECEIVES;
        this.waiting.push(isDead ? { ...message, queue: 'dead', receives: 0 } : message);
      }
    });
  }

  private invoke<Value>(name: FunctionName, batch: Waiting[], work: (context: QueueContext) => Promise<Value>) {
    const place = this.warm.findIndex((instance) => instance.name === name);
    const instance = place < 0 ? this.newInstance(name) : this.warm.splice(place, 1)[0];
    Object.assign(instance, { batch, depth: Math.max(1, ...batch.map(({ depth }) => depth)) });
    this.deepest = Math.max(this.deepest, instance.depth);
    this.running.add(instance);
    return new Promise<Value | undefined>((resolve) => {
      const end = (value: Value | undefined, reusable: boolean) => {
        this.onEnd?.(
          name,
          batch.map(({ body }) => body),
        );
        if (this.running.delete(instance) && reusable) this.warm.push(instance);
        resolve(value);
        this.wake?.();
      };
      instance.kill = () => end(undefined, false);
      work(instance.context).then(
        (value) => end(value, instance.calls.length === 0),
        () => end(undefined, false),
      );
    });
  }

  private newInstance(name: FunctionName) {
    const instance = { name, calls: [] } as unknown as Instance;
    const client = { send: (command: any) => this.send(instance, command) } as any;
    const noWait = async () => {};
    instance.context = {
      store: new S3Store(client, 'bucket', noWait),
      queue: new SqsQueue(client, QUEUE_URLS, noWait),
      settings: this.settings,
      now: () => this.clock,
      log: (_level, message, fields) => void this.logs.push({ message, ...fields }),
    };
    return instance;
  }

  private async send(instance: Instance, { constructor, input }: any) {
    this.wake?.();
    await new Promise<void>((proceed) => instance.calls.push(proceed));
    const action = constructor.name.replace(/Command$/, '');
    const call = { by: instance.name, action, input, bodies: instance.batch.map(({ body }) => body) };
    if (!isAllowed(call)) this.denied.push(`${call.by} ${action} ${input.Key ?? input.QueueUrl}`);
    const fault = this.faultFor(call);
    const conditional = input.IfMatch ?? input.IfNoneMatch;
    if (fault === 'throttle') throw awsError('SlowDown', 503);
    if (fault === 'conflict' && conditional) throw awsError('ConditionalRequestConflict', 409);
    const perform = async () => this.perform(call, instance.depth, fault === 'failed-entry');
    // The SDK sends a request again when its answer is lost, and a conditional write then meets itself.
    if (fault === 'kill-after' || fault === 'lost-answer') await perform().catch(() => {});
    if (fault !== 'kill-before' && fault !== 'kill-after') return perform();
    instance.kill();
    return new Promise(() => {});
  }

  private perform({ action, input }: Call, depth: number, failEntry: boolean) {
    if (action === 'ChangeMessageVisibility') return {};
    if (action !== 'SendMessageBatch') return this.bucket.answer(action, input);
    if (input.Entries.length > 10) throw awsError('TooManyEntriesInBatchRequest', 400);
    const failed = failEntry ? input.Entries[this.random.integer(input.Entries.length)] : undefined;
    for (const entry of input.Entries)
      if (entry !== failed) this.enqueue(input.QueueUrl.slice(1), entry.MessageBody, depth + 1);
    return { Failed: failed ? [{ Id: failed.Id, Code: 'InternalError' }] : [] };
  }
}

function isAllowed({ by, action, input }: Call) {
  const { read, write, remove = [], send } = PERMISSIONS[by];
  if (action === 'SendMessageBatch') return send.includes(input.QueueUrl.slice(1));
  const patterns = { GetObject: read, HeadObject: read, PutObject: write, DeleteObject: remove }[action];
  return patterns?.some((pattern) => matchesPattern(pattern, input.Key)) ?? true;
}
