import type { StoredResult } from './study.ts';

/** The text of result.json. JSON would turn NaN and Infinity into a null that no warning explains, so they throw. */
export function resultJson(result: StoredResult): string {
  const path = pathToNonFinite(result);
  if (path !== undefined) {
    throw new Error(`The ${result.kind} study gave ${path.value} at result${path.text}. This is a fault in Borewave.`);
  }
  return JSON.stringify(result, (_key, value: unknown) =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value,
  );
}

function pathToNonFinite(value: unknown): { text: string; value: number } | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : { text: '', value };
  if (value === null || typeof value !== 'object') return undefined;
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const keys = isList ? (value as unknown[]).keys() : Object.keys(value);
  for (const key of keys) {
    const found = pathToNonFinite((value as Record<string | number, unknown>)[key]);
    if (found) return { ...found, text: (isList ? `[${key}]` : `.${key}`) + found.text };
  }
  return undefined;
}
