import type { Warning } from '../../core/errors.ts';
import type { TableSettings } from '../../formats/settings.ts';
import { listOf } from '../../science/travel-times/wording.ts';

/** Those of the fields that the survey sets. */
export function given(survey: object, fields: readonly string[]): string[] {
  return fields.filter((field) => Reflect.get(survey, field) !== undefined);
}

/** Each column and unit that the survey sets, as "columns.depth" or "units.time". */
export function ofColumns(survey: TableSettings): string[] {
  return (['columns', 'units'] as const).flatMap((group) =>
    Object.keys(survey[group] ?? {}).map((role) => `${group}.${role}`),
  );
}

export function unusedWarning(fields: readonly string[], input: string): Warning[] {
  if (!fields.length) return [];
  const message = `${listOf(fields.map((field) => `"${field.slice(0, 60)}"`))} had no effect on these ${input}.`;
  return [{ code: 'setting-unused', message, severity: 'caution' }];
}
