import type { Quantity, Units } from '../../shared/presentation/units.ts';
import { variantsOf, type Control, type FieldSchema } from './controls.ts';

const CONVERTED: Record<string, Quantity> = { m: 'length', 'm/s': 'velocity', 'kg/m³': 'density' };
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function unitOf(schema: FieldSchema): string {
  return [schema, ...variantsOf(schema)].map((variant) => variant.unit ?? variant.items?.unit).find(Boolean) ?? '';
}

export function shownUnit(schema: FieldSchema, units: Units): string {
  const quantity = CONVERTED[unitOf(schema)];
  return quantity ? units.symbol(quantity) : unitOf(schema);
}

/** A survey's value as the text of an input, in the reader's units. */
export function toText(value: unknown, control: Control, schema: FieldSchema, units: Units): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value) && control !== 'json')
    return value.map((item) => toText(item, control, schema, units)).join(', ');
  if (typeof value !== 'number') return typeof value === 'string' ? value : JSON.stringify(value);
  const quantity = CONVERTED[unitOf(schema)];
  const shown = quantity ? Number(units.value(quantity, value).toPrecision(9)) : value;
  return Math.abs(shown) >= 1e7 ? shown.toExponential().replace('+', '') : String(shown);
}

/** Text that is not a number stays text, so that the survey's own check explains it. */
export function fromText(text: string, control: Control, schema: FieldSchema, units: Units): unknown {
  const typed = text.trim();
  if (typed === '') return undefined;
  const quantity = CONVERTED[unitOf(schema)];
  const number = (word: string): unknown => {
    if (!NUMBER.test(word)) return word;
    return quantity ? Number(units.toSi(quantity, Number(word)).toPrecision(12)) : Number(word);
  };
  if (control === 'text') return typed;
  if (control === 'number') return number(typed);
  if (control === 'json') return parsedOrText(typed);
  // "2,5" stays one word and is refused, since it may be a decimal comma as well as a list.
  const words = typed.split(control === 'numbers' ? /\s*;\s*|,?\s+|,$/ : /\s*,\s*/).filter(Boolean);
  const items = control === 'numbers' ? words.map(number) : words;
  return items.length === 1 && variantsOf(schema).some((variant) => variant.type !== 'array') ? items[0] : items;
}

function parsedOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
