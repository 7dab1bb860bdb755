import { createContext } from 'svelte';

export interface FormContext {
  readonly fileNames: readonly string[];
  /** The path of the field that the last error points at. */
  readonly faulty: string | undefined;
}

export const [getForm, setForm] = createContext<FormContext>();

export function isWithin(faulty: string | undefined, path: string): boolean {
  return faulty !== undefined && `${faulty.replace(/\[(\d+)\]/g, '.$1')}.`.startsWith(`${path}.`);
}
