import { LambdaClient } from '@aws-sdk/client-lambda';
import { expect, onTestFinished, test } from 'vitest';
import { dutiesOf, feedsOf, functionsDriven, serving } from '../../../infra/cloud/feeds.ts';
import { checkQuota } from '../../../infra/cloud/quota.ts';
import { configAt } from '../../support/fauxqs.ts';
import { listen } from './loopback.ts';

const options = (concurrencyQuota: number) => ({ concurrency: 100, smallJobConcurrency: 20, concurrencyQuota });

test('at any quota every message is served by a function with the right permissions, and two are left for the API', () => {
  const ample = feedsOf(options(1000));
  expect(functionsDriven(ample)).toBe(146);
  for (let quota = 10; quota < 200; quota++) {
    const feeds = feedsOf(options(quota));
    expect(functionsDriven(feeds)).toBeLessThanOrEqual(quota - 2);
    for (const [name, { consumer }] of Object.entries(ample)) {
      const feed = feeds[serving(feeds, name)];
      expect([dutiesOf(feeds, feed.consumer).includes(consumer), feed.divertedTo, feed.maxConcurrency >= 2]).toEqual([
        true,
        undefined,
        true,
      ]);
    }
    expect(feeds[serving(feeds, 'plans')].batchSize).toBe(1);
  }
});

test.each([
  [10, 10_000, false, 'Set "concurrencyQuota": 10 in cdk.json'],
  [10, 10, true, 'the queues may run 8.'],
  [1000, 10, true, 'Set concurrencyQuota to 1000'],
  [5, 10, false, 'Borewave needs 10'],
  [undefined, 10_000, true, 'could not be read'],
])('an account of %s with a setting of %i may deploy: %s', async (quota, setting, mayDeploy, words) => {
  const body = JSON.stringify({ AccountLimit: { UnreservedConcurrentExecutions: quota } });
  const { address, stop } = await listen(async () => ({ statusCode: quota ? 200 : 403, body }));
  onTestFinished(stop);
  const advice = await checkQuota(new LambdaClient(configAt(address, 'test')), options(setting));
  expect(advice).toEqual({ mayDeploy, message: expect.stringContaining(words) });
});
