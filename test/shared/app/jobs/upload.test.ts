import { expect, onTestFinished, test } from 'vitest';
import { createJobService } from '../../../../shared/app/jobs/client.ts';
import { listen } from '../../../infra/cloud/loopback.ts';

test('an upload is streamed with its length, and signed again when its address has expired', async () => {
  const puts: unknown[] = [];
  let signed = 0;
  const bytes = Uint8Array.from({ length: 300_000 }, (_, i) => i % 251);
  const { address, stop } = await listen(async ({ url, headers }, body) => {
    if (url === '/surveys') return { statusCode: 201, body: '{"survey":"a.sgy"}' };
    if (url === '/uploads') return { statusCode: 200, body: JSON.stringify({ urls: [`/signed-${++signed}`] }) };
    puts.push([url, headers['content-length'], headers['transfer-encoding'], body.equals(bytes)]);
    return url === '/signed-1'
      ? { statusCode: 403, body: '<Message>Request has expired</Message>' }
      : { statusCode: 200 };
  });
  onTestFinished(stop);
  const sent: number[] = [];
  await createJobService({ api: address }).upload('a', [{ path: 'a.sgy', content: new Blob([bytes]) }], (_, progress) =>
    sent.push(progress.sent),
  );
  expect(puts).toEqual([1, 2].map((n) => [`/signed-${n}`, '300000', undefined, true]));
  expect([sent.includes(65_536), Math.max(...sent), sent.at(-1)]).toEqual([true, 300_000, 300_000]);
});
