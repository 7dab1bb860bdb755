import { setTimeout as sleep } from 'node:timers/promises';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { PAGE_SIZE, type Condition, type Listing, type Store, type StoredObject } from '../services/store.ts';

const CONFLICT_TRIES = 6;

function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
}

/** S3 says 404 only to a role that may list the bucket; to any other it says 403. */
function ifPresent<Value>(request: Promise<Value>): Promise<Value | undefined> {
  return request.catch((error: unknown) => {
    if (statusOf(error) === 404 && (error as Error).name !== 'NoSuchBucket') return undefined;
    throw error;
  });
}

/** The SDK itself retries throttling and server errors. */
export class S3Store implements Store {
  constructor(
    private readonly client: Pick<S3Client, 'send'>,
    private readonly bucket: string,
    private readonly wait: (milliseconds: number) => Promise<unknown> = sleep,
  ) {}

  async get(key: string): Promise<StoredObject | undefined> {
    const object = await ifPresent(this.client.send(new GetObjectCommand({ Bucket: this.bucket, Key: key })));
    return object?.Body && { bytes: await object.Body.transformToByteArray(), etag: object.ETag as string };
  }

  async has(key: string): Promise<boolean> {
    return (await ifPresent(this.client.send(new HeadObjectCommand({ Bucket: this.bucket, Key: key })))) !== undefined;
  }

  async put(key: string, bytes: Uint8Array, condition?: Condition): Promise<boolean> {
    const guard = condition && ('ifAbsent' in condition ? { IfNoneMatch: '*' } : { IfMatch: condition.ifMatch });
    const ContentType = key.endsWith('.json') ? 'application/json' : 'application/octet-stream';
    const request = { Bucket: this.bucket, Key: key, Body: bytes, ContentType, ...guard };
    for (let tries = 1; ; tries++) {
      try {
        await this.client.send(new PutObjectCommand(request));
        return true;
      } catch (error) {
        if (statusOf(error) === 412 || (error as Error).name === 'NoSuchKey') return false;
        // 409 says only that another write was under way, not which of the two won.
        if (statusOf(error) !== 409 || tries === CONFLICT_TRIES) throw error;
        await this.wait(Math.random() * 20 * 2 ** tries);
      }
    }
  }

  async delete(key: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key }));
  }

  async list(prefix: string, { after, limit = PAGE_SIZE }: { after?: string; limit?: number } = {}): Promise<Listing> {
    const request = { Bucket: this.bucket, Prefix: prefix, StartAfter: after, MaxKeys: limit };
    let page = await this.client.send(new ListObjectsV2Command(request));
    const contents = page.Contents ?? [];
    // Delete markers in a versioned bucket can leave a page short, or even empty.
    while (page.IsTruncated && contents.length < limit) {
      const rest = { ContinuationToken: page.NextContinuationToken, MaxKeys: limit - contents.length };
      page = await this.client.send(new ListObjectsV2Command({ ...request, ...rest }));
      contents.push(...(page.Contents ?? []));
    }
    const objects = contents.map(({ Key, Size, ETag, LastModified }) => ({
      key: Key as string,
      size: Size as number,
      version: ETag as string,
      modified: (LastModified as Date).getTime(),
    }));
    return { objects, more: page.IsTruncated === true };
  }
}
