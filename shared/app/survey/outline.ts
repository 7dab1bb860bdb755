import * as z from 'zod';

/** The part of JSON Schema that describes a survey's shape. */
export interface Outline {
  title?: string;
  description?: string;
  unit?: string;
  file?: boolean;
  hidden?: boolean;
  properties?: Record<string, Outline>;
  additionalProperties?: Outline | boolean;
  items?: Outline;
  prefixItems?: Outline[];
  anyOf?: Outline[];
  oneOf?: Outline[];
  allOf?: Outline[];
}

export type FieldPath = readonly PropertyKey[];

const outlines = new WeakMap<z.ZodType, Outline>();

/** A schema as it is typed, before defaults and transforms. */
export function outlineOf(schema: z.ZodType): Outline {
  let outline = outlines.get(schema);
  if (!outline) {
    outline = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as Outline;
    outlines.set(schema, outline);
  }
  return outline;
}

/** Every description of the field at `path`. There are several where the field is a union. */
export function outlinesAt(outline: Outline, path: FieldPath): Outline[] {
  let found = alternatives(outline);
  for (const step of path) found = found.flatMap((parent) => child(parent, step) ?? []).flatMap(alternatives);
  return found;
}

/** The path of every named field, such as `ground.vp`, outside lists. */
export function fieldPaths(outline: Outline): string[][] {
  return alternatives(outline).flatMap(({ properties = {} }) =>
    Object.entries(properties).flatMap(([key, inner]) => [[key], ...fieldPaths(inner).map((path) => [key, ...path])]),
  );
}

/** Every file name in a survey, with the path of its field. */
export function fileNames(outline: Outline, value: unknown, path: FieldPath = []): { path: FieldPath; name: string }[] {
  const forms = alternatives(outline);
  if (forms.some((form) => form.file)) {
    const names = [value].flat().filter((name) => typeof name === 'string');
    if (names.length) return names.map((name) => ({ path, name }));
  }
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const step = Array.isArray(value) ? Number(key) : key;
    return forms
      .flatMap((form) => child(form, step) ?? [])
      .flatMap((field) => fileNames(field, inner, [...path, step]));
  });
}

function alternatives(outline: Outline): Outline[] {
  return [outline, ...(outline.anyOf ?? outline.oneOf ?? outline.allOf ?? []).flatMap(alternatives)];
}

function child(parent: Outline, step: PropertyKey): Outline | undefined {
  if (typeof step === 'number') return parent.prefixItems?.[step] ?? parent.items;
  if (parent.properties && Object.hasOwn(parent.properties, step)) return parent.properties[String(step)];
  return typeof parent.additionalProperties === 'object' ? parent.additionalProperties : undefined;
}
