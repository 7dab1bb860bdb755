import { inflateSync } from 'fflate';

const PAGE_BYTES = 65_536;
const SYSTEM_PAGE_WORDS = 1024;
const SMALL_BYTES = 16e6;

/** Starts a kernel that scripts/build-kernels.js packed. It imports nothing and exports its own memory. */
export function instantiate<Functions>(packed: string): Functions & { memory: WebAssembly.Memory } {
  const bytes = inflateSync(Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0)));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes)));
  return exports as Functions & { memory: WebAssembly.Memory };
}

/** Grows the memory to at least this many bytes, which detaches earlier views of it. */
export function reserve(memory: WebAssembly.Memory, bytes: number): ArrayBuffer {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return memory.buffer;
}

/** At least this many bytes, all zero, so that nothing is left of an earlier run. */
export function clearedMemory(memory: WebAssembly.Memory, bytes: number): ArrayBuffer {
  // A page that was never written costs no memory, so in a large block only those that were are written again.
  const words = new Int32Array(memory.buffer, 0, Math.min(memory.buffer.byteLength / 4, Math.ceil(bytes / 4)));
  if (bytes < SMALL_BYTES) words.fill(0);
  else clearWrittenPages(words);
  return reserve(memory, bytes);
}

function clearWrittenPages(words: Int32Array): void {
  for (let start = 0; start < words.length; start += SYSTEM_PAGE_WORDS) {
    const end = Math.min(words.length, start + SYSTEM_PAGE_WORDS);
    let at = start;
    while (at < end && words[at] === 0) at++;
    words.fill(0, at, end);
  }
}
