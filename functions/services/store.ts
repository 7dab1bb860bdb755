export interface StoredObject {
  bytes: Uint8Array;
  etag: string;
}

export interface ListedObject {
  key: string;
  size: number;
  /** Changes whenever the content does. */
  version: string;
  /** Milliseconds since 1970. */
  modified: number;
}

export interface Listing {
  /** Sorted by key. */
  objects: ListedObject[];
  more: boolean;
}

export type Condition = { ifAbsent: true } | { ifMatch: string };

export const PAGE_SIZE = 1000;

/** All that the handlers know of S3 or of the data folder. A write is atomic, and visible to every later read. */
export interface Store {
  get(key: string): Promise<StoredObject | undefined>;
  has(key: string): Promise<boolean>;
  /** False where the condition does not hold. */
  put(key: string, bytes: Uint8Array, condition?: Condition): Promise<boolean>;
  delete(key: string): Promise<void>;
  /** One page of the keys that begin with `prefix` and sort after `after`. */
  list(prefix: string, page?: { after?: string; limit?: number }): Promise<Listing>;
}

export async function listAll(store: Store, prefix: string): Promise<ListedObject[]> {
  const objects: ListedObject[] = [];
  for (let more = true; more;) {
    const page = await store.list(prefix, { after: objects.at(-1)?.key });
    objects.push(...page.objects);
    more = page.more;
  }
  return objects;
}

export async function getRequired(store: Store, key: string): Promise<Uint8Array> {
  const object = await store.get(key);
  if (!object) throw new Error(`${key} is missing from the store.`);
  return object.bytes;
}

export function jsonBytes(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}

export function parseJson<Value>(bytes: Uint8Array): Value {
  return JSON.parse(new TextDecoder().decode(bytes)) as Value;
}
