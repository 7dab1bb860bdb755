/**
 * The stored form of plans, samples and parts. Unlike JSON it keeps typed arrays, NaN, infinities and −0 exactly, so
 * that a value means the same in every function that loads it.
 *
 * Layout: a 32-bit little-endian length, that many bytes of JSON, then the typed arrays' bytes.
 */

const ARRAY_TYPES = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8ClampedArray,
  Uint8Array,
};

type ArrayName = keyof typeof ARRAY_TYPES;

/** An object with the key `$` stands for a value that JSON lacks. */
type Tagged =
  | { $: 'undefined' }
  | { $: 'number'; text: string }
  | { $: 'set'; items: unknown[] }
  | { $: 'map' | 'object'; entries: [unknown, unknown][] }
  | { $: 'array'; type: ArrayName; start: number; size: number };

const LENGTH_BYTES = 4;

export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  const packer = new Packer();
  const json = new TextEncoder().encode(JSON.stringify(packer.pack(value)));
  const bytes = new Uint8Array(LENGTH_BYTES + json.length + packer.size);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  let offset = LENGTH_BYTES;
  for (const block of [json, ...packer.blocks]) {
    bytes.set(block, offset);
    offset += block.length;
  }
  return bytes;
}

export function decode<Value>(bytes: Uint8Array): Value {
  const end = LENGTH_BYTES + new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0, true);
  if (end > bytes.length) throw new Error('A stored value is cut short.');
  const packed: unknown = JSON.parse(new TextDecoder().decode(bytes.subarray(LENGTH_BYTES, end)));
  return unpack(packed, bytes.subarray(end)) as Value;
}

class Packer {
  readonly blocks: Uint8Array[] = [];
  size = 0;

  pack(value: unknown): unknown {
    if (typeof value === 'number') return packNumber(value);
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value === undefined) return { $: 'undefined' } satisfies Tagged;
    if (Array.isArray(value)) return Array.from(value, (item) => this.pack(item));
    if (ArrayBuffer.isView(value)) return this.packArray(value);
    if (value instanceof Set) return { $: 'set', items: this.pack([...value]) };
    if (value instanceof Map) return { $: 'map', entries: this.pack([...value]) };
    if (typeof value === 'object') return this.packObject(value);
    throw new TypeError(`A ${typeof value} cannot be stored. Keep plans, samples and parts to plain data.`);
  }

  private packObject(value: object): unknown {
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype !== null && Object.getPrototypeOf(prototype) !== null) {
      throw new TypeError(`A ${value.constructor.name} cannot be stored. Keep plans, samples and parts to plain data.`);
    }
    const entries = Object.entries(value).map(([key, item]) => [key, this.pack(item)]);
    return Object.hasOwn(value, '$') ? { $: 'object', entries } : Object.fromEntries(entries);
  }

  private packArray(view: ArrayBufferView): Tagged {
    const type = Object.prototype.toString.call(view).slice('[object '.length, -1);
    if (!Object.hasOwn(ARRAY_TYPES, type)) throw new TypeError(`A ${type} cannot be stored.`);
    const start = this.size;
    this.blocks.push(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    this.size += view.byteLength;
    return { $: 'array', type: type as ArrayName, start, size: view.byteLength };
  }
}

function packNumber(value: number): number | Tagged {
  if (Object.is(value, -0)) return { $: 'number', text: '-0' };
  return Number.isFinite(value) ? value : { $: 'number', text: String(value) };
}

/** Works in place, on the fresh output of JSON.parse. */
function unpack(packed: unknown, blocks: Uint8Array): unknown {
  if (packed === null || typeof packed !== 'object') return packed;
  if (Array.isArray(packed)) {
    for (let i = 0; i < packed.length; i++) if (typeof packed[i] === 'object') packed[i] = unpack(packed[i], blocks);
    return packed;
  }
  if ('$' in packed) return unpackTagged(packed as Tagged, blocks);
  const record = packed as Record<string, unknown>;
  for (const key of Object.keys(record)) if (typeof record[key] === 'object') record[key] = unpack(record[key], blocks);
  return record;
}

function unpackTagged(tagged: Tagged, blocks: Uint8Array): unknown {
  switch (tagged.$) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(tagged.text);
    case 'set':
      return new Set(unpack(tagged.items, blocks) as unknown[]);
    case 'map':
      return new Map(unpack(tagged.entries, blocks) as [unknown, unknown][]);
    case 'object':
      return Object.fromEntries(unpack(tagged.entries, blocks) as [string, unknown][]);
    case 'array': {
      if (tagged.start + tagged.size > blocks.length) throw new Error('A stored value is cut short.');
      // The copy aligns the array and frees it from the rest of the stored bytes.
      const copy = new Uint8Array(blocks.subarray(tagged.start, tagged.start + tagged.size));
      return new ARRAY_TYPES[tagged.type](copy.buffer);
    }
  }
}
