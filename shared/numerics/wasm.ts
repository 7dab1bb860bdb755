import { inflateSync } from 'fflate';

const PAGE_BYTES = 65_536;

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
  // New pages are zero already, and cost nothing until they are touched.
  new Uint8Array(memory.buffer).fill(0, 0, bytes);
  return reserve(memory, bytes);
}
