/* eslint-disable @typescript-eslint/no-explicit-any -- inputs are whatever the SDK's commands hold */
import { createHash } from 'node:crypto';

/** It has no stack, as taking one for every absent key would slow the schedules. */
export function awsError(name: string, httpStatusCode: number) {
  const fields = { name, message: `${name} (${httpStatusCode})`, $metadata: { httpStatusCode } };
  return Object.assign(Object.create(Error.prototype) as Error, fields);
}

/** Answers the S3 commands that the store sends. */
export class MemoryBucket {
  readonly objects = new Map<string, { bytes: Uint8Array; ETag: string; LastModified: Date }>();
  private readonly sortedKeys: string[] = [];

  constructor(private readonly now: () => number) {}

  answer(action: string, input: any) {
    if (action === 'ListObjectsV2') return this.list(input);
    if (action === 'PutObject') return this.put(input);
    if (action === 'DeleteObject') return this.delete(input.Key);
    const object = this.objects.get(input.Key);
    if (!object) throw awsError('NoSuchKey', 404);
    return { ETag: object.ETag, Body: { transformToByteArray: async () => object.bytes.slice() } };
  }

  text(key: string) {
    return new TextDecoder().decode(this.objects.get(key)!.bytes);
  }

  keysUnder(prefix: string) {
    return this.sortedKeys.filter((key) => key.startsWith(prefix));
  }

  put({ Key, Body, IfMatch, IfNoneMatch }: any) {
    const present = this.objects.get(Key);
    if (IfMatch && !present) throw awsError('NoSuchKey', 404);
    if ((IfNoneMatch && present) || (IfMatch && IfMatch !== present?.ETag)) throw awsError('PreconditionFailed', 412);
    if (!present) this.sortedKeys.splice(this.placeOf(Key), 0, Key);
    const ETag = createHash('md5').update(Body).digest('hex');
    this.objects.set(Key, { bytes: Body, ETag, LastModified: new Date(this.now()) });
    return {};
  }

  delete(key: string) {
    if (this.objects.delete(key)) this.sortedKeys.splice(this.placeOf(key), 1);
    return {};
  }

  private list({ Prefix, StartAfter = '', MaxKeys }: any) {
    const start = Math.max(this.placeOf(Prefix), this.placeOf(`${StartAfter}\0`));
    const end = this.placeOf(`${Prefix}\uffff`);
    const Contents = this.sortedKeys.slice(start, Math.min(end, start + MaxKeys)).map((Key) => {
      const { bytes, ETag, LastModified } = this.objects.get(Key)!;
      return { Key, Size: bytes.length, ETag, LastModified };
    });
    return { Contents, IsTruncated: end > start + MaxKeys };
  }

  private placeOf(key: string) {
    let [low, high] = [0, this.sortedKeys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.sortedKeys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
