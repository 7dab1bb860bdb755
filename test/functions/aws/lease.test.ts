import { expect, onTestFinished, test, vi } from 'vitest';
import { keepLease } from '../../../functions/aws/lease.ts';
import { SimulatedCloud } from '../simulation/simulated-cloud.ts';

function leased(...bodies: object[]) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const queue = { release: vi.fn(async () => {}), send: vi.fn(async () => {}) };
  const records = bodies.map((body) => ({ eventSourceARN: 'arn', receiptHandle: 'r', body: JSON.stringify(body) }));
  return { queue, stop: keepLease({ queue, log() {}, now: Date.now }, { records, deadline: Date.now() + 900_000 }) };
}

test('a message stays leased while its step runs, and no longer', async () => {
  const { queue, stop } = leased({ type: 'solve' });
  await vi.advanceTimersByTimeAsync(61_000);
  stop();
  await vi.advanceTimersByTimeAsync(900_000);
  expect([queue.release.mock.calls, queue.send.mock.calls]).toEqual([Array(4).fill(['arn', 'r', 60]), []]);
});

test('a step that runs out of time fails its job at the first try', async () => {
  const cloud = new SimulatedCloud();
  cloud.upload('a.json', { kind: 'dice' });
  await cloud.run({ until: () => cloud.waiting.some(({ queue }) => queue === 'small') });
  await cloud.run({ deliver: false });
  const { queue } = leased(JSON.parse(cloud.waiting.splice(0).find(({ queue }) => queue === 'small')!.body));
  await vi.advanceTimersByTimeAsync(895_000);
  vi.useRealTimers();
  const [[name, [letter]]] = queue.send.mock.calls;
  cloud.enqueue(name, JSON.stringify(letter), 1);
  await cloud.run();
  expect(cloud.jobs()[0].failure?.message).toMatch(/^Shard \d+ failed\. It ran past a cloud function's 900 s/);
});

test('a batch that runs out of time is tried again, since no one message is to blame', async () => {
  const { queue } = leased({ type: 'ingest', survey: 'a' }, { type: 'ingest', survey: 'b' });
  await vi.advanceTimersByTimeAsync(895_000);
  expect(queue.send).not.toHaveBeenCalled();
});
