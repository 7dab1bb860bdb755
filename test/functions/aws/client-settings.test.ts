import { S3Client } from '@aws-sdk/client-s3';
import { expect, onTestFinished, test } from 'vitest';
import { clientSettings } from '../../../functions/aws/client-settings.ts';
import { S3Store } from '../../../functions/aws/s3-store.ts';
import { listen } from '../../infra/cloud/loopback.ts';
import { configAt } from '../../support/fauxqs.ts';

test('a request whose socket falls silent is sent again', async () => {
  let requests = 0;
  const { address, stop } = await listen(async () =>
    ++requests === 1 ? new Promise(() => {}) : { statusCode: 200, body: 'a' },
  );
  onTestFinished(stop);
  const client = new S3Client({ ...configAt(address, 'test'), ...clientSettings(1000), forcePathStyle: true });
  expect((await new S3Store(client, 'bucket').get('key'))?.bytes).toEqual(Uint8Array.of(97));
  expect(requests).toBeGreaterThan(1);
});
