import { createContext } from 'svelte';

export interface FormContext {
  readonly fileNames: readonly string[];
  /** Whether a field takes effect at each key, and not only when it is left. */
  readonly isLive: boolean;
  /** The path of the field that the last error points at. */
  readonly faulty: string | undefined;
}

export const [getForm, setForm] = createContext<FormContext>();

export function isWithin(faulty: string | undefined, path: string): boolean {
  return faulty !== undefined && `${faulty.replace(/\[(\d+)\]/g, '.$1')}.`.startsWith(`${path}.`);
}
