import { InputError } from '../core/errors.ts';

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6).toLocaleString('en-US')} MB`;

/** Refuses work that would outgrow a cloud function's `memory`. Call it before allocating. Both are bytes. */
export function checkMemory(
  needed: number,
  memory: number,
  { file, subject, remedy }: { file: string; subject: string; remedy: string },
): void {
  if (needed <= memory) return;
  throw new InputError({
    file,
    reason: `${subject} may need ${megabytes(needed)} of memory, and a cloud function can spare ${megabytes(memory)}`,
    remedy: `${remedy}, or run it on your own machine with borewave run`,
  });
}
