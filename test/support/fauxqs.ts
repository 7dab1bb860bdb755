import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { SQSClient } from '@aws-sdk/client-sqs';
import { build } from 'esbuild';
import { ROOT } from './paths.ts';

process.env.AWS_EC2_METADATA_DISABLED = 'true';

export const REGION = 'us-east-1';
export const ACCOUNT = '000000000000';

/** fauxqs imports node:sqlite, which Node 20 lacks and which it needs only to keep data on disk. */
async function loadFauxqs(): Promise<typeof import('fauxqs')> {
  const folder = mkdtempSync(join(tmpdir(), 'borewave-fauxqs-'));
  try {
    const [stub, outfile] = [join(folder, 'sqlite.js'), join(folder, 'fauxqs.cjs')];
    writeFileSync(stub, 'export class DatabaseSync {}');
    const stdin = { contents: "export { buildApp } from 'fauxqs';", resolveDir: ROOT };
    await build({ stdin, outfile, bundle: true, platform: 'node', alias: { 'node:sqlite': stub }, logLevel: 'error' });
    return createRequire(import.meta.url)(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** S3 and SQS in memory, on loopback alone. */
export async function startFauxqs() {
  const app = (await loadFauxqs()).buildApp({ logger: false });
  const endpoint = await app.listen({ port: 0, host: '127.0.0.1' });
  // Far cheaper than the SDK, for filling a bucket.
  const headers = { host: new URL(endpoint).host, 'content-type': 'application/octet-stream' };
  const putEmpty = (bucket: string, key: string) =>
    app.inject({ method: 'PUT', url: `/${bucket}/${key}`, headers, payload: '' });
  return { endpoint, ...clientsAt(endpoint, 'test'), putEmpty, stop: () => app.close() };
}

export function configAt(endpoint: string, accessKeyId: string) {
  return { endpoint, region: REGION, credentials: { accessKeyId, secretAccessKey: 'dummy' } };
}

export function clientsAt(endpoint: string, accessKeyId: string) {
  const config = configAt(endpoint, accessKeyId);
  return { s3: new S3Client({ ...config, forcePathStyle: true }), sqs: new SQSClient(config) };
}
