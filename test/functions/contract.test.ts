import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CreateBucketCommand } from '@aws-sdk/client-s3';
import { CreateQueueCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { S3Store } from '../../functions/aws/s3-store.ts';
import { SqsQueue } from '../../functions/aws/sqs-queue.ts';
import { range } from '../../functions/jobs/shards.ts';
import type { Message, Queue } from '../../functions/services/queue.ts';
import { listAll, type Store } from '../../functions/services/store.ts';
import { FolderStore } from '../../infra/embedded/folder-store.ts';
import { LocalQueue } from '../../infra/embedded/local-queue.ts';
import { temporaryFolder } from '../support/command.ts';
import { startFauxqs } from '../support/fauxqs.ts';

interface Home {
  /** It starts with an empty object under each key. */
  store(keys?: string[]): Promise<Store>;
  queue(): Promise<{ queue: Queue; delivered(): Promise<Message[]> }>;
}

let aws: Awaited<ReturnType<typeof startFauxqs>>;
beforeAll(async () => void (aws = await startFauxqs()));
afterAll(() => aws.stop());

const HOMES: Record<string, Home> = {
  embedded: {
    async store(keys = []) {
      const folder = temporaryFolder();
      for (const key of keys) {
        mkdirSync(dirname(join(folder, key)), { recursive: true });
        writeFileSync(join(folder, key), '');
      }
      return new FolderStore(folder);
    },
    async queue() {
      const messages: Message[] = [];
      const queue = new LocalQueue(2, {
        run: async (message) => void messages.push(message),
        failed: async () => undefined,
      });
      return { queue, delivered: () => queue.idle().then(() => messages) };
    },
  },
  AWS: {
    async store(keys = []) {
      const Bucket = randomUUID();
      await aws.s3.send(new CreateBucketCommand({ Bucket }));
      for (const key of keys) await aws.putEmpty(Bucket, key);
      return new S3Store(aws.s3, Bucket);
    },
    async queue() {
      const { QueueUrl } = await aws.sqs.send(new CreateQueueCommand({ QueueName: randomUUID() }));
      const delivered = async (): Promise<Message[]> => {
        const { Messages = [] } = await aws.sqs.send(new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10 }));
        return Messages.length > 0 ? [...Messages.map(({ Body }) => JSON.parse(Body!)), ...(await delivered())] : [];
      };
      return { queue: new SqsQueue(aws.sqs, { bulk: QueueUrl } as never), delivered };
    },
  },
};

const bytes = (...values: number[]) => Uint8Array.from(values);
const read = async (store: Store, key: string) => [...(await store.get(key))!.bytes];

describe.each(Object.entries(HOMES))('the %s adapters', (_name, home) => {
  it('give back what was put, and nothing for a key that is absent', async () => {
    const store = await home.store();
    const key = 'inbox/현장 1+2 & 50%/a.dat';
    await store.put(key, bytes(0, 255, 7));
    await store.put('empty', bytes());
    expect([await read(store, key), await read(store, 'empty'), await store.has(key)]).toEqual([[0, 255, 7], [], true]);
    await store.delete(key);
    await store.delete(key);
    for (const absent of [key, 'inbox', 'empty/below']) {
      expect([await store.get(absent), await store.has(absent)]).toEqual([undefined, false]);
    }
  });

  it('let exactly one of several writers create a key, or replace what they all read', async () => {
    const store = await home.store();
    const created = await Promise.all(range(8).map((n) => store.put('a', bytes(n), { ifAbsent: true })));
    expect([created.filter(Boolean).length, await read(store, 'a')]).toEqual([1, [created.indexOf(true)]]);
    const { etag } = (await store.get('a'))!;
    const replaced = await Promise.all(range(8).map((n) => store.put('a', bytes(n, n), { ifMatch: etag })));
    expect([replaced.filter(Boolean).length, (await read(store, 'a'))[1]]).toEqual([1, replaced.indexOf(true)]);
    expect(await store.put('absent', bytes(1), { ifMatch: etag })).toBe(false);
  });

  it('list by prefix, in order and in pages, with a version that follows the content', async () => {
    const store = await home.store();
    for (const key of ['p/b/2', 'p/b/1', 'p/a', 'p/bb', 'p/c/d/e', 'q']) await store.put(key, bytes(1));
    const listed = async (...args: Parameters<Store['list']>) => {
      const { objects, more } = await store.list(...args);
      return [objects.map(({ key }) => key).join(), more];
    };
    expect(await listed('p/b')).toEqual(['p/b/1,p/b/2,p/bb', false]);
    expect(await listed('p/', { limit: 2 })).toEqual(['p/a,p/b/1', true]);
    expect(await listed('p/', { after: 'p/b/1', limit: 3 })).toEqual(['p/b/2,p/bb,p/c/d/e', false]);
    expect(await listed('p/', { after: 'p/c/' })).toEqual(['p/c/d/e', false]);
    expect(await listed('none/')).toEqual(['', false]);
    const [before] = (await store.list('q')).objects;
    await store.put('q', bytes(2, 3));
    const [after] = (await store.list('q')).objects;
    expect([before.size, after.size, after.version === before.version]).toEqual([1, 2, false]);
  });

  it('list past a full page', async () => {
    const keys = range(1003).map((n) => `k/${1000 + n}`);
    const store = await home.store(keys);
    expect((await listAll(store, 'k/')).map(({ key }) => key)).toEqual(keys);
  });

  it('deliver every message of more than one batch', async () => {
    const { queue, delivered } = await home.queue();
    const messages = range(25).map((shard): Message => ({ type: 'solve', job: 'a', attempt: 1, shard }));
    await queue.send('bulk', messages);
    await queue.send('bulk', []);
    const received = await delivered();
    expect([received.length, new Set(received)]).toEqual([25, new Set(messages)]);
  });
});
