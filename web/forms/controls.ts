import type { FieldMeta } from '../../shared/study-kit/survey/fields.ts';

/** The part of JSON Schema that a form is drawn from. */
export interface FieldSchema extends FieldMeta {
  title?: string;
  description?: string;
  type?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, FieldSchema>;
  items?: FieldSchema;
  anyOf?: FieldSchema[];
  oneOf?: FieldSchema[];
}

export interface FieldProps {
  schema: FieldSchema;
  /** As an InputError's `setting` gives it, such as `receivers.0.depth`. */
  path: string;
  required: boolean;
  value: unknown;
  /** Undefined removes the field. */
  onchange: (value: unknown) => void;
}

export type Control = 'choice' | 'text' | 'number' | 'numbers' | 'texts' | 'json' | 'group' | 'list' | 'variants';

export function variantsOf(schema: FieldSchema): FieldSchema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(variantsOf) ?? (schema.type === 'null' ? [] : [schema]);
}

export function choicesOf(schema: FieldSchema): unknown[] {
  return variantsOf(schema).flatMap(
    (variant) =>
      variant.enum ?? ('const' in variant ? [variant.const] : variant.type === 'boolean' ? [true, false] : []),
  );
}

export function controlOf(schema: FieldSchema): Control {
  const variants = variantsOf(schema);
  const controls = new Set(variants.map(simpleControl));
  const only = (...allowed: Control[]): boolean => [...controls].every((control) => allowed.includes(control));
  if (variants.length === 1 || only('choice')) return [...controls][0];
  if (only('number', 'numbers')) return controls.has('numbers') ? 'numbers' : 'number';
  return only('text', 'texts') && controls.has('texts') ? 'texts' : 'variants';
}

function simpleControl(schema: FieldSchema): Control {
  if (schema.enum || 'const' in schema || schema.type === 'boolean') return 'choice';
  if (schema.type === 'string') return 'text';
  if (schema.type === 'number' || schema.type === 'integer') return 'number';
  if (schema.properties) return 'group';
  if (!schema.items) return 'json';
  const item = controlOf(schema.items);
  return item === 'number' ? 'numbers' : item === 'text' ? 'texts' : 'list';
}

/** Which of a union's variants a value belongs to, or −1. */
export function variantIndex(variants: readonly FieldSchema[], value: unknown): number {
  return variants.findIndex((variant) => {
    if (simpleControl(variant) === 'choice') return choicesOf(variant).includes(value);
    if (Array.isArray(value) || !isGroup(value))
      return variant.type?.replace('integer', 'number') === (Array.isArray(value) ? 'array' : typeof value);
    const { properties } = variant;
    const fits = (key: string): boolean =>
      !!properties?.[key] && (!('const' in properties[key]) || properties[key].const === value[key]);
    return variant.type === 'object' && (!properties || Object.keys(value).every(fits));
  });
}

export function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A group with one field set or removed. A group left empty is removed in turn. */
export function withField(group: unknown, key: string, value: unknown): Record<string, unknown> | undefined {
  const entries = Object.entries({ ...(isGroup(group) ? group : {}), [key]: value });
  const kept = entries.filter(([, item]) => item !== undefined);
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** "windowedCorrelation" and "half-sine" as a person would write them. */
export function inWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  const words = String(value).replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  return /^(.{1,4}|.*\/.*)$/.test(words) ? words : words[0].toUpperCase() + words.slice(1);
}
