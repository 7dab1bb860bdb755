import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { range } from '../../../functions/jobs/shards.ts';
import type { Message } from '../../../functions/services/queue.ts';
import { LocalQueue } from '../../../infra/embedded/local-queue.ts';

const shards = (job: string, count: number) =>
  range(count).map((shard): Message => ({ type: 'solve', job, attempt: 1, shard }));

function queueOf(slots: number) {
  const started: string[] = [];
  const ends: (() => void)[] = [];
  const run = (message: Message) => {
    started.push('job' in message ? message.job : message.survey);
    return new Promise<void>((end) => ends.push(end));
  };
  const endOldest = () => (ends.shift()!(), nextTurn());
  return { queue: new LocalQueue(slots, { run, failed: async () => undefined }), started, endOldest };
}

describe('the embedded queue', () => {
  it('starts a small job at once while a campaign fills every core', async () => {
    const { queue, started, endOldest } = queueOf(2);
    await queue.send('bulk', shards('campaign', 1000));
    await queue.send('small', shards('small', 3));
    expect(started).toEqual(['campaign', 'campaign', 'small']);
    for (let ended = 0; ended < 4; ended++) await endOldest();
    expect(started.slice(3)).toEqual(['small', 'small', 'campaign']);
  });

  it('lets two campaigns take turns', async () => {
    const { queue, started, endOldest } = queueOf(1);
    await queue.send('bulk', shards('a', 1000));
    await queue.send('bulk', shards('b', 1000));
    for (let ended = 0; ended < 4; ended++) await endOldest();
    expect(started.join('')).toBe('aabab');
  });

  it('tries a failed shard again before those that wait', async () => {
    const started: number[] = [];
    const run = async (message: Message) => {
      if (started.push('shard' in message ? message.shard : -1) === 1) throw new Error('The disk is full');
      await sleep(5);
    };
    const queue = new LocalQueue(1, { run, failed: async () => 0 });
    await queue.send('bulk', shards('a', 5));
    await queue.idle();
    expect(started).toEqual([0, 1, 0, 2, 3, 4]);
  });

  it('looks at a survey once more, however many files arrive while it is looking', async () => {
    const { queue, started, endOldest } = queueOf(4);
    for (let file = 0; file < 90; file++) await queue.send('uploads', [{ type: 'ingest', survey: 'site' }]);
    await endOldest();
    await endOldest();
    await queue.idle();
    expect(started).toEqual(['site', 'site']);
  });
});
