import { once } from 'node:events';
import { createServer, request as send, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { ACCOUNT, REGION } from '../../support/fauxqs.ts';

export interface Reply {
  statusCode: number;
  headers?: OutgoingHttpHeaders;
  body?: string | Buffer;
}

export async function listen(reply: (request: IncomingMessage, body: Buffer) => Promise<Reply>) {
  const server = createServer(async (request, response) => {
    const { statusCode, headers, body } = await reply(request, await buffer(request));
    response.writeHead(statusCode, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { address, stop: () => server.close().closeAllConnections() };
}

export async function forward(to: string, { url, method, headers }: IncomingMessage, body: Buffer): Promise<Reply> {
  const [response] = await once(send(to + url, { method, headers }).end(body), 'response');
  return { statusCode: response.statusCode, headers: response.headers, body: await buffer(response) };
}

/** Who signed a request, and what IAM would be asked about it. */
export function accessOf({ url, method, headers }: IncomingMessage, body: Buffer) {
  const { pathname, searchParams } = new URL(url!, 'http://127.0.0.1');
  const who = (searchParams.get('X-Amz-Credential') ?? headers.authorization!.split('Credential=')[1]).split('/')[0];
  const target = headers['x-amz-target'] as string | undefined;
  if (target) {
    const queue = JSON.parse(String(body)).QueueUrl.split('/').at(-1);
    const action = target.replace('AmazonSQS.', 'sqs:').replace(/Batch$/, '');
    return { who, action, resource: `arn:aws:sqs:${REGION}:${ACCOUNT}:${queue}` };
  }
  const path = decodeURIComponent(pathname).slice(1).replace(/\/$/, '');
  const verb = { GET: 'Get', HEAD: 'Get', PUT: 'Put', DELETE: 'Delete' }[method!];
  return { who, action: path.includes('/') ? `s3:${verb}Object` : 's3:ListBucket', resource: `arn:aws:s3:::${path}` };
}
