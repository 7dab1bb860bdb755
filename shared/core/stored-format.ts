import { FORMAT_VERSION } from './version.ts';

export class NewerFormatError extends Error {
  override readonly name = 'NewerFormatError';
}

/** Refuses a record or result that a later release stored, since its fields may have changed their meaning. */
export function checkFormat<Stored extends { formatVersion: number }>(stored: Stored, subject: string): Stored {
  if (stored.formatVersion > FORMAT_VERSION) {
    throw new NewerFormatError(
      `${subject} is in format ${stored.formatVersion}, and this version of Borewave reads up to format ${FORMAT_VERSION}. Upgrade Borewave to open it.`,
    );
  }
  return stored;
}
